using Coexist.Results.Figures;
using SkiaSharp;

namespace Coexist.Results.Drawing;

/// <summary>Sets names beside their points, where they cover no dot and no other text. The rest are left out.</summary>
internal sealed class NamePlacer(PlotArea area, Typesetter type, IEnumerable<SKPoint> dots, IEnumerable<Label> words)
{
    private const float Gap = 6;
    private const float UprightGap = 8;
    private const float DotRadius = 3;
    private const float LongestName = 130;

    private readonly List<SKRect> taken =
    [
        .. dots.Select(dot => SKRect.Inflate(SKRect.Create(dot, SKSize.Empty), DotRadius, DotRadius)),
        .. words.Select(label => label.Bounds),
    ];

    public IEnumerable<Label> Place(PointNames names)
    {
        foreach (var (x, y, name) in names.Points.Where(point => area.CanShow((point.X, point.Y))))
        {
            Lettering text = type.Set(name, Typesetter.NameSize, Math.Min(LongestName, area.Box.Width / 2));
            SKPoint point = area.At((x, y));
            if ((names.AreUpright ? Upright(text, point) : Level(text, point)).FirstOrDefault(IsFree) is not { } label)
                continue;
            taken.Add(SKRect.Inflate(label.Bounds, 1, 0));
            yield return label with
            {
                HasHalo = true,
            };
        }
    }

    // To the right, to the left, above and below; then from each corner.
    private static IEnumerable<Label> Level(Lettering text, SKPoint point)
    {
        float rise = Gap + (text.Size / 2) - 1;
        yield return new(text, point + new SKPoint(Gap, 0), Side: 1);
        yield return new(text, point + new SKPoint(-Gap, 0), Side: -1);
        foreach (int side in new[] { 0, 1, -1 })
        {
            yield return new(text, point + new SKPoint(0, -rise), side);
            yield return new(text, point + new SKPoint(0, rise), side);
        }
    }

    private static IEnumerable<Label> Upright(Lettering text, SKPoint point)
    {
        yield return new(text, point + new SKPoint(0, -UprightGap), Side: 1) { IsUpright = true };
        yield return new(text, point + new SKPoint(0, UprightGap), Side: -1) { IsUpright = true };
    }

    private bool IsFree(Label label)
    {
        SKRect bounds = label.Bounds;
        return area.Box.Contains(bounds) && !taken.Exists(bounds.IntersectsWith);
    }
}
