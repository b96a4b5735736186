using Coexist.Motifs;
using Coexist.Results.Figures;

namespace Coexist.Analyses.Motifs;

/// <summary>A small drawing of a motif, in a box whose sides run from 0 to 1.</summary>
/// <param name="Species">Where each species is, and its colour.</param>
/// <param name="Links">The links between those.</param>
/// <param name="HasArrows">Whether a link points to its consumer.</param>
internal sealed record MotifGlyph(
    (double X, double Y, string Colour)[] Species,
    (int From, int To)[] Links,
    bool HasArrows
)
{
    public const double Width = 56;
    public const double Height = 24;
    private const float DotSize = 7;

    /// <summary>
    /// Rows below and columns above, in the colours of the web diagram and the order with the shortest links.
    /// </summary>
    public static MotifGlyph Of(MotifShape shape)
    {
        int[] rows = shape.Guild(rows: true);
        int[] columns = shape.Guild(rows: false);
        (int, int)[] links =
        [
            .. rows.SelectMany(row =>
                columns.Where(column => shape.AreLinked(row, column)).Select(column => (row, column))
            ),
        ];
        MotifGlyph Drawn(int[] below, int[] above) =>
            new([.. InLine(below, 0, Colours.OfRows), .. InLine(above, 1, Colours.OfColumns)], links, HasArrows: false);
        return MotifShape
            .Orders(rows)
            .SelectMany(below => MotifShape.Orders(columns).Select(above => Drawn(below, above)))
            .OrderBy(glyph =>
                glyph.Links.Sum(link => Math.Pow(glyph.Species[link.From].X - glyph.Species[link.To].X, 2))
            )
            .First();
    }

    /// <summary>The first species is below the others, unless it is more their consumer than their resource.</summary>
    public static MotifGlyph Of(TriadShape shape)
    {
        double first = shape.Links.Count(link => link.To == 0) > shape.Links.Count(link => link.From == 0) ? 1 : 0;
        return new(
            [(0.5, first, Colours.Green), (0.15, 1 - first, Colours.Green), (0.85, 1 - first, Colours.Green)],
            shape.Links,
            HasArrows: true
        );
    }

    /// <summary>The marks of the drawing, with its lower left corner here. The panel's units must be points.</summary>
    public IEnumerable<Mark> At(double left, double bottom)
    {
        (double X, double Y) Place(int species) =>
            (left + (Width * Species[species].X), bottom + (Height * Species[species].Y));
        yield return new Strokes(
            Array.ConvertAll(Links, link =>
                (Place(link.From).X, Place(link.From).Y, Place(link.To).X, Place(link.To).Y)
            ),
            Weight: 1
        );
        foreach (var (from, to) in HasArrows ? Links : [])
            yield return Arrowhead(Place(from), Place(to));
        foreach (var alike in Enumerable.Range(0, Species.Length).GroupBy(species => Species[species].Colour))
            yield return new Dots([.. alike.Select(Place)], alike.Key, Size: DotSize);
    }

    private static IEnumerable<(double, double, string)> InLine(int[] order, double y, string colour)
    {
        const double Gap = 0.25;
        double middle = (order.Length - 1) / 2.0;
        return order.Order().Select(species => (0.5 + (Gap * (Array.IndexOf(order, species) - middle)), y, colour));
    }

    // Its tip touches the consumer's dot.
    private static Area Arrowhead((double X, double Y) from, (double X, double Y) to)
    {
        const double Length = 7;
        const double HalfWidth = 3;
        double distance = double.Hypot(to.X - from.X, to.Y - from.Y);
        double alongX = (to.X - from.X) / distance;
        double alongY = (to.Y - from.Y) / distance;
        (double, double) Point(double back, double aside) =>
            (to.X - (back * alongX) - (aside * alongY), to.Y - (back * alongY) + (aside * alongX));
        double tip = DotSize / 2;
        return new([Point(tip, 0), Point(tip + Length, HalfWidth), Point(tip + Length, -HalfWidth)], Colours.Ink);
    }
}
