namespace Coexist;

/// <summary>What every draw of a null model shares with the observed web, besides its species.</summary>
[Flags]
public enum Preserved
{
    /// <summary>Nothing exactly.</summary>
    None = 0,

    /// <summary>The number of links.</summary>
    Links = 1,

    /// <summary>Each row's number of partners.</summary>
    RowDegrees = 2,

    /// <summary>Each column's number of partners.</summary>
    ColumnDegrees = 4,

    /// <summary>The sum of the weights.</summary>
    TotalWeight = 8,

    /// <summary>Each species' total weight.</summary>
    SpeciesTotals = 16,

    /// <summary>The set of weights.</summary>
    Weights = 32,

    /// <summary>Every species that has a link keeps at least one.</summary>
    LinkedSpecies = 64,
}
