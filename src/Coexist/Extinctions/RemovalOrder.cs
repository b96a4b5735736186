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
