using System.Runtime.CompilerServices;

namespace Coexist.Statistics;

/// <summary>The sums that a straight line through many points needs.</summary>
internal struct PointSums(double count, double x, double y, double xx, double xy, double yy)
{
    private double count = count;
    private double x = x;
    private double y = y;
    private double xx = xx;
    private double xy = xy;
    private double yy = yy;

    /// <summary>The least-squares line; null where x has no spread.</summary>
    public readonly (double Intercept, double Slope)? Line =>
        xx - (x * x / count) is var spread && spread > 1e-9 * xx && (xy - (x * y / count)) / spread is var slope
            ? ((y - (slope * x)) / count, slope)
            : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double a, double b)
    {
        count += 1;
        x += a;
        y += b;
        xx += a * a;
        xy += a * b;
        yy += b * b;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(PointSums other)
    {
        count += other.count;
        x += other.x;
        y += other.y;
        xx += other.xx;
        xy += other.xy;
        yy += other.yy;
    }

    /// <summary>1 − SSE/SST of any line; null where y has no spread.</summary>
    public readonly double? RSquared(double intercept, double slope)
    {
        double total = yy - (y * y / count);
        double error =
            yy
            - (2 * ((intercept * y) + (slope * xy) - (intercept * slope * x)))
            + (intercept * intercept * count)
            + (slope * slope * xx);
        return total > 1e-9 * yy ? Math.Min(1, 1 - (error / total)) : null;
    }
}
