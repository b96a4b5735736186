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

    /// <summary>A Pajek network with one set of vertices, as Pajek, igraph and NetworkX all read it.</summary>
    Pajek,

    /// <summary>A Pajek network whose guilds are two modes, which Pajek and igraph keep and NetworkX cannot read.</summary>
    PajekTwoMode,
}
