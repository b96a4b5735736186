using Coexist.Results.Figures;
using SkiaSharp;

namespace Coexist.Results.Drawing;

/// <summary>The room around a panel's axes.</summary>
internal readonly record struct Margins(float Left, float Top, float Right, float Bottom);

/// <summary>All that surrounds a panel's marks: its axes, names, labels, title and colour bar.</summary>
internal sealed class PanelFrame
{
    private const float Padding = 10;
    private const float RightPadding = 16;
    private const float LongestName = 190;
    private const float LineHeight = Typesetter.LabelSize * Typesetter.Leading;
    private const float BeforeLabel = 5;

    // What the margins are taken to need while the ticks are chosen, and what each tick needs.
    private const float UsualMargins = 75;
    private const float RoomPerXTick = 44;
    private const float RoomPerYTick = 32;

    private readonly Panel panel;
    private readonly Typesetter type;
    private readonly Axis xAxis;
    private readonly Axis yAxis;
    private readonly AxisLabels left;
    private readonly AxisLabels right;
    private readonly AxisLabels below;
    private readonly Lettering[] title;
    private readonly Lettering[] xLabel;
    private readonly Lettering[] yLabel;
    private readonly ColourBar? bar;

    /// <param name="panel">The panel.</param>
    /// <param name="points">The points of all its marks.</param>
    /// <param name="width">The width of its cell; null for one that follows from its inside.</param>
    /// <param name="height">The height of its cell, unless that follows from its inside.</param>
    /// <param name="type">Sets its text.</param>
    public PanelFrame(Panel panel, (double X, double Y)[] points, float? width, float height, Typesetter type)
    {
        this.panel = panel;
        this.type = type;
        xAxis = new(panel.XRange, points.Select(point => point.X), panel.LogX);
        yAxis = new(panel.YRange, points.Select(point => point.Y), panel.LogY);
        bar = panel.Scale is { } scale ? new(scale, type) : null;

        float insideHeight = (float?)panel.Inside?.Height ?? height - UsualMargins;
        float nameRoom = NameRoom(width);
        left = panel.YNames is { } names
            ? AxisLabels.OfNames(names, nameRoom, type)
            : Numbers(panel.YTicks ?? yAxis.Ticks(insideHeight, RoomPerYTick));
        right = AxisLabels.OfNames(panel.RightNames ?? [], nameRoom, type);
        yLabel = type.Wrapped(panel.YLabel, Typesetter.LabelSize, insideHeight + UsualMargins - Padding);

        float insideWidth = width - LeftMargin - RightMargin ?? (float)(panel.Inside?.Width ?? 0);
        below = AlongX(insideWidth, panel.Inside is null ? height : null);
        float textRoom = LeftMargin + insideWidth + RightMargin - Padding;
        xLabel = type.Wrapped(panel.XLabel, Typesetter.LabelSize, textRoom);
        title = type.Wrapped(panel.Title, Typesetter.LabelSize, textRoom);
    }

    public Margins Margins =>
        new(LeftMargin, Padding + RoomFor(title), RightMargin, Padding + below.RoomBelow + RoomFor(xLabel));

    private float LeftMargin => Padding + left.RoomAtLeft + RoomFor(yLabel);

    private float RightMargin =>
        Math.Max(panel.HideAxes ? Padding : RightPadding, bar?.Room ?? right.RoomAtRight + BeforeLabel);

    public PlotArea AreaIn(SKRect cell, Margins margins)
    {
        var box = new SKRect(
            cell.Left + margins.Left,
            cell.Top + margins.Top,
            cell.Right - margins.Right,
            cell.Bottom - margins.Bottom
        );
        return new(box, cell, xAxis, yAxis);
    }

    public IEnumerable<Element> Draw(PlotArea area, Palette palette)
    {
        bool isFramed = !panel.HideAxes;
        SKPoint[] corners = Outline.Of(area.Box).Points;
        Element[] frame = isFramed ? [new Shape([new([.. corners, corners[0], corners[1]])], Pen.Frame)] : [];
        return
        [
            .. frame,
            .. left.AtLeft(area, isFramed),
            .. below.Below(area, isFramed),
            .. right.AtRight(area, isFramed),
            .. Centred(title, area, area.Box.Top - RoomFor(title)),
            .. Centred(xLabel, area, area.Box.Bottom + below.RoomBelow + BeforeLabel),
            .. Upright(yLabel, area),
            .. bar?.Draw(area.Box, palette) ?? [],
        ];
    }

    private static float RoomFor(Lettering[] lines) =>
        lines.Length == 0 ? 0 : BeforeLabel + (lines.Length * LineHeight);

    // As near to the middle as the text can be without leaving its cell.
    private static float Within(float middle, Lettering text, float from, float to) =>
        Math.Max(from + (text.Width / 2) + 2, Math.Min(middle, to - (text.Width / 2) - 2));

    private static IEnumerable<Label> Centred(Lettering[] lines, PlotArea area, float top)
    {
        foreach (var (number, line) in lines.Index())
        {
            float x = Within(area.Box.MidX, line, area.Cell.Left, area.Cell.Right);
            yield return new(line, new(x, top + ((number + 0.5f) * LineHeight)));
        }
    }

    private IEnumerable<Label> Upright(Lettering[] lines, PlotArea area)
    {
        float start = area.Box.Left - left.RoomAtLeft - RoomFor(lines);
        foreach (var (number, line) in lines.Index())
        {
            float y = Within(area.Box.MidY, line, area.Cell.Top, area.Cell.Bottom);
            yield return new(line, new(start + ((number + 0.5f) * LineHeight), y)) { IsUpright = true };
        }
    }

    // Names may take a share of a cell whose size is set, and less of it if they stand on both sides.
    private float NameRoom(float? cell)
    {
        const float OnOneSide = 0.38f;
        const float OnBothSides = 0.32f;
        bool isShared = panel.YNames is not null && (panel.RightNames is not null || bar is not null);
        return Math.Min(LongestName, (isShared ? OnBothSides : OnOneSide) * cell ?? LongestName);
    }

    private AxisLabels Numbers(double[] ticks) => panel.HideAxes ? AxisLabels.None : AxisLabels.OfNumbers(ticks, type);

    private AxisLabels AlongX(float length, float? cellHeight)
    {
        if (panel.XNames is not { } names)
            return Numbers(panel.XTicks ?? xAxis.Ticks(length, RoomPerXTick));
        double[] places = [.. names.Select(name => length * xAxis.Share(name.At)).Order()];
        bool areApart = places.Zip(places.Skip(1)).All(pair => pair.Second - pair.First >= AxisLabels.NameSpacing);
        return areApart || panel.ThinsNames ? AxisLabels.OfNames(names, NameRoom(cellHeight), type) : AxisLabels.None;
    }
}
