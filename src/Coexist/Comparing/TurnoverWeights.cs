namespace Coexist;

/// <summary>What a link or a species counts for in turnover.</summary>
public enum TurnoverWeights
{
    /// <summary>1 if it is there.</summary>
    Binary,

    /// <summary>Its share of its web's total weight.</summary>
    Proportions,

    /// <summary>Its weight.</summary>
    Counts,
}
