using Coexist.Flows;
using Coexist.Networks;
using Coexist.Structure;

namespace Coexist.Studies;

/// <summary>
/// Li and Harte (2023): nestedness against the instability of maximum-entropy flows, over random topologies.
/// </summary>
internal static class MaxEntNestedness
{
    private static readonly Setting<int> Draws = Setting.Count(
        "draws",
        "The number of community matrices for each topology; by default 200, or 1000 at the paper's scale.",
        null,
        1,
        1_000_000
    );

    private static readonly (string Name, string Label, Func<Incidence, double?> Of)[] Measures =
    [
        ("dipole_moment", "Dipole moment", web => DipoleMoment.Of(web, web.EqualShares)),
        ("nodf", "NODF", Nodf.Of),
        ("temperature_nestedness", "N_T", Temperature.NestednessByDegree),
        ("discrepancy_nestedness", "N_d", web => Discrepancy.NestednessByDegree(web)),
    ];

    private static readonly (string Name, string Label)[] Instabilities =
    [
        ("instability", "Instability"),
        ("unstable_share", "Unstable share"),
    ];

    public static readonly Study Definition = new(
        "maxent-nestedness",
        "Does nestedness stabilise maximum-entropy flows (Li and Harte 2023)?",
        "--out results",
        [Draws],
        Design
    );

    private static Action<StudyTables> Design(StudyPlan plan)
    {
        int draws = plan.Use(Draws, 200, 1000);
        int largest = plan.IsPaper ? 20 : 10;
        int perSwap = plan.IsPaper ? 25 : 5;
        for (int cell = 0; cell < (largest - 2) * (largest - 2); cell++)
        {
            int rows = 3 + (cell / (largest - 2));
            int columns = 3 + (cell % (largest - 2));
            plan.Add(
                $"{rows} × {columns}",
                rows * columns * ((rows * columns) + (1.5 * Math.Pow(Math.Min(rows, columns), 2))),
                run => Topologies(rows, columns, perSwap, draws, run)
            );
        }
        foreach (
            BipartiteNetwork web in plan.Networks<BipartiteNetwork>(
                "weighted two-level webs",
                web => web.IsWeighted,
                400,
                300,
                required: false
            )
        )
        {
            plan.Add(web.Name, web.Links.Count, _ =>
                [
                    Table
                        .Of(
                            "flow_errors",
                            "Observed against maximum-entropy flows",
                            web.Links.Zip(EnergyFlows.ForObservedMargins(web).Log10Errors)
                                .Where(link => link.Second is not null)
                        )
                        .With("network", "its name", _ => web.Name)
                        .With("resource", "the row species", link => web.Species[link.First.From])
                        .With("consumer", "the column species", link => web.Species[link.First.To])
                        .With("log10_error", "log₁₀(observed / model)", link => link.Second),
                ]
            );
        }
        return Summarise;
    }

    private static Table[] Topologies(int rows, int columns, int perSwap, int draws, Execution run)
    {
        var webs = run.Map("Drawing topologies", (int)Math.Round(0.4 * rows * columns * perSwap), k =>
        {
            Execution own = run.Inner("topology", k);
            Incidence web = new StaircaseWeb(rows, columns, k / perSwap).DrawLinks(own);
            var (instability, share) = EnergyFlows.Instability(
                MaxEnt.Positive(web, web.EqualShares),
                rows,
                web.Size,
                new() { Draws = draws },
                own
            );
            return (
                Swaps: k / perSwap,
                Nestedness: Array.ConvertAll(Measures, measure => measure.Of(web)),
                Instability: new double?[] { instability.Mean, share }
            );
        });
        Table correlations = Table
            .Of(
                "correlations",
                "Nestedness against instability at each size",
                from m in Enumerable.Range(0, Measures.Length)
                from i in Enumerable.Range(0, Instabilities.Length)
                select (m, i, Fit: Charts.Fit(webs.Select(web => (web.Nestedness[m], web.Instability[i]))))
            )
            .With("rows", "resources", _ => rows)
            .With("columns", "consumers", _ => columns)
            .With("nestedness", "the measure of nestedness", pair => Measures[pair.m].Name)
            .With("instability", "the measure of instability", pair => Instabilities[pair.i].Name)
            .With("correlation", "Pearson's r over the topologies", pair => pair.Fit?.Correlation)
            .With("p", "its two-sided p-value", pair => pair.Fit?.P)
            .With("topologies", "the number of topologies", _ => webs.Length);
        if ((rows, columns) != (10, 6))
            return [correlations];
        var scatter = Table
            .Of("topologies", "The topologies of 10 resources and 6 consumers", webs)
            .With("swaps", "links moved from perfect nestedness", web => web.Swaps);
        foreach (var (m, measure) in Measures.Index())
            scatter.With(measure.Name, measure.Label, web => web.Nestedness[m]);
        foreach (var (i, measure) in Instabilities.Index())
            scatter.With(measure.Name, measure.Label, web => web.Instability[i]);
        return [correlations, scatter];
    }

