namespace Coexist;

/// <summary>The randomness of flows and efficiencies.</summary>
public sealed record InstabilityOptions
{
    /// <summary>The number of community matrices.</summary>
    public int Draws { get; init; } = 1000;

    /// <summary>The standard deviation of log₁₀ of the factor on each flow.</summary>
    public double FlowSpread { get; init; } = 0.3;

    /// <summary>The standard deviation of ln η, the efficiency of each link.</summary>
    public double EfficiencySpread { get; init; } = 0.5;
}
