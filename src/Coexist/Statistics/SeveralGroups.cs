using MathNet.Numerics;

namespace Coexist.Statistics;

/// <summary>
/// Whether any of several groups differ. The statistic is Σ w(mean − common mean)² with w = n/s² for each group, as in
/// Welch's analysis of variance, on the values less their block's mean.
/// </summary>
internal static class SeveralGroups
{
    // A group without spread gets this share of the whole variance, and so a large weight and not an infinite one.
    private const double LeastRelativeVariance = 1e-10;

    /// <summary>Groups of one are left out. Null unless two groups remain.</summary>
    /// <param name="replicates">The labels number the groups from 0.</param>
    /// <param name="draws">The most labellings to try.</param>
    /// <param name="run">The seed.</param>
    public static PermutationResult? Test(IEnumerable<Replicate> replicates, int draws, Execution run)
    {
        var sample = new BlockedSample(replicates);
        while (sample.Labels.CountBy(label => label).Any(group => group.Value == 1))
        {
            sample = new(
                sample
                    .Replicates.GroupBy(each => each.Label)
                    .Where(group => group.Count() > 1)
                    .SelectMany(group => group)
            );
        }
        if (sample.Replicates.Length == 0)
            return null;

        double[] values = sample.Deviations;
        double leastVariance = LeastRelativeVariance * Moments.Of(values).Variance;
        var all = new Moments[(int)sample.Labels.Max() + 1];
        Moments[] GroupsUnder(double[] labels)
        {
            Array.Clear(all);
            for (int i = 0; i < labels.Length; i++)
                all[(int)labels[i]].Add(values[i]);
            return Array.FindAll(all, group => group.Count > 0);
        }
        double Weight(Moments group) => group.Count / Math.Max(group.Variance, leastVariance);
        double Statistic(double[] labels) => leastVariance == 0 ? 0 : Spread(GroupsUnder(labels), Weight);

        PermutationResult permuted = new Relabelling(sample.Labels, sample.Blocks).Test(
            Statistic,
            draws,
            run.Stream("labels")
        );
        return leastVariance == 0 ? permuted : permuted with { OfTheory = WelchP(GroupsUnder(sample.Labels), Weight) };
    }

    private static double Spread(Moments[] groups, Func<Moments, double> weight)
    {
        double common = groups.Sum(group => weight(group) * group.Mean) / groups.Sum(weight);
        return groups.Sum(group => weight(group) * (group.Mean - common) * (group.Mean - common));
    }

    // For k groups, F = spread / (k − 1) / (1 + 2(k − 2)Λ/(k² − 1)), with k − 1 and (k² − 1)/(3Λ) degrees of freedom.
    private static double WelchP(Moments[] groups, Func<Moments, double> weight)
    {
        double k = groups.Length;
        double total = groups.Sum(weight);
        double lambda = groups.Sum(group => Math.Pow(1 - (weight(group) / total), 2) / (group.Count - 1));
        double f = Spread(groups, weight) / (k - 1) / (1 + (2 * (k - 2) * lambda / ((k * k) - 1)));
        double freedom = ((k * k) - 1) / (3 * lambda);
        return SpecialFunctions.BetaRegularized(freedom / 2, (k - 1) / 2, freedom / (freedom + ((k - 1) * f)));
    }
}