    private static void Summarise(StudyTables tables)
    {
        Result result = tables.Summary;
        const string Constant = "the measure does not vary over the topologies";
        TableRow[] all = tables.Rows("correlations", ("correlation", Constant));
        TableRow[] scatter = tables.Rows("topologies");
        TableRow[] errors = tables.Rows("flow_errors");
        TableRow[] Of(string nestedness, string instability = "instability") =>
            [.. all.Where(row => row.Text("nestedness") == nestedness && row.Text("instability") == instability)];
        Section section = result.Section("Does nestedness go with stability?", Source.LiHarte);
        foreach (var (name, label, _) in Measures)
        {
            TableRow[] own = [.. Of(name).Where(row => row["rows"] + row["columns"] > 6)];
            section
                .Add(
                    $"{name}_correlation",
                    $"r, {label}",
                    "−1 to 1",
                    "with instability; mean over the sizes but 3 × 3",
                    own.Average(row => row["correlation"]),
                    Constant
                )
                .Detail($"{name}_correlation_lowest", "from", "the lowest of those", own.Min(row => row["correlation"]))
                .Detail($"{name}_correlation_highest", "to", "the highest of those", own.Max(row => row["correlation"]))
                .Detail(
                    $"{name}_correlation_10_by_6",
                    "at 10 × 6",
                    "at 10 resources and 6 consumers",
                    own.Where(row => row["rows"] == 10 && row["columns"] == 6).Max(row => row["correlation"])
                );
        }
        result.Findings.Add(
            "Instability correlates with the dipole moment at r from "
                + $"{Readable.Number(result["dipole_moment_correlation_lowest"], 2)} to "
                + $"{Readable.Number(result["dipole_moment_correlation_highest"], 2)} over the sizes, 3 × 3 aside."
        );
        result.Methods.Add(
            "Random staircase topologies with 0 to 0.4RC swaps were given maximum-entropy flows under equal "
                + "margins, and their nestedness, packed by degree, was correlated with their instability "
                + $"({Source.LiHarte.Short})."
        );
        result.Figures.Add(
            new(
                "correlations",
                "Pearson's r between each measure of nestedness and each measure of instability, by size.",
                () =>
                    [
                        .. from instability in Instabilities
                        from measure in Measures
                        where all.Length > 0
                        select Charts.Heat(
                            "Consumers",
                            "Resources",
                            Of(measure.Name, instability.Name)
                                .Select(row => (row.Number("columns"), row.Number("rows"), row["correlation"])),
                            new("r", -1, 1)
                        ) with
                        {
                            Title = $"{measure.Label}: {instability.Label.ToLowerInvariant()}",
                        },
                    ],
                4,
                340,
                290
            )
        );
        result.Figures.Add(
            new(
                "scatter",
                "Instability against nestedness for the topologies of 10 resources and 6 consumers.",
                () =>
                    [
                        .. Measures.Select(measure =>
                            Charts.Scatter(
                                measure.Label,
                                "Instability",
                                scatter.Select(row => (row[measure.Name], row["instability"]))
                            )
                        ),
                    ],
                2,
                420,
                320
            )
        );
        if (errors.Length > 0)
            FlowAnalysis.AddErrors(result, [.. errors.Select(row => row.Number("log10_error"))], "");
    }
}
