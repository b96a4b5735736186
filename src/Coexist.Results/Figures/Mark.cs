namespace Coexist.Results.Figures;

/// <summary>Something drawn in a panel. One with a label enters the legend.</summary>
internal abstract record Mark(string Colour, string Label)
{
    /// <summary>What each of its parts stands for, in their order.</summary>
    public IEnumerable<Subject>? Subjects { get; init; }

    /// <summary>The points of each of its dots, boxes or lines.</summary>
    public abstract IEnumerable<(double X, double Y)[]> Parts { get; }
}

internal sealed record Line(
    IEnumerable<(double X, double Y)> Path,
    string Colour = Colours.Blue,
    string Label = "",
    bool Dashed = false,
    float Weight = 2
) : Mark(Colour, Label)
{
    public override IEnumerable<(double X, double Y)[]> Parts =>
        [
            [.. Path],
        ];
}

internal sealed record Dots(
    IEnumerable<(double X, double Y)> Places,
    string Colour = Colours.Blue,
    string Label = "",
    float Size = 6
) : Mark(Colour, Label)
{
    public override IEnumerable<(double X, double Y)[]> Parts => Places.Select(place => new[] { place });
}

/// <summary>A dashed line across the panel, at an x or at a y. Its other coordinate is NaN.</summary>
internal sealed record Rule(double At, bool Upright, string Colour = Colours.Ink, string Label = "")
    : Mark(Colour, Label)
{
    public override IEnumerable<(double X, double Y)[]> Parts =>
        [
            [Upright ? (At, double.NaN) : (double.NaN, At)],
        ];
}

internal record Boxes(
    IEnumerable<(double Left, double Right, double Bottom, double Top)> Bounds,
    string Colour = Colours.Blue,
    string Label = ""
) : Mark(Colour, Label)
{
    public override IEnumerable<(double X, double Y)[]> Parts =>
        Bounds.Select(box => new[] { (box.Left, box.Bottom), (box.Right, box.Top) });
}

/// <summary>Boxes that each take the colour of their value.</summary>
internal sealed record ShadedBoxes(
    IEnumerable<(double Left, double Right, double Bottom, double Top)> Bounds,
    double[] Values,
    ColourScale Scale
) : Boxes(Bounds);

/// <summary>A filled shape with three corners or more.</summary>
internal sealed record Area(IEnumerable<(double X, double Y)> Outline, string Colour = Colours.Blue, string Label = "")
    : Mark(Colour, Label)
{
    public override IEnumerable<(double X, double Y)[]> Parts =>
        [
            [.. Outline],
        ];
}

internal sealed record Strokes(
    IEnumerable<(double X1, double Y1, double X2, double Y2)> Ends,
    string Colour = Colours.Ink,
    string Label = "",
    float Weight = 1.5f
) : Mark(Colour, Label)
{
    public override IEnumerable<(double X, double Y)[]> Parts =>
        Ends.Select(ends => new[] { (ends.X1, ends.Y1), (ends.X2, ends.Y2) });
}

/// <summary>Lines with a head half-way along each, which shows its direction.</summary>
internal sealed record Arrows(IEnumerable<(double X, double Y)[]> Paths, string Colour, float Weight) : Mark(Colour, "")
{
    /// <summary>False where there are so many that heads would blot them out.</summary>
    public bool HaveHeads { get; init; } = true;

    public override IEnumerable<(double X, double Y)[]> Parts => Paths;
}

/// <summary>Text whose right end (−1), middle (0) or left end (1) is at the point.</summary>
internal sealed record Words(double X, double Y, string Text, int Side = 0, float Size = 12) : Mark(Colours.Ink, "")
{
    public override IEnumerable<(double X, double Y)[]> Parts =>
        [
            [(X, Y)],
        ];
}

/// <summary>Names, each set beside its point where it covers nothing. The first get the best places.</summary>
internal sealed record PointNames((double X, double Y, string Name)[] Points) : Mark(Colours.Ink, "")
{
    /// <summary>Whether they stand upright, as those of a crowded line of points must.</summary>
    public bool AreUpright { get; init; }

    public override IEnumerable<(double X, double Y)[]> Parts => Points.Select(point => new[] { (point.X, point.Y) });
}
