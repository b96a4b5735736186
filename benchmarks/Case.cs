namespace Coexist.Benchmarks;

/// <summary>
/// Work that is ready to be timed. It does so many units, such as draws, and returns an answer to set beside the
/// peer's.
/// </summary>
internal sealed record Workload(double Units, Func<Execution, double> Run);

/// <summary>A peer's time for one unit, and its answer.</summary>
internal sealed record PeerResult(string Name, double Seconds, string Accuracy);

/// <summary>One row of the benchmark.</summary>
/// <param name="Name">What is timed, and its unit.</param>
/// <param name="Target">The ratio or time aimed at.</param>
/// <param name="Prepare">Makes the work for a matrix with so many times the cells.</param>
/// <param name="Peer">Times the peer, given our answer.</param>
internal sealed record Case(
    string Name,
    string Target,
    Func<double, Workload> Prepare,
    Func<double, PeerResult>? Peer = null
)
{
    /// <summary>Whether the work uses several threads.</summary>
    public bool Threaded { get; init; } = true;

    /// <summary>The other size that is timed: ten times this one, or a tenth of it.</summary>
    public double OtherScale { get; init; } = 10;
}
