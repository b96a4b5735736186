namespace Coexist;

/// <summary>A format that networks can be written in.</summary>
public enum NetworkFormat
{
    /// <summary>A labelled comma-separated matrix.</summary>
    Matrix,

    /// <summary>A comma-separated table with a row per link.</summary>
    LongTable,

    /// <summary>GraphML, as igraph and NetworkX read it.</summary>
    GraphMl,

    /// <summary>A Pajek network.</summary>
    Pajek,
}
