namespace Coexist.Analyses.Requests;

/// <summary>What a command's --draws counts.</summary>
[Flags]
internal enum DrawsSet
{
    Neither = 0,
    NullWebs = 1,
    Matrices = 2,
}
