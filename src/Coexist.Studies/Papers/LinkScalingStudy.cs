using Coexist.Statistics;

namespace Coexist.Studies;

/// <summary>
/// Carpentier et al. (2021): what the link exponent b says about robustness and stability, in mutualistic and trophic
/// networks.
/// </summary>
internal static class LinkScalingStudy
{
    private const string TooFew = "the networks are too few, or do not differ in this";

    private static readonly Setting<int> Runs = ExtinctionAnalysis.Runs with
    {
        Default = null,
        Help = "The number of times each web is taken apart; by default 500, or 10000 at the paper's scale.",
    };
    private static readonly Setting<int> Draws = Setting.Count(
        "draws",
        "The number of random community matrices; by default 50, or 1000 at the paper's scale.",
        null,
        2,
        1_000_000
    );

    public static readonly Study Definition = new(
        "link-scaling",
        "What does the link exponent say about robustness and stability (Carpentier et al. 2021)?",
        "--networks examples/webs",
        [Runs, Draws],
        Design
    );

    private static Action<StudyTables> Design(StudyPlan plan)
    {
        int runs = plan.Use(Runs, 500, 10_000);
        int draws = plan.Use(Draws, 50, 1000);
        Network[] networks = plan.Networks<Network>(
            "webs of more than two species",
            network => LinkScaling.Exponent(network) > 0,
            400,
            300,
            required: true
        );
        foreach (Network network in networks)
        {
            plan.Add(
                network.Name,
                network.Links.Count
                    + network.Species.Count
                    + (network is FoodWeb ? Math.Pow(network.Species.Count, 3) / 100 : 0),
                run => [Row(network, runs, draws, run)]
            );
        }
        Sampled[] Of(string type) =>
            [
                .. networks
                    .Where(network => Type(network) == type)
                    .Select(network => new Sampled(
                        network.Species.Count,
                        network.Links.Count,
                        LinkScaling.Exponent(network) ?? 0
                    )),
            ];
        Sampled[] mutualistic = Of("mutualistic");
        Sampled[] trophic = Of("trophic");
        for (int size = 20; size <= Math.Min(190, Math.Min(mutualistic.Length, trophic.Length)); size += 10)
        {
            int drawn = size;
            plan.Add($"subsamples of {size}", 10.0 * size, run =>
                [SubsampleTests.Of(mutualistic, trophic, drawn, run)]
            );
        }
        if (Math.Min(mutualistic.Length, trophic.Length) < 20)
            plan.Summary.Note("The subsampled tests need 20 mutualistic and 20 trophic networks, and are left out.");
        return Summarise;
    }

    private static string Type(Network network) => network.Kind == NetworkKind.Mutualistic ? "mutualistic" : "trophic";

    private static Table Row(Network network, int runs, int draws, Execution run)
    {
        Summary leading = LocalStability.LeadingEigenvalue(network, draws, run);
        Table<Network> table = Table
            .Of("networks", "The networks", [network])
            .With("network", "its name", _ => network.Name)
            .With("type", "mutualistic or trophic", Type)
            .With("species", "its species", _ => network.Species.Count)
            .With("links", "its links", _ => network.Links.Count)
            .With("link_exponent", "b", _ => LinkScaling.Exponent(network))
            .With("leading_eigenvalue", "mean over random strengths", _ => leading.Mean)
            .With("predicted_leading_eigenvalue", "by Eq. 7 or 8", _ => LocalStability.Predicted(network));
        foreach (var (ending, basal) in new[] { ("", false), ("_basal", true) })
        {
            Decomposition found = Decomposition.Of(network, new() { Runs = runs, BasalAreIndependent = basal }, run);
            string scenario = basal ? ", with basal species independent" : "";
            table
                .With($"robustness{ending}", $"observed{scenario}", _ => found.Robustness?.Mean)
                .With($"predicted_robustness{ending}", $"by Eq. 5{scenario}", _ => found.PredictedRobustness)
                .With($"fitted_r_squared{ending}", $"of L = aS^b{scenario}", _ => found.FittedLaw?.RSquared)
                .With($"law_r_squared{ending}", $"of L = (S/2)^b{scenario}", _ => found.LawRSquared)
                .With($"loss_r_squared{ending}", $"of Eq. 4{scenario}", _ => found.LossRSquared);
        }
        return table;
    }

