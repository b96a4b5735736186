namespace Coexist.Layouts;

/// <summary>What a column holds.</summary>
internal enum Content
{
    Nothing,

    /// <summary>Text that may name species.</summary>
    Names,

    /// <summary>Whole numbers, or marks for presence.</summary>
    Counts,

    /// <summary>What tells records apart.</summary>
    Identifier,
    Date,
    Coordinate,

    /// <summary>A site, a plot, a family or the like, in words or in numbers.</summary>
    Category,

    /// <summary>Fractions, or a trait.</summary>
    Measurement,
}
