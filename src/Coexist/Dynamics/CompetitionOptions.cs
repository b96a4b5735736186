namespace Coexist;

/// <summary>
/// The constants of g = α − βx − β₀ × competitors + γ₀M/(1 + hγ₀M), where M is the abundance of a species' partners.
/// </summary>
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
