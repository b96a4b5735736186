namespace Coexist;

/// <summary>Who competes with whom within a guild (Wang et al. 2023, Eqs. 1–3).</summary>
public enum Competition
{
    /// <summary>Every species with every other.</summary>
    Full,

    /// <summary>Species that share a partner.</summary>
    Soft,

    /// <summary>Species that share partners, in proportion to those partners' abundance.</summary>
    Weighted,
}

/// <summary>The constants of g = α − βx − β₀ × competitors + γ₀M/(1 + hγ₀M), where M is the abundance of a species' partners.</summary>
public sealed record CompetitionOptions
{
    /// <summary>Who competes with whom.</summary>
    public Competition Competition { get; init; }

    /// <summary>β, the competition within a species.</summary>
    public double Beta { get; init; } = 5;

    /// <summary>h, at which the benefit of mutualism saturates; 0 for no saturation.</summary>
    public double HandlingTime { get; init; } = 0.1;

    internal void Check()
    {
        Guard.Between(Beta, 1e-6, 1e6);
        Guard.Between(HandlingTime, 0, 1e6);
    }
}
