using Coexist.Results.Figures;
using SkiaSharp;

namespace Coexist.Results.Drawing;

/// <summary>A sample and a label for each labelled mark, in centred lines.</summary>
internal sealed class Legend
{
    private const float TextSize = 11;
    private const float LineHeight = 17;
    private const float SampleWidth = 22;
    private const float AfterSample = 5;
    private const float BetweenEntries = 12;
    private const float DotSize = 7;
    private const float SwatchSize = 10;
    private const float Margin = 6;

    private readonly List<List<(Mark Mark, Lettering Text)>> lines = [];
    private readonly float width;

    public Legend(IEnumerable<Mark> marks, float width, Typesetter type)
    {
        this.width = width;
        float room = width - (2 * Margin);

        // Of the marks with one label, a pale one stands for them only if none is opaque.
        foreach (var alike in marks.GroupBy(mark => mark.Label))
        {
            Mark mark = alike.FirstOrDefault(own => own.Colour == Colours.Opaque(own.Colour), alike.First());
            var entry = (mark, type.Set(mark.Label, TextSize, room - SampleWidth - AfterSample));
            if (lines.Count == 0 || WidthOf([.. lines[^1], entry]) > room)
                lines.Add([]);
            lines[^1].Add(entry);
        }
    }

    public float Height => lines.Count == 0 ? 0 : (lines.Count * LineHeight) + Margin;

    /// <summary>
    /// Whether one legend can serve the labelled marks of all panels: no label has two looks, and no look two labels.
    /// </summary>
    public static bool CanBeShared(Mark[][] byPanel)
    {
        if (byPanel.Length == 1)
            return true;
        var entries = byPanel.SelectMany(marks => marks).Select(mark => (mark.Label, Look: LookOf(mark))).Distinct();
        int count = entries.Count();
        return byPanel.Count(marks => marks.Length > 0) > 1
            && entries.DistinctBy(entry => entry.Label).Count() == count
            && entries.DistinctBy(entry => entry.Look).Count() == count;
    }

    public IEnumerable<Element> Draw(SKPoint corner, Palette palette)
    {
        foreach (var (number, line) in lines.Index())
        {
            float x = corner.X + ((width - WidthOf(line)) / 2);
            float y = corner.Y + ((number + 0.5f) * LineHeight);
            foreach (var (mark, text) in line)
            {
                yield return Sample(mark, new(x, y), palette);
                x += WidthOfSample(mark) + AfterSample;
                yield return new Label(text, new(x, y), Side: 1);
                x += text.Width + BetweenEntries;
            }
        }
    }

    private static (Type Kind, string Colour, bool IsDashed) LookOf(Mark mark) =>
        (mark.GetType(), Colours.Opaque(mark.Colour), mark is Line { Dashed: true });

    private static float WidthOfSample(Mark mark) => mark is Dots or Boxes or Area ? SwatchSize : SampleWidth;

    private static float WidthOf(List<(Mark Mark, Lettering Text)> line) =>
        line.Sum(entry => WidthOfSample(entry.Mark) + AfterSample + entry.Text.Width + BetweenEntries) - BetweenEntries;

    private static Shape Sample(Mark mark, SKPoint left, Palette palette)
    {
        const float Weight = 2;
        var right = new SKPoint(left.X + SampleWidth, left.Y);
        var swatch = SKRect.Create(left.X, left.Y - (SwatchSize / 2), SwatchSize, SwatchSize);
        return mark switch
        {
            Dots => new(
                [palette.Dot(new(swatch.MidX, swatch.MidY), DotSize, mark.Colour)],
                palette.Fill(Colours.Opaque(mark.Colour))
            ),
            Boxes or Area => new([Outline.Of(swatch)], palette.Fill(mark.Colour)),
            Line line => Shape.Segment(left, right, palette.Curve(line with { Weight = Weight })),
            _ => Shape.Segment(left, right, palette.Stroke(mark.Colour, Weight, dashed: mark is Rule)),
        };
    }
}
