namespace Coexist.Studies;

/// <summary>The regimes of the hybrid-architectures study, and its figures.</summary>
internal static class HybridSummary
{
    private static readonly string[] Patterns = HybridArchitectures.Patterns;

    public static void Fill(StudyTables tables)
    {
        Result result = tables.Summary;
        TableRow[] ensembles = tables.Rows("ensembles", ("log10_feasibility_se", "the matrices were singular"));
        TableRow[] single = tables.Rows("trade_off", ("log10_feasibility", "the matrix was singular"));
        TableRow[] networks = tables.Rows("networks", ("modularity_z", "the degrees allow no other value"));
        Regime[] regimes =
        [
            .. ensembles
                .GroupBy(row =>
                    (Omega: row.Number("omega"), Size: row.Number("guild_size"), Connectance: row.Number("connectance"))
                )
                .Select(cell =>
                {
                    TableRow best = cell.MaxBy(row => row["log10_feasibility"]);
                    return new Regime(
                        cell.Key.Omega,
                        cell.Key.Size,
                        cell.Key.Connectance,
                        best.Text("pattern"),
                        cell.MaxBy(row => row["stability_margin"]).Text("pattern"),
                        best["stability_margin"] > 0
                    );
                }),
        ];
        Regime[] main = [.. regimes.Where(regime => regime.Omega > 0)];
        result.Add(
            Table
                .Of("regimes", "The best pattern at each size and connectance", regimes)
                .With("omega", "the competition within guilds", cell => cell.Omega)
                .With("guild_size", "species in each guild", cell => cell.Size)
                .With("connectance", "the connectance", cell => cell.Connectance)
                .With("most_feasible", "the pattern with the highest mean log₁₀ Θ", cell => cell.MostFeasible)
                .With("most_stable", "the pattern with the highest mean margin", cell => cell.MostStable)
                .With("stable", "whether the most feasible pattern's mean margin is positive", cell => cell.Stable)
        );
        Section section = result.Section("Which pattern is most feasible, with competition?", Source.Lampo);
        foreach (string pattern in Patterns)
        {
            section.Add(
                $"{pattern.Replace('-', '_')}_regime_share",
                $"Share {pattern}",
                "0 to 1",
                "of the sizes and connectances",
                Share(main, cell => cell.MostFeasible == pattern),
                "no task succeeded"
            );
        }
        section
            .Add(
                "modular_most_stable_share",
                "Modular is most stable",
                "0 to 1",
                "share of the sizes and connectances",
                Share(main, cell => cell.MostStable == "modular")
            )
            .Add(
                "unstable_regime_share",
                "Unstable",
                "0 to 1",
                "share where the most feasible pattern is unstable on average",
                Share(main, cell => !cell.Stable)
            );
        result.Findings.Add(
            $"In {Readable.Percent(result["unstable_regime_share"])} of the diagram the most feasible pattern is "
                + "unstable, so that its feasibility describes no community that persists."
        );
        result.Methods.Add(
            $"Nested, in-block nested and modular webs were generated ({result.Cite(Source.SoleRibalta)}) over a "
                + $"grid of sizes and connectances, with γ = 0.13 and ω = 0.01 or 0 ({Source.Lampo.Short}). "
                + "Patterns were ranked by their mean log feasibility and mean margin."
        );
        result.Figures.Add(
            new(
                "trade_off",
                "Feasibility against stability for single webs with 20 species per guild and connectance 0.2.",
                () =>
                    [
                        .. single
                            .GroupBy(row => row.Number("omega"))
                            .Select(own => new Panel(
                                "Stability margin",
                                "log₁₀ feasibility",
                                [
                                    .. own.GroupBy(row => row.Text("pattern"))
                                        .Select(
                                            (rows, k) =>
                                                new Dots(
                                                    Charts.Known(
                                                        rows.Select(row =>
                                                            (row["stability_margin"], row["log10_feasibility"])
                                                        )
                                                    ),
                                                    Colours.Series(k),
                                                    rows.Key
                                                )
                                        ),
                                ]
                            )
                            {
                                Title = $"ω = {own.Key}",
                            }),
                    ]
            )
        );
        result.Figures.Add(
            new(
                "by_connectance",
                "Mean feasibility and stability against connectance, with 60 species per guild and competition.",
                () =>
                    [
                        .. new[]
                        {
                            ("log10_feasibility", "log₁₀ feasibility"),
                            ("stability_margin", "Stability margin"),
                        }.Select(axis => new Panel(
                            "Connectance",
                            axis.Item2,
                            [
                                new Rule(0, false, Colours.Grey),
                                .. ensembles
                                    .Where(row => row["guild_size"] == 60 && row["omega"] > 0)
                                    .GroupBy(row => row.Text("pattern"))
                                    .Select(
                                        (rows, k) =>
                                            new Line(
                                                Charts.Known(rows.Select(row => (row["connectance"], row[axis.Item1]))),
                                                Colours.Series(k),
                                                rows.Key
                                            )
                                    ),
                            ]
                        )),
                    ]
            )
        );
        result.Figures.Add(
            new(
                "regimes",
                "The most feasible pattern at each size and connectance. "
                    + "It is unstable in the pale cells, beyond the black line. Dots are the given networks.",
                () => [.. regimes.GroupBy(cell => cell.Omega).Select(cells => Diagram([.. cells], networks))],
                Width: 520,
                Height: 440
            )
        );
        if (networks.Length > 0 && main.Length > 0)
            AddNetworks(result, networks, main);
    }

