using Coexist.Numerics;
using MathNet.Numerics.Distributions;

namespace Coexist.Statistics;

/// <summary>
/// The least-squares slope of the values on the labels, with an intercept for each block and an error that allows
/// unequal variances: each squared residual is divided by one less its leverage (HC2). With the labels 0 and 1 the
/// slope is a difference of means. Its t is then Welch's without blocks, and the paired t where the blocks are pairs.
/// </summary>
internal sealed class BlockedSlope
{
    private const double Rounding = 1e-9;

    // A perfect fit gets a large statistic and not an infinite one.
    private const double LeastRelativeError = 1e-7;

    private readonly BlockedSample sample;

    // The labels and the values, both less their block's mean.
    private readonly double[] x;
    private readonly double[] y;
    private readonly double sumOfSquaredX;
    private readonly double[] leverageOfBlock;

    public BlockedSlope(BlockedSample sample)
    {
        this.sample = sample;
        x = sample.Centred(sample.Labels);
        y = sample.Deviations;
        sumOfSquaredX = x.Sum(label => label * label);
        leverageOfBlock = new double[x.Length];
        foreach (Range block in sample.Blocks)
            leverageOfBlock.AsSpan(block).Fill(1.0 / x[block].Length);
    }

    /// <summary>Null if no block has two labels.</summary>
    public double? Slope => x.Length == 0 ? null : Fit(x).Slope;

    /// <summary>The 95% interval from Student's t; null where there is no error.</summary>
    public (double Lower, double Upper)? Interval
    {
        get
        {
            if (!HasError)
                return null;
            var (slope, error) = Fit(x);
            double reach = error == 0 ? 0 : error * StudentT.InvCDF(0, 1, Freedom(), 0.975);
            return (slope - reach, slope + reach);
        }
    }

    // The line passes through a replicate that alone decides it, such as a group of one, and its variance is unknown.
    private bool HasError => x.Length > 0 && Enumerable.Range(0, x.Length).All(i => Leverage(i, x[i]) < 1 - Rounding);

    /// <summary>The two-sided test of |t|; null where there is no error.</summary>
    public PermutationResult? Test(int draws, Execution run)
    {
        if (!HasError)
            return null;
        double leastError = LeastRelativeError * Math.Sqrt(y.Sum(value => value * value) / sumOfSquaredX);
        double Statistic(double[] labels)
        {
            var (slope, error) = Fit(labels);
            return slope == 0 ? 0 : Math.Abs(slope) / Math.Max(error, leastError);
        }
        PermutationResult permuted = new Relabelling(x, sample.Blocks).Test(Statistic, draws, run.Stream("labels"));
        return permuted with { OfTheory = SignificanceTests.TwoSided(Statistic(x), Freedom()) };
    }

    private double Leverage(int i, double label) => leverageOfBlock[i] + (label * label / sumOfSquaredX);

    // What a replicate's squared residual counts for in the variance of Σxy.
    private double Weight(int i, double label) => label * label / (1 - Leverage(i, label));

    private (double Slope, double Error) Fit(double[] labels)
    {
        double slope = Vectors.Dot(labels, y) / sumOfSquaredX;
        double variance = 0;
        for (int i = 0; i < labels.Length; i++)
        {
            double residual = y[i] - (slope * labels[i]);
            variance += Weight(i, labels[i]) * residual * residual;
        }
        return (slope, Math.Sqrt(variance) / sumOfSquaredX);
    }

    private double Freedom() =>
        sample.Blocks.Length == 1 && x.Distinct().Count() == 2 ? FreedomOfTwoGroups() : FreedomOfDesign();

    // Welch's, from the variances seen.
    private double FreedomOfTwoGroups()
    {
        Moments[] groups = [.. sample.Replicates.GroupBy(each => each.Label, each => each.Value).Select(Moments.Of)];
        double all = groups.Sum(group => group.Variance / group.Count);
        double parts = groups.Sum(group => Math.Pow(group.Variance / group.Count, 2) / (group.Count - 1));
        return parts == 0 ? x.Length - 2 : all * all / parts;
    }

    // Satterthwaite's, for equal variances: (Σ wᵢMᵢᵢ)² / Σ wᵢwⱼMᵢⱼ², where the matrix M makes the residuals.
    private double FreedomOfDesign()
    {
        double spread = 0;
        for (int i = 0; i < x.Length; i++)
        {
            for (int j = 0; j < x.Length; j++)
            {
                bool areInOneBlock = sample.Replicates[i].Block == sample.Replicates[j].Block;
                double hat = (areInOneBlock ? leverageOfBlock[i] : 0) + (x[i] * x[j] / sumOfSquaredX);
                double entry = (i == j ? 1 : 0) - hat;
                spread += Weight(i, x[i]) * Weight(j, x[j]) * entry * entry;
            }
        }
        return sumOfSquaredX * sumOfSquaredX / spread;
    }
}
