namespace Coexist.Measures;

/// <summary>The parts of <see cref="MeasureOptions"/> that a measure reads.</summary>
[Flags]
internal enum MeasureNeeds
{
    Nothing = 0,
    Strengths = 1,
    Tolerance = 2,
    Removals = 4,
    Matrices = 8,
    Margins = 16,
    FlowSpreads = 32,
    BlockSize = 64,
    Modules = 128,

    /// <summary>Those of the measures that model the species, and do not only describe their links.</summary>
    OfModels = Strengths | Tolerance | Removals | Matrices | Margins | FlowSpreads,
}
