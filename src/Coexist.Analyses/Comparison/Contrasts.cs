using Coexist.Comparing;
using Coexist.Statistics;

namespace Coexist.Analyses.Comparison;

/// <summary>Tests each measure of a comparison in the way that its design allows.</summary>
/// <param name="webs">The webs and their values.</param>
/// <param name="permutations">The most permutations, or the number of deals.</param>
/// <param name="run">The seed and threads.</param>
internal sealed class Contrasts(ComparedWebs webs, int permutations, Execution run)
{
    private const string Stage = "Testing";

    private readonly StudyDesign design = webs.Design;

    /// <summary>For two single webs. Without counts there is no test.</summary>
    public Contrast[] OfPair()
    {
        int[] order = design.ByGroup;
        Site first = design.Sites[order[0]];
        Site second = design.Sites[order[1]];
        Measure[] brief = Array.ConvertAll(webs.Measures, measure => measure.ForAveraging());
        PooledVisitsTest? test = webs.Effort.Counts is null
            ? null
            : new(
                (first.Network, second.Network),
                webs.Equal is null ? webs.Measures : brief,
                webs.Effort.Basis,
                permutations,
                run
            );

        Contrast Of(Measure measure, int index)
        {
            double?[] values = webs.Values(index);
            Side SideAt(int site) =>
                SideOf(
                    design.By is null ? design.Sites[site].Label : design.Groups[design.GroupOf(site)],
                    [site],
                    values
                );
            double? difference = values[order[0]] - values[order[1]];
            var contrast = new Contrast(measure, SideAt(order[0]), SideAt(order[1])) { Difference = difference };
            double error = PooledVisitsTest.Difference(webs.Equal?[0][index], webs.Equal?[1][index])?.StandardError
                ?? 0;
            if (difference is not { } seen || test?.Judge(index, new(seen, error)) is not { } outcome)
                return contrast;
            return contrast with
            {
                Interval = outcome.Reach is { } reach ? (seen - reach, seen + reach) : null,
                ByChance = outcome.ByChance,
                Test = new(outcome.P, outcome.LeastP),
            };
        }
        return Contrast.Adjusted([.. webs.Measures.Select(Of)]);
    }

    public Contrast[] OfTrend()
    {
        Contrast Of(int measure)
        {
            double?[] values = webs.Values(measure);
            var (sample, used) = Blocked([.. design.Replicates(values)]);
            return Fitted(new(webs.Measures[measure], SideOf("", used, values)), sample);
        }
        return Contrast.Adjusted(run.Map(Stage, webs.Measures.Length, Of));
    }

    /// <summary>For each measure, every pair of groups.</summary>
    public Contrast[] OfGroups()
    {
        (int Measure, int First, int Second)[] cases =
        [
            .. from measure in Enumerable.Range(0, webs.Measures.Length)
            from first in Enumerable.Range(0, design.Groups.Length)
            from second in Enumerable.Range(first + 1, design.Groups.Length - first - 1)
            select (measure, first, second),
        ];
        return Contrast.Adjusted(
            run.Map(Stage, cases.Length, k => OfTwoGroups(cases[k].Measure, cases[k].First, cases[k].Second))
        );
    }

    /// <summary>For each measure, whether any of the groups differ.</summary>
    public Contrast[] OfAllGroups()
    {
        Contrast Of(int measure)
        {
            double?[] values = webs.Values(measure);
            var (sample, used) = Blocked([.. design.Replicates(values)]);
            return new(webs.Measures[measure], SideOf("", used, values))
            {
                Test = SeveralGroups.Test(sample.Replicates, permutations, run),
            };
        }
        return Contrast.Adjusted(run.Map(Stage, webs.Measures.Length, Of));
    }

    // The sample, and the webs that it keeps.
    private static (BlockedSample Sample, int[] Used) Blocked((int Site, Replicate Replicate)[] all)
    {
        var sample = new BlockedSample(all.Select(each => each.Replicate));
        HashSet<int> blocks = [.. sample.Replicates.Select(replicate => replicate.Block)];
        return (sample, [.. all.Where(each => blocks.Contains(each.Replicate.Block)).Select(each => each.Site)]);
    }

    private Contrast OfTwoGroups(int measure, int first, int second)
    {
        double?[] values = webs.Values(measure);

        // With 1 for the first group and 0 for the second, the slope is their difference.
        var (sample, used) = Blocked([
            .. from each in design.Replicates(values)
            let own = design.GroupOf(each.Site)
            where own == first || own == second
            select (each.Site, each.Replicate with { Label = own == first ? 1 : 0 }),
        ]);
        Side SideAt(int group) =>
            SideOf(design.Groups[group], Array.FindAll(used, site => design.GroupOf(site) == group), values);
        Contrast fitted = Fitted(new(webs.Measures[measure], SideAt(first), SideAt(second)), sample);
        if (design.Block is null || fitted.Difference is not { } difference)
            return fitted;

        // The means that the groups would have if both were spread over the blocks as all their webs are.
        double ofSecond = sample.Values.Average() - (difference * sample.Labels.Average());
        return fitted with
        {
            First = SideAt(first) with { Mean = ofSecond + difference },
            Second = SideAt(second) with { Mean = ofSecond },
        };
    }

    private Contrast Fitted(Contrast contrast, BlockedSample sample)
    {
        var fit = new BlockedSlope(sample);
        return contrast with { Difference = fit.Slope, Interval = fit.Interval, Test = fit.Test(permutations, run) };
    }

    // Values are added in order of size, so that the order of the webs changes no digit.
    private Side SideOf(string name, int[] sites, double?[] values) =>
        new(
            name,
            sites.Length,
            sites.Select(site => values[site]).Order().Average(),
            sites.Average(site => (double?)design.Sites[site].Network.Species.Count)
        );
}
