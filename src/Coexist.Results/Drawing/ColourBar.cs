using Coexist.Results.Figures;
using SkiaSharp;

namespace Coexist.Results.Drawing;

/// <summary>The key to a colour scale, to the right of its panel.</summary>
internal sealed class ColourBar
{
    private const float Gap = 10;
    private const float Width = 11;
    private const float TickLength = 3;
    private const float Tallest = 260;
    private const float UsualHeight = 200;
    private const float RoomPerTick = 30;

    private readonly ColourScale scale;
    private readonly Axis axis;
    private readonly (double Value, Lettering Text)[] ticks;
    private readonly Lettering label;

    public ColourBar(ColourScale scale, Typesetter type)
    {
        this.scale = scale;
        axis = new((scale.From, scale.To), [], scale.IsLog);
        ticks = Array.ConvertAll(axis.Ticks(UsualHeight, RoomPerTick), value =>
            (value, type.Set(Axis.Label(value), Typesetter.NumberSize))
        );
        label = type.Set(scale.Label, Typesetter.LabelSize);
    }

    /// <summary>The width that it needs beside the panel.</summary>
    public float Room => LabelOffset + Typesetter.LabelSize;

    private static float NumberOffset => Gap + Width + (2 * TickLength);

    private float LabelOffset =>
        NumberOffset + ticks.Select(tick => tick.Text.Width).DefaultIfEmpty().Max() + Typesetter.LabelSize;

    public IEnumerable<Element> Draw(SKRect panel, Palette palette)
    {
        var bar = SKRect.Create(panel.Right + Gap, panel.Top, Width, Math.Min(Tallest, panel.Height));

        // Each shade reaches under the next, which hides the seam between them.
        float step = bar.Height / ColourScale.Shades;
        for (int shade = 0; shade < ColourScale.Shades; shade++)
        {
            float bottom = bar.Bottom - (shade * step);
            var box = new SKRect(bar.Left, Math.Max(bar.Top, bottom - (2 * step)), bar.Right, bottom);
            yield return new Shape([Outline.Of(box)], palette.Shade(scale, shade / (ColourScale.Shades - 1.0)));
        }

        float last = float.PositiveInfinity;
        foreach (var (value, text) in ticks)
        {
            float y = bar.Bottom - (float)(axis.Share(value) * bar.Height);
            if (last - y < text.Size)
                continue;
            last = y;
            yield return Shape.Segment(new(bar.Right, y), new(bar.Right + TickLength, y), Pen.Frame);
            yield return new Label(text, new(panel.Right + NumberOffset, y), Side: 1);
        }
        float middle = Math.Max(bar.MidY, label.Width / 2);
        yield return new Label(label, new(panel.Right + LabelOffset, middle)) { IsUpright = true };
    }
}
