namespace Coexist;

/// <summary>Where a community's dynamics end.</summary>
public enum Outcome
{
    /// <summary>
    /// No stable equilibrium was reached within the effort allowed: the abundances may cycle, wander or be neutrally
    /// stable.
    /// </summary>
    Undecided,

    /// <summary>A stable equilibrium with every species.</summary>
    Equilibrium,

    /// <summary>A stable equilibrium that has lost species.</summary>
    Extinction,

    /// <summary>Abundances grow without bound.</summary>
    Unbounded,
}
