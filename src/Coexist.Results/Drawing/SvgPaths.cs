using System.Globalization;
using System.Text;
using SkiaSharp;

namespace Coexist.Results.Drawing;

/// <summary>Numbers, colours and outlines as SVG spells them.</summary>
internal static class SvgPaths
{
    // In hundredths of a unit, which no print resolves.
    public static string Number(double value) =>
        (Math.Round(value, 2) + 0.0).ToString("0.##", CultureInfo.InvariantCulture);

    public static string Numbers(params IEnumerable<float> values) =>
        string.Join(' ', values.Select(value => Number(value)));

    public static string Colour(SKColor colour) => $"#{colour.Red:x2}{colour.Green:x2}{colour.Blue:x2}";

    public static string Of(IEnumerable<Outline> outlines, bool areClosed)
    {
        var path = new StringBuilder();
        foreach (Outline outline in outlines)
        {
            path.Append(outline.Radius > 0 ? Disc(outline.Points[0], outline.Radius) : Through(outline.Points));
            if (areClosed)
                path.Append('z');
        }
        return path.ToString();
    }

    // Two half circles.
    private static string Disc(SKPoint centre, float radius)
    {
        string arc = $"a{Numbers(radius, radius)} 0 1 0 ";
        return $"M{Numbers(centre.X - radius, centre.Y)}{arc}{Numbers(2 * radius, 0)}{arc}{Numbers(-2 * radius, 0)}";
    }

    private static string Through(SKPoint[] points)
    {
        static string Step(SKPoint from, SKPoint to)
        {
            if (from.Y == to.Y)
                return $"H{Number(to.X)}";
            return from.X == to.X ? $"V{Number(to.Y)}" : $"L{Numbers(to.X, to.Y)}";
        }
        return $"M{Numbers(points[0].X, points[0].Y)}{string.Concat(points.Zip(points.Skip(1), Step))}";
    }
}
