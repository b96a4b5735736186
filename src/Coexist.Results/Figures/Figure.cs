namespace Coexist.Results.Figures;

/// <summary>A figure, described as data and only when it is drawn.</summary>
/// <param name="Name">Its file's name.</param>
/// <param name="Caption">What it shows.</param>
/// <param name="Panels">Makes the panels, which fill rows from the left.</param>
/// <param name="Across">The most panels in a row.</param>
/// <param name="Width">One panel's width in points.</param>
/// <param name="Height">One panel's height.</param>
internal sealed record Figure(
    string Name,
    string Caption,
    Func<Panel[]> Panels,
    int Across = 3,
    int Width = 480,
    int Height = 380
);
