namespace Coexist;

/// <summary>The accuracy of a feasibility estimate.</summary>
public sealed record FeasibilityOptions
{
    /// <summary>The standard error to reach, in log₁₀ units.</summary>
    public double Tolerance { get; init; } = 0.002;

    /// <summary>
    /// The most samples to spend. If they do not reach the tolerance, the estimate comes with its larger standard
    /// error.
    /// </summary>
    public int MaxSamples { get; init; } = 1 << 24;
}
