using Coexist.Statistics;

namespace Coexist.Studies;

/// <summary>Rohr et al. (2014): how near real architectures come to the most persistent one.</summary>
internal static class StructuralStability
{
    private static readonly Setting<int> Architectures = Setting.Count(
        "architectures",
        "The number of resampled webs for each network; by default 12 on a thinned grid, or 250 at the paper's scale.",
        null,
        3,
        2000
    );
    private static readonly Setting<double[]> Rhos = Setting.List(
        CommunitySetup.Rho with
        {
            Default = "0.2,0.4,0.6",
        },
        "A,B"
    );

    public static readonly Study Definition = new(
        "structural-stability",
        "Are real architectures near the most persistent one (Rohr et al. 2014)?",
        "--networks examples/webs",
        [Architectures, Rhos],
        Design
    );

    private static Action<StudyTables> Design(StudyPlan plan)
    {
        var options = new ScanOptions
        {
            Architectures = plan.Use(Architectures, 12, 250),
            Thinning = plan.IsPaper ? 1 : 2,
        };
        double[] rhos = [.. plan.Use(Rhos, [], []).Distinct()];
        foreach (
            BipartiteNetwork web in plan.Networks<BipartiteNetwork>(
                "mutualistic webs with three or more species in each guild",
                web => web is { Kind: NetworkKind.Mutualistic, RowCount: > 2, ColumnCount: > 2 },
                16,
                100,
                required: true
            )
        )
        {
            double? observed = Mutualism.ObservedTradeOff(web);
            double nestedness = Nestedness.Nodf(web) / 100;
            foreach (double rho in rhos)
            {
                plan.Add(
                    $"{web.Name}, ρ = {rho}",
                    web.Species.Count * (1 + Math.Pow(web.Species.Count / 300.0, 2)),
                    run =>
                    {
                        ArchitectureScan scan = ArchitectureScan.Of(web, options with { Rho = rho }, run);
                        return
                        [
                            Table
                                .Of("net_effects", "The net effect in each network", [scan])
                                .With("network", "its name", _ => web.Name)
                                .With("rho", "the competition within guilds", _ => rho)
                                .With("nestedness", "its NODF, from 0 to 1", _ => nestedness)
                                .With("delta", "its observed trade-off, or else 0.5", _ => observed ?? 0.5)
                                .With("delta_observed", "whether δ comes from weights", _ => observed is not null)
                                .With("net_effect_share", "how near the best architecture it is, from the worst", _ =>
                                    scan.NetEffectShare(nestedness, observed ?? 0.5)
                                )
                                .With("r_squared", "of the scan's regression", _ => scan.Fit.RSquared)
                                .With("likelihood_ratio", "what architecture adds to η", _ => scan.LikelihoodRatio)
                                .With("trials_fitted", "trials in the regression", _ =>
                                    scan.Trials.Count(trial => trial.Perturbation.IsUsable)
                                ),
                        ];
                    }
                );
            }
        }
        return Summarise;
    }

    private static void Summarise(StudyTables tables)
    {
        Result result = tables.Summary;
        const string NoFit = "the regression is singular or separated";
        TableRow[] rows = tables.Rows("net_effects", ("net_effect_share", NoFit));

        // The paper's test is on webs with an observed trade-off; binary ones join it only if there are no others.
        TableRow[] weighted = [.. rows.Where(row => row.Cell("delta_observed") is true)];
        TableRow[] tested = weighted.Length > 0 ? weighted : rows;
        if (weighted.Length < rows.Length)
        {
            result.Note(
                "Webs without weights are judged at δ = "
                    + $"0.5{(weighted.Length > 0 ? ", and left out of the binomial test" : "")}."
            );
        }
        var tests = tested
            .GroupBy(row => row.Number("rho"), row => row["net_effect_share"])
            .Select(group => (Rho: group.Key, Shares: group.OfType<double>().ToArray()))
            .Where(test => test.Shares.Length > 0)
            .Select(test => (test.Rho, test.Shares, Above: test.Shares.Count(share => share > 0.5)))
            .ToArray();
        result.Add(
            Table
                .Of("binomial_tests", "Networks with more than half the largest effect", tests)
                .With("rho", "the competition within guilds", test => test.Rho)
                .With("networks", "networks tested", test => test.Shares.Length)
                .With("above_half", "those above half", test => test.Above)
                .With("mean_share", "their mean share", test => test.Shares.Average())
                .With("p", "one-sided binomial p-value", test =>
                    SignificanceTests.BinomialAtLeast(test.Above, test.Shares.Length)
                )
                .Previewing("rho", "networks", "above_half", "mean_share", "p")
        );
        result
            .Section("Do real architectures come near the best?", Source.Rohr)
            .Add("network_count", "Networks", "", "given and used", rows.DistinctBy(row => row.Text("network")).Count())
            .Add(
                "mean_net_effect_share",
                "Mean net effect share",
                "0 to 1",
                "over the networks tested and the values of ρ",
                tested.Average(row => row["net_effect_share"]),
                NoFit
            )
            .Add("mean_r_squared", "Mean R²", "at most 1", "of the regressions", rows.Average(row => row["r_squared"]));
        result.Findings.AddRange(
            tests.Select(test =>
                $"At ρ = {test.Rho}, {test.Above} of {test.Shares.Length} networks have more than half the largest "
                + "effect (one-sided p = "
                + $"{Readable.Number(SignificanceTests.BinomialAtLeast(test.Above, test.Shares.Length), 2)})."
            )
        );
        result.Methods.Add(
            "For each web, architectures of other nestedness, trade-off and strength were perturbed around their "
                + "structural vectors with h = 0.1, and the observed architecture's share of the largest fitted "
                + $"effect was tested against one half ({Source.Rohr.Short})."
        );
        result.Figures.Add(
            new("net_effects", "Each network's share of the largest effect of architecture, in rising order.", () =>
                [
                    new(
                        "Networks, ranked",
                        "Net effect share",
                        [
                            new Rule(0.5, false, Colours.Grey),
                            .. tests.Select(
                                (test, k) =>
                                    new Dots(
                                        test.Shares.Order().Select((share, rank) => (rank + 1.0, share)),
                                        Colours.Series(k),
                                        $"ρ = {test.Rho}"
                                    )
                            ),
                        ]
                    )
                    {
                        YRange = (-0.03, 1.03),
                    },
                ]
            )
        );
        result.Figures.Add(
            new(
                "net_effect_against_architecture",
                "The share against the observed nestedness and trade-off, over all values of ρ.",
                () =>
                    [
                        .. new[] { ("nestedness", "Nestedness (NODF / 100)"), ("delta", "Trade-off δ") }.Select(axis =>
                            Charts.Scatter(
                                axis.Item2,
                                "Net effect share",
                                tested.Select(row => (row[axis.Item1], row["net_effect_share"]))
                            )
                        ),
                    ]
            )
        );
    }
}
