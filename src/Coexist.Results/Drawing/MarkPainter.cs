using Coexist.Results.Figures;
using SkiaSharp;

namespace Coexist.Results.Drawing;

/// <summary>Turns a panel's marks into shapes and labels.</summary>
/// <param name="area">Where they go.</param>
/// <param name="type">Sets their text.</param>
/// <param name="palette">Gives their ink.</param>
/// <param name="namesSubjects">Whether each outline says what it stands for.</param>
internal sealed class MarkPainter(PlotArea area, Typesetter type, Palette palette, bool namesSubjects)
{
    private const float RuleWeight = 1.5f;

    /// <summary>The shapes, cut off at the axes; and the text, which may reach into the margins.</summary>
    public Layer[] Draw(PlottedMark[] marks)
    {
        IEnumerable<SKPoint> dots = marks
            .Where(plotted => plotted.Mark is Dots)
            .SelectMany(plotted => plotted.Parts, (_, part) => part[0])
            .Where(area.CanShow)
            .Select(area.At);
        Mark[] all = Array.ConvertAll(marks, plotted => plotted.Mark);
        Label[] words = [.. all.OfType<Words>().Where(own => area.CanShow((own.X, own.Y))).Select(Label)];
        var placer = new Lazy<NamePlacer>(() => new(area, type, dots, words));
        return
        [
            new([.. marks.SelectMany(Shapes).Where(shape => shape.Outlines.Count > 0)], area.Box),
            new([.. words, .. all.OfType<PointNames>().SelectMany(names => placer.Value.Place(names))]),
        ];
    }

    private IEnumerable<Shape> Shapes(PlottedMark plotted)
    {
        Mark mark = plotted.Mark;
        if (mark is Words or PointNames)
            return [];
        Subject?[]? subjects = namesSubjects ? plotted.Subjects() : null;
        IEnumerable<(int Part, Outline Outline)> Outlines()
        {
            foreach (var (part, points) in plotted.Parts.Index())
            {
                if (OutlineOf(mark, points) is { } outline)
                    yield return (part, subjects is null ? outline : outline with { Subject = subjects[part] });
            }
        }

        if (mark is not ShadedBoxes shaded)
            return [new([.. Outlines().Select(each => each.Outline)], PenOf(mark))];
        return Outlines()
            .GroupBy(each => shaded.Scale.Share(shaded.Values[each.Part]), each => each.Outline)
            .OrderBy(shade => shade.Key)
            .Select(shade => new Shape([.. shade], palette.Shade(shaded.Scale, shade.Key)));
    }

    private Pen PenOf(Mark mark) =>
        mark switch
        {
            Line line => palette.Curve(line),
            Rule => palette.Stroke(mark.Colour, RuleWeight, dashed: true),
            Arrows arrows => palette.Stroke(mark.Colour, arrows.Weight),
            Strokes strokes => palette.Stroke(mark.Colour, strokes.Weight),
            _ => palette.Fill(mark.Colour),
        };

    // Null for a part that the axes cannot show, as a zero on a logarithmic one.
    private Outline? OutlineOf(Mark mark, (double X, double Y)[] part)
    {
        if (mark is Rule rule)
            return Across(rule);
        SKPoint[] points = [.. part.Where(area.CanShow).Select(area.At)];
        return (mark, points) switch
        {
            (Dots dots, [var centre]) => palette.Dot(centre, dots.Size, dots.Colour),
            (Boxes, [var first, var second]) => Box(first, second),
            (Arrows { HaveHeads: true }, { Length: > 1 }) => WithHead(points),
            (_, { Length: > 1 }) => new(points),
            _ => null,
        };
    }

    // Boxes overlap a little, which hides the seams between the cells of a map.
    private static Outline Box(SKPoint first, SKPoint second)
    {
        const float Overlap = 0.15f;
        SKRect box = new SKRect(first.X, first.Y, second.X, second.Y).Standardized;
        return Outline.Of(SKRect.Inflate(box, Overlap, Overlap));
    }

    // The line goes out to each barb and back, so that it stays one outline.
    private static Outline WithHead(SKPoint[] points)
    {
        const float Length = 4.5f;
        const float HalfWidth = 2;
        int next = points.Length / 2;
        SKPoint from = points[next - 1];
        SKPoint along = SKPoint.Normalize(points[next] - from);
        var tip = new SKPoint((from.X + points[next].X) / 2, (from.Y + points[next].Y) / 2);
        SKPoint Barb(float side) =>
            tip - new SKPoint((Length * along.X) + (side * along.Y), (Length * along.Y) - (side * along.X));
        return new([.. points[..next], tip, Barb(HalfWidth), tip, Barb(-HalfWidth), tip, .. points[next..]]);
    }

    private Outline? Across(Rule rule)
    {
        SKRect box = area.Box;
        if (!(rule.Upright ? area.XAxis : area.YAxis).Holds(rule.At))
            return null;
        return rule.Upright
            ? new([new(area.X(rule.At), box.Bottom), new(area.X(rule.At), box.Top)])
            : new([new(box.Left, area.Y(rule.At)), new(box.Right, area.Y(rule.At))]);
    }

    private Label Label(Words words)
    {
        SKPoint at = area.At((words.X, words.Y));
        float before = at.X - area.Cell.Left;
        float after = area.Cell.Right - at.X;
        float room = words.Side switch
        {
            < 0 => before,
            > 0 => after,
            _ => 2 * Math.Min(before, after),
        };
        return new(type.Set(words.Text, words.Size, room), at, words.Side);
    }
}