    private static void Summarise(StudyTables tables)
    {
        Result result = tables.Summary;
        TableRow[] rows = tables.Rows("networks", ("fitted_r_squared", "the web comes apart in one step"));
        TableRow[] tests = tables.Rows("subsample_tests", ("mean_p", "the samples do not vary"));
        var types = rows.GroupBy(row => row.Text("type")).OrderBy(type => type.Key, StringComparer.Ordinal).ToArray();
        Section section = result
            .Section("How well does b predict?", Source.Carpentier)
            .Add("network_count", "Networks", "", "given and used", rows.Length);
        foreach (
            var (name, label) in new[]
            {
                ("fitted", "L = aS^b"),
                ("law", "L = (S/2)^b"),
                ("loss", "species lost (Eq. 4)"),
            }
        )
        {
            section
                .Add(
                    $"mean_{name}_r_squared",
                    $"Mean R², {label}",
                    "at most 1",
                    "within networks",
                    rows.Average(row => row[$"{name}_r_squared"]),
                    TooFew
                )
                .Detail(
                    $"mean_{name}_r_squared_basal",
                    "with basal species independent",
                    "the same in the second scenario",
                    rows.Average(row => row[$"{name}_r_squared_basal"])
                );
        }
        section
            .Add(
                "robustness_r_squared",
                "R², robustness",
                "at most 1",
                "of Eq. 5 across networks, without fitting",
                Explained(rows, "robustness")
            )
            .Detail(
                "robustness_r_squared_basal",
                "with basal species independent",
                "the same in the second scenario",
                Explained(rows, "robustness_basal")
            );
        foreach (var type in types)
            AddType(result, type.Key, [.. type]);
        result.Methods.Add(
            "Each web was taken apart at random under both scenarios, and its leading eigenvalue averaged over "
                + "half-normal strengths; both were set against the predictions from b = log L / log(S/2) "
                + $"({Source.Carpentier.Short})."
        );
        Panel ByType(string x, string xLabel, string y, string yLabel, bool diagonal = false) =>
            new(
                xLabel,
                yLabel,
                [
                    new Line(
                        diagonal && rows.Length > 0
                            ? new[] { rows.Min(row => row[x]) ?? 0, rows.Max(row => row[x]) ?? 0 }.Select(end =>
                                (end, end)
                            )
                            : [],
                        Colours.Grey,
                        "equal",
                        true,
                        1
                    ),
                    .. types.Select(
                        (type, k) =>
                            new Dots(Charts.Known(type.Select(row => (row[x], row[y]))), Colours.Series(k), type.Key, 5)
                    ),
                ]
            );
        result.Figures.Add(
            new(
                "exponents",
                "The link exponent by type of network, and against size.",
                () =>
                    [
                        .. types.Select(type =>
                            Charts.Histogram(
                                "Link exponent b",
                                "Networks",
                                [.. type.Select(row => row.Number("link_exponent"))]
                            ) with
                            {
                                Title = type.Key,
                            }
                        ),
                        ByType("species", "Species", "link_exponent", "Link exponent b") with
                        {
                            LogX = true,
                        },
                    ],
                Width: 360,
                Height: 320
            )
        );
        result.Figures.Add(
            new(
                "predictions",
                "Observed against predicted robustness and leading eigenvalue.",
                () =>
                    [
                        ByType("predicted_robustness", "Predicted robustness", "robustness", "Robustness", true),
                        ByType(
                            "predicted_robustness_basal",
                            "Predicted robustness",
                            "robustness_basal",
                            "Robustness",
                            true
                        ) with
                        {
                            Title = "Basal species independent",
                        },
                        ByType(
                            "predicted_leading_eigenvalue",
                            "Predicted leading eigenvalue",
                            "leading_eigenvalue",
                            "Leading eigenvalue",
                            true
                        ),
                    ],
                Width: 360,
                Height: 360
            )
        );
        result.Figures.Add(
            new("trade_off", "The leading eigenvalue against robustness: the higher, the less stable.", () =>
                [ByType("robustness", "Robustness", "leading_eigenvalue", "Leading eigenvalue") with { LogY = true }]
            )
        );
        if (tests.Length > 0)
            result.Figures.Add(SubsampleTests.Figure(tests));
    }

    private static double? Explained(TableRow[] rows, string column) =>
        Charts.Known(rows.Select(row => (row[column], row[$"predicted_{column}"]))) is var pairs
            ? Sample.Determination([.. pairs.Select(pair => pair.X)], [.. pairs.Select(pair => pair.Y)])
            : null;

    private static void AddType(Result result, string type, TableRow[] rows)
    {
        double[] b = [.. rows.Select(row => row.Number("link_exponent"))];
        double[] species = [.. rows.Select(row => row.Number("species"))];
        double? Correlation(string x, string y) => Charts.Fit(rows.Select(row => (row[x], row[y])))?.Correlation;
        result
            .Section($"And in the {type} networks?", Source.Carpentier)
            .Add($"{type}_count", "Networks", "", "of this type", rows.Length)
            .Add($"{type}_mean_exponent", "Mean b", "usually 1 to 2", "the link exponent", b.Average())
            .Detail(
                $"{type}_exponent_variance",
                "variance",
                "of b",
                b.Length > 1 ? Moments.Of(b).Variance : null,
                TooFew
            )
            .Detail(
                $"{type}_exponent_slope",
                "slope on species",
                "of b against the number of species",
                Sample.Line(species, b)?.Slope,
                TooFew
            )
            .Add(
                $"{type}_across_slope",
                "Slope across networks",
                "",
                "of log L on log S, from the exponents (Eq. 6)",
                LinkScaling.AcrossNetworks(species, b),
                TooFew
            )
            .Add(
                $"{type}_stability_r_squared",
                "R², leading eigenvalue",
                "at most 1",
                "of Eq. 7 or 8, without fitting",
                Explained(rows, "leading_eigenvalue")
            )
            .Detail(
                $"{type}_stability_correlation",
                "r",
                "between predicted and observed",
                Correlation("predicted_leading_eigenvalue", "leading_eigenvalue")
            )
            .Add(
                $"{type}_trade_off_correlation",
                "Trade-off",
                "−1 to 1",
                "r of robustness and leading eigenvalue",
                Correlation("robustness", "leading_eigenvalue")
            );
        result.Findings.Add(
            $"The {Wording.Count(rows.Length, $"{type} network")} have a mean b of {Readable.Number(b.Average(), 3)}"
                + (
                    result[$"{type}_trade_off_correlation"] is { } r
                        ? $"; their robustness and leading eigenvalue correlate at r = {Readable.Number(r, 2)}."
                        : "."
                )
        );
    }
}
