namespace Coexist;

/// <summary>The form of a dissimilarity between two webs.</summary>
public sealed record TurnoverOptions
{
    /// <summary>The index; Sørensen's by default.</summary>
    public TurnoverIndex Index { get; init; }

    /// <summary>What a link counts for; 1 by default.</summary>
    public TurnoverWeights Weights { get; init; }

    /// <summary>How rewiring is told from species turnover; with a common denominator by default.</summary>
    public TurnoverPartition Partition { get; init; }
}
