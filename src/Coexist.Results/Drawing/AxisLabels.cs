using SkiaSharp;

namespace Coexist.Results.Drawing;

/// <summary>The numbers or names along one edge of a panel.</summary>
/// <param name="Entries">Each with its value on the axis. Where two would overlap, the later gives way.</param>
/// <param name="AreNames">Whether they are names, which stand upright along the bottom.</param>
internal sealed record AxisLabels((double At, Lettering Text)[] Entries, bool AreNames)
{
    /// <summary>The least distance between the middles of two names.</summary>
    public const float NameSpacing = 9;

    private const float TickLength = 3.5f;
    private const float Offset = 6;
    private const float BetweenNumbers = 5;
    private const float LeaderLength = 16;

    public static AxisLabels None { get; } = new([], AreNames: false);

    public float RoomAtLeft => Entries.Length == 0 ? 0 : Offset + Widest;

    public float RoomAtRight => Entries.Length == 0 ? 0 : LeaderLength + Widest;

    public float RoomBelow => Entries.Length == 0 ? 0 : Offset + (AreNames ? Widest : Typesetter.NumberSize);

    private float Widest => Entries.Max(entry => entry.Text.Width);

    public static AxisLabels OfNames(IEnumerable<(double At, string Label)> names, float room, Typesetter type) =>
        new([.. names.Select(name => (name.At, type.Set(name.Label, Typesetter.NameSize, room)))], AreNames: true);

    public static AxisLabels OfNumbers(IEnumerable<double> ticks, Typesetter type) =>
        new([.. ticks.Select(tick => (tick, type.Set(Axis.Label(tick), Typesetter.NumberSize)))], AreNames: false);

    public IEnumerable<Element> AtLeft(PlotArea area, bool hasTicks)
    {
        float edge = area.Box.Left;
        foreach (var (y, text) in Thinned(area.Y, text => AreNames ? NameSpacing : text.Size))
        {
            if (hasTicks)
                yield return Shape.Segment(new(edge - TickLength, y), new(edge, y), Pen.Frame);
            yield return new Label(text, new(edge - Offset, y), Side: -1);
        }
    }

    public IEnumerable<Element> Below(PlotArea area, bool hasTicks)
    {
        float edge = area.Box.Bottom;
        foreach (var (x, text) in Thinned(area.X, text => AreNames ? NameSpacing : text.Width + BetweenNumbers))
        {
            if (hasTicks)
                yield return Shape.Segment(new(x, edge), new(x, edge + TickLength), Pen.Frame);
            yield return AreNames
                ? new Label(text, new(x, edge + Offset), Side: -1) { IsUpright = true }
                : new Label(
                    text,
                    new(Math.Min(x, area.Cell.Right - (text.Width / 2)), edge + Offset + (text.Size / 2))
                );
        }
    }

    /// <summary>As many names as the edge holds, moved apart; in a frame, each has a thread to its place.</summary>
    public IEnumerable<Element> AtRight(PlotArea area, bool hasThreads)
    {
        const float Spacing = 11;
        SKRect box = area.Box;
        var names = Entries
            .Take((int)(box.Height / Spacing))
            .Select(entry => (Y: area.Y(entry.At), entry.Text))
            .OrderBy(name => name.Y)
            .ToArray();

        // Each is pushed below the one before it, and then back up from the bottom.
        float[] places = Array.ConvertAll(names, name => name.Y);
        for (int i = 1; i < places.Length; i++)
            places[i] = Math.Max(places[i], places[i - 1] + Spacing);
        for (int i = places.Length - 1; i >= 0; i--)
            places[i] = Math.Min(places[i], i + 1 < places.Length ? places[i + 1] - Spacing : box.Bottom);

        float start = box.Right + (hasThreads ? LeaderLength : Offset);
        var thread = new Pen(SKColors.Gray, Weight: 0.5f);
        foreach (var ((y, text), place) in names.Zip(places))
        {
            if (hasThreads)
                yield return Shape.Segment(new(box.Right, y), new(start - 2, place), thread);
            yield return new Label(text, new(start, place), Side: 1);
        }
    }

    private List<(float Place, Lettering Text)> Thinned(Func<double, float> placeOf, Func<Lettering, float> extent)
    {
        const float Rounding = 0.01f;
        List<(float Place, Lettering Text)> kept = [];
        foreach (var (at, text) in Entries)
        {
            float place = placeOf(at);
            bool IsClear((float Place, Lettering Text) other) =>
                Math.Abs(other.Place - place) + Rounding >= (extent(text) + extent(other.Text)) / 2;
            if (kept.TrueForAll(IsClear))
                kept.Add((place, text));
        }
        return kept;
    }
}
