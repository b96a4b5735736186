using Coexist.Numerics;
using MathNet.Numerics;

namespace Coexist.Statistics;

/// <summary>Classical tests. Each returns its p-value, or null where the data leave it undefined.</summary>
internal static class SignificanceTests
{
    /// <summary>The p up to which any test counts as clear.</summary>
    public const double Level = 0.05;

    private const double LeastVariance = 1e-24;
    private const int FewestForShapiroWilk = 12;

    /// <summary>Welch's two-sided test of equal means.</summary>
    public static double? Welch(IReadOnlyList<double> first, IReadOnlyList<double> second)
    {
        Moments a = Moments.Of(first);
        Moments b = Moments.Of(second);
        double u = a.Variance / a.Count;
        double v = b.Variance / b.Count;
        if (a.Count < 2 || b.Count < 2 || !(Sample.Varies(first) || Sample.Varies(second)))
            return null;
        double freedom = (u + v) * (u + v) / ((u * u / (a.Count - 1)) + (v * v / (b.Count - 1)));
        return TwoSided((a.Mean - b.Mean) / Math.Sqrt(u + v), freedom);
    }

    /// <summary>Levene's test of equal variances, about the medians.</summary>
    public static double? Levene(IReadOnlyList<double> first, IReadOnlyList<double> second)
    {
        static Moments Deviations(IReadOnlyList<double> values)
        {
            double median = Sample.Quantile(values, 0.5);
            return Moments.Of(values.Select(value => Math.Abs(value - median)));
        }
        Moments a = Deviations(first);
        Moments b = Deviations(second);
        double freedom = a.Count + b.Count - 2;
        double pooled = (a.SumOfSquares + b.SumOfSquares) / freedom;
        return pooled > LeastVariance
            ? TwoSided((a.Mean - b.Mean) / Math.Sqrt(pooled * ((1.0 / a.Count) + (1.0 / b.Count))), freedom)
            : null;
    }

    /// <summary>
    /// The exact two-sided Kolmogorov–Smirnov test: the share of lattice paths that stray as far as the samples do.
    /// </summary>
    public static double KolmogorovSmirnov(IReadOnlyList<double> first, IReadOnlyList<double> second)
    {
        int m = first.Count;
        int n = second.Count;

        // The distance between the two distribution functions after i and j values, times mn.
        long Gap(int i, int j) => Math.Abs(((long)i * n) - ((long)j * m));
        long GapAt(double x) => Gap(first.Count(a => a <= x), second.Count(b => b <= x));
        long observed = first.Concat(second).Max(GapAt);

        double[] strayed = new double[n + 1];
        for (int i = 0; i <= m; i++)
        {
            for (int j = 0; j <= n; j++)
            {
                double fromLeft = j == 0 ? 0 : j * strayed[j - 1];
                double fromBelow = i * strayed[j];
                strayed[j] = Gap(i, j) >= observed ? 1 : (fromBelow + fromLeft) / Math.Max(1, i + j);
            }
        }
        return strayed[n];
    }

    /// <summary>
    /// The Shapiro–Wilk test of normality for twelve values or more, by Royston's (1992) approximations.
    /// </summary>
    public static double? ShapiroWilk(IReadOnlyList<double> values)
    {
        int n = values.Count;
        if (n < FewestForShapiroWilk || !Sample.Varies(values))
            return null;
        double[] a = [.. Enumerable.Range(1, n).Select(i => NormalTails.Quantile((i - 0.375) / (n + 0.25)))];
        double norm = Vectors.Norm(a);
        double u = 1 / Math.Sqrt(n);
        double log = Math.Log(n);
        // The two outermost weights at each end are corrected by polynomials in 1/√n.
        double last = Polynomial.Evaluate(u, a[^1] / norm, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056);
        double next = Polynomial.Evaluate(u, a[^2] / norm, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633);
        Vectors.Scale(a, Math.Sqrt(1 - (2 * last * last) - (2 * next * next)) / Vectors.Norm(a.AsSpan(2, n - 4)));
        a[0] = -last;
        a[1] = -next;
        a[^2] = next;
        a[^1] = last;
        double w = Math.Pow(Vectors.Dot(a, [.. values.Order()]), 2) / Moments.Of(values).SumOfSquares;
        // ln(1 − W) is nearly normal, with a mean and a spread that are polynomials in ln n.
        double mean = Polynomial.Evaluate(log, -1.5861, -0.31082, -0.083751, 0.0038915);
        double spread = Math.Exp(Polynomial.Evaluate(log, -0.4803, -0.082676, 0.0030302));
        return Math.Exp(NormalTails.LogCdf((mean - Math.Log(Math.Max(1 - w, 1e-300))) / spread));
    }

    /// <summary>The chance of at least this many successes in fair trials.</summary>
    public static double BinomialAtLeast(int successes, int trials) =>
        successes == 0 ? 1 : SpecialFunctions.BetaRegularized(successes, trials - successes + 1, 0.5);

    /// <summary>
    /// log₁₀ of the upper tail of χ² with an even number of degrees of freedom, which is a finite sum.
    /// </summary>
    public static double Log10ChiSquaredTail(double statistic, int evenFreedom)
    {
        double half = Math.Max(statistic, 0) / 2;
        double term = 1;
        double sum = 1;
        for (int i = 1; i < evenFreedom / 2; i++)
        {
            term *= half / i;
            sum += term;
        }
        return (Math.Log(sum) - half) / Math.Log(10);
    }

    /// <summary>The chance that Student's t is further from 0.</summary>
    public static double TwoSided(double t, double freedom) =>
        SpecialFunctions.BetaRegularized(freedom / 2, 0.5, freedom / (freedom + (t * t)));
}
