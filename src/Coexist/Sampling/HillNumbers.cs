using Coexist.Statistics;
using MathNet.Numerics;

namespace Coexist.Sampling;

/// <summary>Effective numbers of entries, of orders 1 and 2, in samples of any size (Chao et al. 2014).</summary>
internal static class HillNumbers
{
    private const double Rounding = 1e-12;

    /// <summary>e to the expected entropy. Beyond the sample it nears its asymptote geometrically.</summary>
    public static double First(Frequencies counts, double size)
    {
        double n = counts.Total;
        if (size <= n)
            return FirstOfFewer(counts, size);

        double observed = FirstOfFewer(counts, n);
        double asymptote = FirstAsymptote(counts);
        if (asymptote - observed <= Rounding)
            return observed;
        double beforeLast = FirstOfFewer(counts, n - 1);
        double gainPerVisit = Math.Clamp((observed - beforeLast) / (asymptote - beforeLast), 0, 1);
        return observed + ((asymptote - observed) * (1 - Math.Pow(1 - gainPerVisit, size - n)));
    }

    /// <summary>e to Σ (x/n)(1/x + … + 1/(n − 1)) + (f₁/n) Σₖ Aᵏ⁺¹/(n + k), with k from 0.</summary>
    public static double FirstAsymptote(Frequencies counts)
    {
        double n = counts.Total;
        double ofSeen = counts.Sum(count =>
            count / n * (SpecialFunctions.DiGamma(n) - SpecialFunctions.DiGamma(count))
        );
        double ofUnseen = counts.Seen(1) == 0 ? 0 : counts.Seen(1) / n * Series(counts.StaysUnseen, n);
        return Math.Exp(ofSeen + ofUnseen);
    }

    /// <summary>1/(1/m + (1 − 1/m)λ) for m visits.</summary>
    public static double Second(Frequencies counts, double size) =>
        1 / ((1 / size) + ((1 - (1 / size)) * ChanceOfRepeat(counts)));

    /// <summary>1/λ; null if no entry was seen twice.</summary>
    public static double? SecondAsymptote(Frequencies counts) =>
        ChanceOfRepeat(counts) is > 0 and var chance ? 1 / chance : null;

    // λ, the chance that two of the visits are to one entry.
    private static double ChanceOfRepeat(Frequencies counts) =>
        counts.Total == 1 ? 1 : counts.Sum(count => count * (count - 1)) / (counts.Total * (counts.Total - 1));

    private static double FirstOfFewer(Frequencies counts, double size)
    {
        double Entropy(double drawn) => drawn == 0 ? 0 : -drawn / size * Math.Log(drawn / size);
        return Math.Exp(counts.Sum(count => Hypergeometric.Mean(counts.Total, count, size, Entropy)));
    }

    // Σ aᵏ⁺¹/(n + k) can need many times n terms. It equals the integral over u > 0 of a e⁻ᵘ / (n(1 − a exp(−u/n))),
    // for which the trapezoid rule in ln u is exact to rounding.
    private static double Series(double a, double n)
    {
        const double LeastLog = -45;
        const double MostLog = 4;
        const double Step = 0.25;
        double sum = 0;
        for (double log = LeastLog; log <= MostLog; log += Step)
        {
            double u = Math.Exp(log);
            double below = n * (1 - a - (a * SpecialFunctions.Expm1(-u / n)));
            sum += a * Math.Exp(-u) / below * u;
        }
        return sum * Step;
    }
}
