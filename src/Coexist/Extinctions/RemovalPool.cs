namespace Coexist;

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
