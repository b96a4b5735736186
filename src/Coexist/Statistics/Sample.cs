using MathNet.Numerics.Distributions;

namespace Coexist.Statistics;

/// <summary>A least-squares line, with Pearson's correlation (null where y has no spread).</summary>
internal readonly record struct LineFit(double Intercept, double Slope, double? Correlation, int Count)
{
    /// <summary>The two-sided p-value of the slope.</summary>
    public double? P =>
        Correlation is not { } r || Count < 3 ? null
        : Math.Abs(r) >= 1 ? 0
        : 2 * StudentT.CDF(0, 1, Count - 2, -Math.Abs(r) * Math.Sqrt((Count - 2) / (1 - (r * r))));
}

/// <summary>Descriptions of a sample.</summary>
internal static class Sample
{
    /// <summary>The quantile with linear interpolation, as R and NumPy give by default.</summary>
    public static double Quantile(IEnumerable<double> values, double share)
    {
        double[] sorted = [.. values.Order()];
        double at = share * (sorted.Length - 1);
        return sorted[(int)at] + ((at - (int)at) * (sorted[(int)Math.Ceiling(at)] - sorted[(int)at]));
    }

    public static double Covariance(IReadOnlyList<double> x, IReadOnlyList<double> y)
    {
        double meanX = x.Average();
        double meanY = y.Average();
        return x.Zip(y, (a, b) => (a - meanX) * (b - meanY)).Sum() / (x.Count - 1);
    }

    /// <summary>Null where x has no spread.</summary>
    public static LineFit? Line(IReadOnlyList<double> x, IReadOnlyList<double> y)
    {
        if (!Varies(x))
            return null;
        double xx = Covariance(x, x);
        double xy = Covariance(x, y);
        return new(
            y.Average() - (xy / xx * x.Average()),
            xy / xx,
            Varies(y) ? Math.Clamp(xy / Math.Sqrt(xx * Covariance(y, y)), -1, 1) : null,
            x.Count
        );
    }

    /// <summary>1 − SSE/SST of predictions that were not fitted; null where the observations have no spread.</summary>
    public static double? Determination(IReadOnlyList<double> observed, IReadOnlyList<double> predicted) =>
        Varies(observed)
            ? 1 - (observed.Zip(predicted, (o, p) => (o - p) * (o - p)).Sum() / Moments.Of(observed).SumOfSquares)
            : null;

    /// <summary>Whether the values differ by more than rounding.</summary>
    public static bool Varies(IReadOnlyList<double> values) =>
        values.Count > 1 && values.Max() - values.Min() > 1e-12 * values.Max(Math.Abs);
}
