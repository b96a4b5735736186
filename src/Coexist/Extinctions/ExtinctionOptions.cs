namespace Coexist;

/// <summary>Which species is removed next. Ties are broken anew in every run.</summary>
public enum RemovalOrder
{
    /// <summary>Any living species, with equal chance.</summary>
    Random,

    /// <summary>The one that had the most links at the start.</summary>
    MostConnected,

    /// <summary>The one that had the fewest links at the start.</summary>
    LeastConnected,

    /// <summary>The one with the least total weight.</summary>
    Rarest,
}

/// <summary>The species that may be removed.</summary>
public enum RemovalPool
{
    /// <summary>All of them.</summary>
    Both,

    /// <summary>The rows of a bipartite web.</summary>
    Rows,

    /// <summary>The columns of a bipartite web.</summary>
    Columns,
}

/// <summary>How a web is taken apart.</summary>
public sealed record ExtinctionOptions
{
    /// <summary>The number of runs.</summary>
    public int Runs { get; init; } = 10_000;

    /// <summary>The share x of species whose loss defines robustness; above 0, and at most 1.</summary>
    public double Threshold { get; init; } = 0.5;

    /// <summary>Whether the species that begin without resources outlive their consumers.</summary>
    public bool BasalAreIndependent { get; init; }

    /// <summary>Further species that die only if they are removed, by their places in <see cref="Network.Species"/>.</summary>
    public IReadOnlyList<int> Independent { get; init; } = [];

    /// <summary>The order of removal.</summary>
    public RemovalOrder Order { get; init; }

    /// <summary>The species that may be removed.</summary>
    public RemovalPool From { get; init; }

    /// <summary>If set, exactly these species are removed, in this order, in a single run.</summary>
    public IReadOnlyList<int>? Sequence { get; init; }
}
