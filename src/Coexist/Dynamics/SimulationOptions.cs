using Coexist.Numerics;

namespace Coexist;

/// <summary>The span and accuracy of a simulation.</summary>
public sealed record SimulationOptions
{
    /// <summary>The last time of the trajectory.</summary>
    public double Until { get; init; } = 100;

    /// <summary>The number of evenly spaced times in the trajectory, both ends included.</summary>
    public int Points { get; init; } = 201;

    /// <summary>
    /// A species that falls below this abundance is extinct for good; 100 machine epsilons by default.
    /// </summary>
    public double Threshold { get; init; } = 100 * Eigenvalues.Epsilon;

    /// <summary>The relative error allowed in one step.</summary>
    public double Tolerance { get; init; } = 1e-9;
}
