using Coexist.Numerics;
using Coexist.Statistics;

namespace Coexist.Studies;

/// <summary>What the subsampled tests need of a network.</summary>
internal readonly record struct Sampled(double Species, double Links, double Exponent);

/// <summary>
/// Carpentier et al.'s tests of mutualistic against trophic networks, on 100 subsamples of equal size from each.
/// </summary>
internal static class SubsampleTests
{
    private const int Repeats = 100;

    public static Table Of(Sampled[] mutualistic, Sampled[] trophic, int size, Execution run)
    {
        RandomStream random = run.Stream("subsamples");
        Sampled[] Draw(Sampled[] all) => [.. random.Permutation(all.Length).Take(size).Select(i => all[i])];
        (Sampled[] Mutualistic, Sampled[] Trophic)[] pairs =
        [
            .. Enumerable.Range(0, Repeats).Select(_ => (Draw(mutualistic), Draw(trophic))),
        ];
        var tests = new List<(string Quantity, string Test, double?[] P)>();
        foreach (
            var (quantity, value) in new (string, Func<Sampled, double>)[]
            {
                ("link_exponent", network => network.Exponent),
                ("species", network => network.Species),
            }
        )
        {
            (double[] A, double[] B)[] samples =
            [
                .. pairs.Select(pair =>
                    (pair.Mutualistic.Select(value).ToArray(), pair.Trophic.Select(value).ToArray())
                ),
            ];
            tests.Add(
                (
                    quantity,
                    "kolmogorov-smirnov",
                    [.. samples.Select(own => SignificanceTests.KolmogorovSmirnov(own.A, own.B))]
                )
            );
            tests.Add((quantity, "levene", [.. samples.Select(own => SignificanceTests.Levene(own.A, own.B))]));
            tests.Add((quantity, "welch", [.. samples.Select(own => SignificanceTests.Welch(own.A, own.B))]));
            tests.Add(
                (
                    $"mean_{quantity}",
                    "shapiro-wilk",
                    [
                        SignificanceTests.ShapiroWilk([.. samples.Select(own => own.A.Average())]),
                        SignificanceTests.ShapiroWilk([.. samples.Select(own => own.B.Average())]),
                    ]
                )
            );
        }
        foreach (
            var (quantity, point) in new (string, Func<Sampled, (double?, double?)>)[]
            {
                ("exponent_slope", network => (network.Species, network.Exponent)),
                ("across_slope", network => (Math.Log(network.Species), Math.Log(network.Links))),
            }
        )
        {
            double[] Slopes(IEnumerable<Sampled[]> samples) =>
                [.. samples.Select(sample => Charts.Fit(sample.Select(point))?.Slope).OfType<double>()];
            tests.Add(
                (
                    quantity,
                    "welch",
                    [
                        SignificanceTests.Welch(
                            Slopes(pairs.Select(pair => pair.Mutualistic)),
                            Slopes(pairs.Select(pair => pair.Trophic))
                        ),
                    ]
                )
            );
        }
        return Table
            .Of("subsample_tests", "Mutualistic against trophic networks, in subsamples", tests)
            .With("sample_size", "networks drawn of each type", _ => size)
            .With("quantity", "what is compared", test => test.Quantity)
            .With(
                "test",
                "the test; Shapiro–Wilk is on the subsamples' means of each type, and slopes are compared "
                    + "across subsamples",
                test => test.Test
            )
            .With("mean_p", "the mean p-value", test => test.P.Average())
            .With("significant_share", "the share of p-values at or below 0.05", test =>
                test.P.Average(p => p <= 0.05 ? 1 : 0)
            );
    }

    public static Figure Figure(TableRow[] tests) =>
        new(
            "subsample_tests",
            "The mean p-value of three tests between mutualistic and trophic networks, against the "
                + "number drawn of each.",
            () =>
                [
                    .. new[] { ("link_exponent", "Link exponent b"), ("species", "Number of species") }.Select(
                        quantity => new Panel(
                            "Networks of each type",
                            "Mean p-value",
                            [
                                new Rule(0.05, false, Colours.Grey),
                                .. tests
                                    .Where(row => row.Text("quantity") == quantity.Item1)
                                    .GroupBy(row => row.Text("test"), row => (row["sample_size"], row["mean_p"]))
                                    .SelectMany(
                                        (test, k) =>
                                            new Mark[]
                                            {
                                                new Line(Charts.Known(test), Colours.Series(k), test.Key),
                                                new Dots(Charts.Known(test), Colours.Series(k)),
                                            }
                                    ),
                            ]
                        )
                        {
                            Title = quantity.Item2,
                        }
                    ),
                ]
        );
}
