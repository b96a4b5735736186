using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace Coexist.Results;

/// <summary>Turns a panel into a plot, in the one style that all figures share.</summary>
internal sealed class PanelPlot(Panel panel, Plot plot, SKFont font)
{
    private const float NameSize = 9.5f;

    public static Plot Build(Panel panel, SKTypeface typeface)
    {
        var plot = new Plot();
        using var font = new SKFont(typeface, NameSize);
        var builder = new PanelPlot(panel, plot, font);
        foreach (Mark mark in panel.Marks)
            builder.Add(mark);
        builder.Frame();
        return plot;
    }

    // A letter that the font lacks would be left out without a trace.
    private string Legible(string text) =>
        string.Concat(
            Readable
                .Safe(text)
                .EnumerateRunes()
                .Select(letter => font.ContainsGlyph(letter.Value) ? letter.ToString() : "?")
        );

    private Coordinates At(double x, double y) => new(panel.LogX ? Math.Log10(x) : x, panel.LogY ? Math.Log10(y) : y);

    private Coordinates[] Drawable(IEnumerable<(double X, double Y)> points) =>
        [.. points.Select(point => At(point.X, point.Y)).Where(point => double.IsFinite(point.X + point.Y))];

    private void Add(Mark mark)
    {
        Color colour = Color.FromHex(mark.Colour);
        var item = new LegendItem
        {
            LabelText = mark.Label,
            LineColor = colour,
            LineWidth = 2,
        };
        switch (mark)
        {
            case Line line when Drawable(line.Path) is { Length: > 0 } path:
                plot.Add.Plottable(new Shapes([path], colour, line.Weight, line.Dashed));
                break;
            case Dots dots when Drawable(dots.Places) is { Length: > 0 } places:
                plot.Add.Markers(places, MarkerShape.FilledCircle, dots.Size, colour);
                item = new()
                {
                    LabelText = mark.Label,
                    MarkerShape = MarkerShape.FilledCircle,
                    MarkerFillColor = colour.WithAlpha(1.0),
                    MarkerSize = 7,
                };
                break;
            case Rule rule:
                Coordinates at = rule.Upright ? At(rule.At, double.NaN) : At(double.NaN, rule.At);
                plot.Add.Plottable(
                    new Shapes(
                        [
                            [at, at],
                        ],
                        colour,
                        1.5f,
                        dashed: true
                    )
                );
                break;
            case Boxes boxes when boxes.Bounds.Any():
                plot.Add.Plottable(
                    new Shapes(
                        [.. boxes.Bounds.Select(box => new[] { At(box.Left, box.Bottom), At(box.Right, box.Top) })],
                        colour,
                        0
                    )
                );
                item = new() { LabelText = mark.Label, FillColor = colour };
                break;
            case Strokes strokes when strokes.Ends.Any():
                plot.Add.Plottable(
                    new Shapes(
                        [.. strokes.Ends.Select(ends => new[] { At(ends.X1, ends.Y1), At(ends.X2, ends.Y2) })],
                        colour,
                        strokes.Weight
                    )
                );
                break;
            case Words words:
                var text = plot.Add.Text(Legible(words.Text), At(words.X, words.Y));
                text.LabelFontSize = words.Size;
                text.LabelFontColor = colour;
                text.LabelAlignment =
                    words.Side < 0 ? Alignment.MiddleRight
                    : words.Side > 0 ? Alignment.MiddleLeft
                    : Alignment.MiddleCenter;
                break;
            default:
                return;
        }
        item.LabelText = Readable.Shorten(Legible(mark.Label), 36);
        if (mark.Label.Length > 0)
            plot.Legend.ManualItems.Add(item);
    }

    private void Frame()
    {
        plot.HideGrid();
        plot.Axes.Margins(0.05, 0.07);
        plot.Axes.AutoScale();
        if (!plot.Axes.GetLimits().IsReal || !plot.PlottableList.Any(drawn => drawn.GetAxisLimits().IsReal))
            plot.Axes.SetLimits(0, 1, 0, 1);
        if (panel.XRange is { } x)
            plot.Axes.SetLimitsX(At(x.From, 1).X, At(x.To, 1).X);
        if (panel.YRange is { } y)
            plot.Axes.SetLimitsY(At(1, y.From).Y, At(1, y.To).Y);
        if (panel.HideAxes)
        {
            plot.Axes.Frameless();
            plot.Layout.Fixed(new PixelPadding(10));
            return;
        }
        plot.Title(Legible(panel.Title), 14);
        plot.XLabel(panel.XLabel, 13);
        plot.YLabel(panel.YLabel, 13);
        plot.Axes.Right.MinimumSize = panel.Scale is null ? 18 : ColourBar.Room;
        plot.Axes.Top.MinimumSize = 10;
        Ticks(plot.Axes.Bottom, panel.XNames, panel.LogX);
        Ticks(plot.Axes.Left, panel.YNames, panel.LogY);
        if (plot.Legend.ManualItems.Count == 0)
            return;
        plot.ShowLegend(Edge.Bottom).Padding = new(0, 0, 6, 0);
        plot.Legend.TightHorizontalWrapping = true;
        plot.Legend.Orientation = Orientation.Horizontal;
        plot.Legend.FontSize = 11;
        plot.Legend.OutlineWidth = 0;
        plot.Legend.ShadowColor = ScottPlot.Colors.Transparent;
    }

    private void Ticks(IAxis axis, (double At, string Label)[]? names, bool log)
    {
        axis.TickLabelStyle.FontSize = names is null ? 11.5f : NameSize;
        axis.MinorTickStyle.Length = log ? 2 : 0;
        if (names is not null)
        {
            string[] labels = [.. names.Select(name => Readable.Shorten(Legible(name.Label), 30))];
            axis.TickGenerator = new NumericManual([.. names.Select(name => name.At)], labels);
            if (axis.Edge != Edge.Bottom)
                return;
            axis.TickLabelStyle.Rotation = -90;
            axis.TickLabelStyle.Alignment = Alignment.MiddleRight;
            axis.MinimumSize = labels.Max(label => font.MeasureText(label)) + 42;
        }
        else if (log)
        {
            // Over a few decades, values between the powers of ten are labelled too.
            int first = (int)Math.Floor(axis.Min);
            int decades = (int)Math.Ceiling(axis.Max) - first;
            int every = 1 + (decades / 8);
            double[] digits = (axis.Max - axis.Min) switch
            {
                < 0.8 => [1, 1.5, 2, 3, 4, 5, 6, 8],
                < 2.5 => [1, 2, 5],
                _ => [1],
            };
            double[] values =
            [
                .. from power in Enumerable.Range(first, decades + 1)
                where power % every == 0
                from digit in digits
                select digit * Math.Pow(10, power),
            ];
            axis.TickGenerator = new NumericManual(
                Array.ConvertAll(values, Math.Log10),
                Array.ConvertAll(values, value => Readable.Number(value))
            );
        }
        else
        {
            axis.TickGenerator = new NumericAutomatic
            {
                LabelFormatter = value => Readable.Number(Math.Abs(value) < 1e-14 ? 0 : value, 6),
                MinimumTickSpacing = 36,
            };
        }
    }
}
