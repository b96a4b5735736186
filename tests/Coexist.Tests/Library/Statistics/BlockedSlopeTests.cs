using Coexist.Statistics;
using CsCheck;
using MathNet.Numerics.Distributions;

namespace Coexist.Tests;

public class BlockedSlopeTests
{
    private static readonly Gen<double[]> Group = Gen.Int.Select(Gen.Int[2, 5], (seed, size) =>
        Normal.Samples(new Random(seed), 0, 1).Take(size).ToArray()
    );

    [Fact]
    public void Two_groups_get_welchs_test_over_every_way_to_split_them() =>
        Group
            .Select(Group)
            .Holds(groups =>
            {
                var (first, second) = groups;
                double[] all = [.. first, .. second];
                double T(int set)
                {
                    Moments a = Moments.Of(all.Where((_, i) => ((set >> i) & 1) == 1));
                    Moments b = Moments.Of(all.Where((_, i) => ((set >> i) & 1) == 0));
                    return Math.Abs(a.Mean - b.Mean) / Math.Sqrt((a.Variance / a.Count) + (b.Variance / b.Count));
                }
                int[] splits =
                [
                    .. Enumerable.Range(0, 1 << all.Length).Where(set => int.PopCount(set) == first.Length),
                ];
                double exact = splits.Count(set => T(set) >= T(splits[0]) - 1e-9) / (double)splits.Length;

                Replicate[] replicates =
                [
                    .. all.Select((value, i) => new Replicate(0, i < first.Length ? 1 : 0, value)),
                ];
                var fit = new BlockedSlope(new(replicates));
                Expect.Close(first.Average() - second.Average(), fit.Slope, 1e-12);
                foreach (
                    PermutationResult test in new[]
                    {
                        fit.Test(9999, new()),
                        SeveralGroups.Test(replicates, 9999, new()),
                    }
                )
                {
                    Expect.Close(exact, test.OfPermutations, 1e-12);
                    Expect.Close(SignificanceTests.Welch(first, second).Value, test.OfTheory, 1e-9);
                }
            });

    // Student's data on sleep, for which R's t.test and oneway.test give these values.
    [Fact]
    public void Pairs_get_the_paired_t_and_every_change_of_signs()
    {
        double[] first = [0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0];
        double[] second = [1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4];
        var fit = new BlockedSlope(
            new([
                .. first.Select((value, i) => new Replicate(i, 1, value)),
                .. second.Select((value, i) => new Replicate(i, 0, value)),
            ])
        );
        Expect.Close([-2.4598858, -0.7001142], [fit.Interval.Value.Lower, fit.Interval.Value.Upper], 1e-6);
        Expect.Close(0.002832890, fit.Test(9999, new()).OfTheory, 1e-8);

        // One difference is 0 and the others have one sign.
        Expect.Close(4.0 / 1024, fit.Test(9999, new()).P, 1e-12);
    }

    // Dobson's plant weights, for which R's oneway.test gives 0.01739.
    [Fact]
    public void Three_groups_get_welchs_analysis_of_variance()
    {
        double[][] groups =
        [
            [4.17, 5.58, 5.18, 6.11, 4.50, 4.61, 5.17, 4.53, 5.33, 5.14],
            [4.81, 4.17, 4.41, 3.59, 5.87, 3.83, 6.03, 4.89, 4.32, 4.69],
            [6.31, 5.12, 5.54, 5.50, 5.37, 5.29, 4.92, 6.15, 5.80, 5.26],
        ];
        PermutationResult test = SeveralGroups.Test(
            groups.SelectMany((values, label) => values.Select(value => new Replicate(0, label, value))),
            9999,
            new()
        );
        Expect.Within(0.01739, test.OfTheory, 1e-5);
        Assert.InRange(test.OfPermutations, 0.01, 0.03);
    }

    [Fact]
    public void A_slope_is_found_within_blocks_and_its_interval_covers_it_95_times_in_100()
    {
        var random = new Random(1);
        bool Covers(int trial)
        {
            // The blocks' own levels fall as the labels rise.
            Replicate Draw(int i) => new(i / 4, i, (2 * i) - (20 * (i / 4)) + Normal.Sample(random, 0, 1 + (i % 4)));
            var (lower, upper) = new BlockedSlope(new(Enumerable.Range(0, 12).Select(Draw))).Interval.Value;
            return lower < 2 && upper > 2;
        }
        Assert.InRange(Enumerable.Range(0, 2000).Count(Covers), 1860, 1940);
    }

    [Fact]
    public void A_group_of_one_has_no_test_and_equal_values_do_not_differ()
    {
        var lone = new BlockedSlope(new([new(0, 1, 5), new(0, 0, 1), new(0, 0, 2)]));
        Assert.Equal((3.5, null, null), (Math.Round(lone.Slope.Value, 9), lone.Interval, lone.Test(99, new())));
        Assert.Equal(
            1,
            new BlockedSlope(new([new(0, 1, 0.3), new(0, 1, 0.1 + 0.2), new(0, 0, 0.3), new(0, 0, 0.3)]))
                .Test(99, new())
                .P
        );
    }

    [Fact]
    public void Holm_multiplies_by_the_tests_left_and_keeps_their_order() =>
        Assert.Equal([0.375, null, 0.25, 0.375, 0.75], Holm.Adjust([0.125, null, 0.0625, 0.125, 0.75]));
}
