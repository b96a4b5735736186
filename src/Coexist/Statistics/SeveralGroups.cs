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
            sample = new(sample.Replicates.GroupBy(each => each.Label).Where(group => group.Count() > 1).SelectMany(group => group));
        if (sample.Replicates.Length == 0)
            return null;

        double[] values = sample.Deviations;
        double leastVariance = LeastRelativeVariance * Moments.Of(values).Variance;
        var all = new Moments[(int)sample.Labels.Max() + 1];
        double Statistic(double[] labels)
        {
            Array.Clear(all);
            for (int i = 0; i < labels.Length; i++)
                all[(int)labels[i]].Add(values[i]);
            return leastVariance == 0 ? 0 : Spread(Array.FindAll(all, group => group.Count > 0), leastVariance);
        }
        return new Relabelling(sample.Labels, sample.Blocks).Test(Statistic, draws, run.Stream("labels"));
    }

    private static double Spread(Moments[] groups, double leastVariance)
    {
        double Weight(Moments group) => group.Count / Math.Max(group.Variance, leastVariance);
        double common = groups.Sum(group => Weight(group) * group.Mean) / groups.Sum(Weight);
        return groups.Sum(group => Weight(group) * (group.Mean - common) * (group.Mean - common));
    }
}
