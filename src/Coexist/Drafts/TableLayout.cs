namespace Coexist;

/// <summary>How a table is laid out.</summary>
public enum TableLayout
{
    /// <summary>One guild down the side and the other along the top.</summary>
    Matrix,

    /// <summary>A row per link or per visit.</summary>
    LongTable,
}
