namespace Coexist.Analyses.Options;

/// <summary>What is in an option's file, and so what R and Python may give in its place.</summary>
internal enum FileHolds
{
    /// <summary>The option takes no file.</summary>
    Nothing,

    /// <summary>Species, one to a line.</summary>
    Names,

    /// <summary>A name and its value on each line.</summary>
    Values,

    /// <summary>Links, a network, or columns under a header.</summary>
    Table,
}
