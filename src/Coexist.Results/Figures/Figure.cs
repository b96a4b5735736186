namespace Coexist.Results.Figures;

/// <summary>
/// A figure, described as data and only when it is drawn. Its units are those in which type is sized.
/// </summary>
/// <param name="Name">Its file's name.</param>
/// <param name="Caption">What it shows. It names no colour, since the palette may be grey.</param>
/// <param name="Panels">Makes the panels, which fill rows from the left.</param>
/// <param name="Across">The most panels in a row.</param>
/// <param name="Width">One panel's width, unless the style sets the figure's.</param>
/// <param name="Height">One panel's height at that width.</param>
internal sealed record Figure(
    string Name,
    string Caption,
    Func<Panel[]> Panels,
    int Across = 3,
    int Width = 480,
    int Height = 380
)
{
    /// <summary>Makes the same figure with its species in the user's colours; null if it shows no species.</summary>
    public Func<SpeciesColours, Figure>? Coloured { get; init; }
}
