namespace Coexist.Results;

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

/// <summary>One pair of axes with its marks, drawn in order.</summary>
internal sealed record Panel(string XLabel, string YLabel, IReadOnlyList<Mark> Marks)
{
    public string Title { get; init; } = "";

    public bool LogX { get; init; }

    public bool LogY { get; init; }

    public (double From, double To)? XRange { get; init; }

    public (double From, double To)? YRange { get; init; }

    /// <summary>Names in place of numbers; those along x are set upright.</summary>
    public (double At, string Label)[]? XNames { get; init; }

    public (double At, string Label)[]? YNames { get; init; }

    public bool HideAxes { get; init; }

    public ColourScale? Scale { get; init; }
}

/// <summary>Something drawn in a panel. One with a label enters the legend.</summary>
internal abstract record Mark(string Colour, string Label);

internal sealed record Line(
    IEnumerable<(double X, double Y)> Path,
    string Colour = Colours.Blue,
    string Label = "",
    bool Dashed = false,
    float Weight = 2
) : Mark(Colour, Label);

internal sealed record Dots(
    IEnumerable<(double X, double Y)> Places,
    string Colour = Colours.Blue,
    string Label = "",
    float Size = 6
) : Mark(Colour, Label);

/// <summary>A dashed line across the panel, at an x or at a y.</summary>
internal sealed record Rule(double At, bool Upright, string Colour = Colours.Ink, string Label = "")
    : Mark(Colour, Label);

internal sealed record Boxes(
    IEnumerable<(double Left, double Right, double Bottom, double Top)> Bounds,
    string Colour = Colours.Blue,
    string Label = ""
) : Mark(Colour, Label);

internal sealed record Strokes(
    IEnumerable<(double X1, double Y1, double X2, double Y2)> Ends,
    string Colour = Colours.Ink,
    string Label = "",
    float Weight = 1.5f
) : Mark(Colour, Label);

/// <summary>Text whose right end (−1), middle (0) or left end (1) is at the point.</summary>
internal sealed record Words(double X, double Y, string Text, int Side = 0, float Size = 12) : Mark(Colours.Ink, "");

/// <summary>Okabe and Ito's palette, which readers with any common colour blindness can tell apart.</summary>
internal static class Colours
{
    public const string Blue = "#0072B2";
    public const string Orange = "#E69F00";
    public const string Green = "#009E73";
    public const string Red = "#D55E00";
    public const string Purple = "#CC79A7";
    public const string Sky = "#56B4E9";
    public const string Ink = "#222222";
    public const string Grey = "#999999";
    public const string Pale = "#E8E8E8";

    public static string Series(int index) =>
        (index % 6) switch
        {
            0 => Blue,
            1 => Orange,
            2 => Green,
            3 => Red,
            4 => Purple,
            _ => Sky,
        };

    public static string Faint(string colour) => colour + "55";
}

/// <summary>Values as shades of viridis, with a bar beside the panel.</summary>
internal sealed record ColourScale(string Label, double From, double To)
{
    public static ColourScale Spanning(string label, IEnumerable<double> values)
    {
        double[] all = [.. values.DefaultIfEmpty()];
        return all.Max() - all.Min() > 1e-9 ? new(label, all.Min(), all.Max()) : new(label, all[0] - 0.5, all[0] + 0.5);
    }

    public string Colour(double value) =>
        new ScottPlot.Colormaps.Viridis()
            .GetColor(Math.Round(63 * Math.Clamp((value - From) / (To - From), 0, 1)) / 63)
            .ToHex();

    public IEnumerable<Mark> Shade(IEnumerable<((double, double, double, double) Bounds, double Value)> cells) =>
        cells.GroupBy(cell => Colour(cell.Value), cell => cell.Bounds).Select(shade => new Boxes(shade, shade.Key));
}
