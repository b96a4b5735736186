namespace Coexist;

/// <summary>The strongest kind of stability that could be shown, from weakest to strongest.</summary>
public enum StabilityClass
{
    /// <summary>An eigenvalue of B has a real part of zero or less.</summary>
    Unstable,

    /// <summary>
    /// An equilibrium at which all species are equally abundant is stable against small pushes. Others may not be.
    /// </summary>
    LocallyStable,

    /// <summary>
    /// DB + BᵀD is positive definite for some positive diagonal D: every feasible equilibrium is globally stable.
    /// </summary>
    DiagonallyStable,

    /// <summary>B + Bᵀ is positive definite, which implies diagonal stability.</summary>
    PositiveDefinite,
}
