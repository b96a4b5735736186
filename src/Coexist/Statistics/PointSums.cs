using System.Runtime.CompilerServices;

namespace Coexist.Statistics;

/// <summary>The sums that a straight line through many points needs.</summary>
internal struct PointSums
{
    // A spread below this share of the sum of squares is rounding.
    private const double Rounding = 1e-9;

    public double Count;
    public double X;
    public double Y;
    public double XX;
    public double XY;
    public double YY;

    /// <summary>The least-squares line; null where x has no spread.</summary>
    public readonly (double Intercept, double Slope)? Line()
    {
        double spread = XX - (X * X / Count);
        if (!(spread > Rounding * XX))
            return null;
        double slope = (XY - (X * Y / Count)) / spread;
        return ((Y - (slope * X)) / Count, slope);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double x, double y)
    {
        Count++;
        X += x;
        Y += y;
        XX += x * x;
        XY += x * y;
        YY += y * y;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(PointSums other)
    {
        Count += other.Count;
        X += other.X;
        Y += other.Y;
        XX += other.XX;
        XY += other.XY;
        YY += other.YY;
    }

    /// <summary>1 − SSE/SST of any line; null where y has no spread.</summary>
    public readonly double? RSquared(double intercept, double slope)
    {
        double total = YY - (Y * Y / Count);
        double crossTerms = (intercept * Y) + (slope * XY) - (intercept * slope * X);
        double error = YY - (2 * crossTerms) + (intercept * intercept * Count) + (slope * slope * XX);
        return total > Rounding * YY ? Math.Min(1, 1 - (error / total)) : null;
    }
}
