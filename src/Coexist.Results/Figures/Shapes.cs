using ScottPlot;
using SkiaSharp;

namespace Coexist.Results;

/// <summary>Many rectangles or lines as one path: sharp in SVG, without seams, and small.</summary>
/// <param name="shapes">
/// Each line's points, or each rectangle's two corners. A coordinate that is NaN runs across the whole panel.
/// </param>
/// <param name="colour">The colour.</param>
/// <param name="weight">The lines' width; 0 for rectangles.</param>
/// <param name="dashed">Whether lines are dashed.</param>
internal sealed class Shapes(Coordinates[][] shapes, Color colour, float weight, bool dashed = false) : IPlottable
{
    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    public AxisLimits GetAxisLimits()
    {
        Coordinates[] all = [.. shapes.SelectMany(points => points)];
        return new(
            all.Min(point => point.X),
            all.Max(point => point.X),
            all.Min(point => point.Y),
            all.Max(point => point.Y)
        );
    }

    public void Render(RenderPack rp)
    {
        using var path = new SKPath();
        foreach (Coordinates[] shape in shapes)
        {
            SKPoint[] points =
            [
                .. shape.Select(
                    (point, k) =>
                        new SKPoint(
                            double.IsNaN(point.X)
                                ? (k == 0 ? rp.DataRect.Left : rp.DataRect.Right)
                                : MathF.Round(Axes.GetPixelX(point.X), 2),
                            double.IsNaN(point.Y)
                                ? (k == 0 ? rp.DataRect.Bottom : rp.DataRect.Top)
                                : MathF.Round(Axes.GetPixelY(point.Y), 2)
                        )
                ),
            ];
            if (weight > 0)
            {
                path.AddPoly(points, close: false);
            }
            else
            {
                path.AddRect(
                    SKRect.Inflate(
                        new SKRect(points[0].X, points[0].Y, points[1].X, points[1].Y).Standardized,
                        0.2f,
                        0.2f
                    )
                );
            }
        }
        using var paint = new SKPaint
        {
            Color = colour.ToSKColor(),
            IsAntialias = true,
            IsStroke = weight > 0,
            StrokeWidth = weight,
            StrokeJoin = SKStrokeJoin.Round,
        };
        if (!dashed)
        {
            rp.Canvas.DrawPath(path, paint);
            return;
        }

        // The SVG canvas cannot write dashes, so they are drawn as outlines.
        using SKPathEffect dashes = paint.PathEffect = SKPathEffect.CreateDash([6, 4], 0);
        using SKPath? outline = paint.GetFillPath(path);
        paint.PathEffect = null;
        paint.IsStroke = false;
        if (outline is not null)
            rp.Canvas.DrawPath(outline, paint);
    }
}
