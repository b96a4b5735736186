using CsCheck;

namespace Coexist.Tests;

public class SampleCompletenessTests
{
    private static readonly Gen<int[]> SmallSamples = Gen.Int[1, 4].Array[1, 4];

    [Fact]
    public void Rarefaction_is_the_mean_over_every_subsample() =>
        SmallSamples.Holds(
            counts =>
            {
                var sample = new SampleCompleteness(counts.Select(count => (double)count));
                int[] visits = [.. counts.SelectMany((count, entry) => Enumerable.Repeat(entry, count))];
                foreach (var ofSize in Enumerable.Range(1, (1 << visits.Length) - 1).GroupBy(int.PopCount))
                {
                    int size = ofSize.Key;
                    int[] Drawn(int set) => [.. visits.Where((_, k) => ((set >> k) & 1) == 1)];
                    double[][] shares =
                    [
                        .. ofSize.Select(set =>
                            Drawn(set).CountBy(entry => entry).Select(each => (double)each.Value / size).ToArray()
                        ),
                    ];
                    double richness = shares.Average(own => own.Length);
                    Expect.Close(richness, sample.RichnessAt(size), 1e-12);
                    Expect.Close(
                        Math.Sqrt(shares.Average(own => Math.Pow(own.Length - richness, 2))),
                        sample.RichnessSpreadAt(size),
                        1e-7
                    );
                    Expect.Close(
                        Math.Exp(shares.Average(own => -own.Sum(p => p * Math.Log(p)))),
                        sample.Hill1At(size),
                        1e-12
                    );
                    Expect.Close(1 / shares.Average(own => own.Sum(p => p * p)), sample.Hill2At(size), 1e-12);
                }
            },
            count: 25
        );

    [Fact]
    public void What_coverage_lacks_is_the_gain_from_one_more_visit() =>
        Gen.Int[1, 300]
            .Array[2, 30]
            .Select(Gen.Double[0, 2])
            .Holds(each =>
            {
                var sample = new SampleCompleteness([1, 1, 2, .. each.Item1.Select(count => (double)count)]);
                double size = Math.Ceiling(each.Item2 * sample.Visits) + 1;
                Expect.Close(1 - sample.CoverageAt(size), sample.RichnessAt(size + 1) - sample.RichnessAt(size), 1e-8);
            });

    [Theory, InlineData(0.5), InlineData(0.9), InlineData(0.999)]
    public void The_visits_needed_give_the_coverage_asked_for(double coverage)
    {
        var sample = new SampleCompleteness([1, 1, 1, 1, 2, 2, 3, 9, 30]);
        Expect.Close(coverage, sample.CoverageAt(sample.SizeAtCoverage(coverage)), 1e-12);
    }

    [Fact]
    public void A_single_visit_and_a_huge_sample_have_finite_values()
    {
        foreach (
            SampleCompleteness sample in new SampleCompleteness[] { new([1]), new([1, 1]), new([9e8, 5e7, 1, 1, 1, 2]) }
        )
        {
            double twice = 2 * sample.Visits;
            double[] values =
            [
                sample.Coverage,
                sample.Chao1,
                sample.Hill1Asymptote,
                sample.Hill1At(twice),
                sample.Hill2At(twice),
                sample.SizeAtCoverage(0.99),
            ];
            Assert.All(values, value => Assert.True(double.IsFinite(value) && value > 0));
        }
    }

    [Theory, InlineData(0.5), InlineData(-1), InlineData(0), InlineData(double.NaN)]
    public void Other_numbers_than_counts_are_refused(double count) =>
        Assert.Throws<ArgumentException>(() => new SampleCompleteness([count]));
}
