namespace Coexist.Results.Figures;

/// <summary>What a diagram of a web picks out. Species are given by their places in the file.</summary>
/// <param name="Name">The figure's name.</param>
/// <param name="Caption">Its caption.</param>
/// <param name="Species">The kinds of species, those that most need a bar of their own first.</param>
/// <param name="LinkKind">The kind of the link from a row to a column; null for one that is not picked out.</param>
internal sealed record WebMarking(
    string Name,
    string Caption,
    SpeciesColours Species,
    Func<int, int, (string Label, string Colour)?> LinkKind
);