    private static double? Share<T>(T[] items, Func<T, bool> counted) =>
        items.Length == 0 ? null : items.Count(counted) / (double)items.Length;

    private static void AddNetworks(Result result, TableRow[] networks, Regime[] regimes)
    {
        bool Within(TableRow row) =>
            row["guild_size"] >= regimes.Min(cell => cell.Size)
            && row["guild_size"] <= regimes.Max(cell => cell.Size)
            && row["connectance"] >= regimes.Min(cell => cell.Connectance)
            && row["connectance"] <= regimes.Max(cell => cell.Connectance);
        var placed = networks
            .Where(Within)
            .Select(row =>
                (
                    Name: row.Text("network"),
                    Cell: regimes
                        .OrderBy(cell =>
                            (
                                Math.Abs(cell.Size - row.Number("guild_size")),
                                Math.Abs(cell.Connectance - row.Number("connectance"))
                            )
                        )
                        .First()
                )
            )
            .ToArray();
        result.Add(
            Table
                .Of("network_regimes", "The networks that lie within the diagram", placed)
                .With("network", "its name", row => row.Name)
                .With("most_feasible", "the regime of the nearest cell", row => row.Cell.MostFeasible)
                .With("stable", "whether that cell is stable", row => row.Cell.Stable)
        );
        Section section = result
            .Section("Where do the given networks lie?", Source.Lampo)
            .Add("network_count", "Networks", "", "given and used", networks.Length)
            .Add("networks_in_diagram", "Within the diagram", "", "by size and connectance", placed.Length)
            .Add(
                "hybrid_regime_share",
                "Outside the modular regime",
                "0 to 1",
                "share of those: the paper's regimes (a) and (b)",
                Share(placed, row => row.Cell.MostFeasible != "modular"),
                "no network lies within the diagram"
            )
            .Add(
                "in_block_dominant_share",
                "In-block nested",
                "0 to 1",
                "share of all in which that pattern scores highest",
                Share(networks, row => row.Text("dominant_pattern") == "in-block-nested")
            );
        foreach (Measure measure in new[] { NestedBlocks.Corrected, Modules.Binary, NestedBlocks.Measure })
        {
            section.Add(
                $"{measure.Name}_significant_share",
                $"{measure.Label} significant",
                "0 to 1",
                "share with p ≤ 0.05 under Curveball",
                Share(networks, row => row[$"{measure.Name}_p_greater"] <= 0.05),
                from: Source.Strona
            );
        }
        result.Findings.Add(
            $"In-block nestedness is the highest score in {Readable.Percent(result["in_block_dominant_share"])} of "
                + "the networks, and higher than their degrees explain in "
                + $"{Readable.Percent(result["in_block_nestedness_significant_share"])}."
        );
        result.Figures.Add(
            Charts.Ternary([
                .. networks
                    .Select(row =>
                        StructureAnalysis.Shares(
                            row["corrected_nestedness"] ?? 0,
                            row["modularity"] ?? 0,
                            row["in_block_nestedness"] ?? 0
                        )
                    )
                    .OfType<(double, double, double)>(),
            ])
        );
    }

    private static Panel Diagram(Regime[] cells, TableRow[] networks)
    {
        var grid = new Grid([.. cells.Select(cell => (cell.Connectance, cell.Size))]);
        Boxes Region(int k, bool stable) =>
            new(
                cells
                    .Where(cell => cell.MostFeasible == Patterns[k] && cell.Stable == stable)
                    .Select(cell => grid.Cell((cell.Connectance, cell.Size))),
                stable ? Colours.Series(k) : Colours.Faint(Colours.Series(k)),
                stable || !cells.Any(cell => cell.Stable && cell.MostFeasible == Patterns[k]) ? Patterns[k] : ""
            );
        return grid.Panel(
            "Connectance",
            "Species per guild",
            [
                .. Enumerable.Range(0, 6).Select(k => Region(k / 2, k % 2 == 0)),
                new Strokes(
                    grid.Boundary(cells.Where(cell => cell.Stable).Select(cell => (cell.Connectance, cell.Size))),
                    Label: "limit of stability",
                    Weight: 2
                ),
                new Dots(
                    networks.Select(row => (row.Number("connectance"), row.Number("guild_size"))),
                    Colours.Ink,
                    Size: 5
                ),
            ]
        ) with
        {
            Title = $"ω = {cells[0].Omega}",
        };
    }

    private sealed record Regime(
        double Omega,
        double Size,
        double Connectance,
        string MostFeasible,
        string MostStable,
        bool Stable
    );
}
