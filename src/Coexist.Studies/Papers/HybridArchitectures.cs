using Coexist.Statistics;

namespace Coexist.Studies;

/// <summary>
/// Lampo et al. (2021): feasibility and stability of nested, in-block nested and modular webs, and where real webs lie.
/// </summary>
internal static class HybridArchitectures
{
    private const double Gamma = 0.13;
    private const double Omega = 0.01;

    private static readonly Setting<int> Replicates = Setting.Count(
        "replicates",
        "The number of webs for each pattern, size and connectance; by default 6, or 54 at the paper's scale.",
        null,
        2,
        10_000
    );
    private static readonly Setting<int> Draws = Setting.Count(
        "draws",
        "The number of Curveball draws for each given network; by default 40, or 200 at the paper's scale.",
        null,
        1,
        1_000_000
    );

    public static readonly Study Definition = new(
        "hybrid-architectures",
        "Which pattern best serves feasibility and stability (Lampo et al. 2021)?",
        "--networks examples/webs",
        [Replicates, Draws],
        Design
    );

    public static string[] Patterns { get; } = ["nested", "in-block-nested", "modular"];

    private static Action<StudyTables> Design(StudyPlan plan)
    {
        int replicates = plan.Use(Replicates, 6, 54);
        int draws = plan.Use(Draws, 40, 200);
        foreach (int size in plan.IsPaper ? Enumerable.Range(5, 26).Select(k => 4 * k) : [20, 40, 60])
        {
            foreach (
                double connectance in plan.IsPaper
                    ? Enumerable.Range(4, 27).Select(k => k / 100.0)
                    : [0.04, 0.08, 0.12, 0.16, 0.2, 0.24, 0.28]
            )
            {
                plan.Add($"{size} per guild, connectance {connectance}", replicates * 6 * Math.Pow(size, 2.2), run =>
                    Ensembles(size, connectance, replicates, run)
                );
            }
        }
        foreach (
            BipartiteNetwork web in plan.Networks<BipartiteNetwork>(
                "mutualistic webs",
                web => web.Kind == NetworkKind.Mutualistic,
                10,
                70,
                required: false
            )
        )
        {
            plan.Add(web.Name, draws * 80.0 * (web.Links.Count + (2 * web.Species.Count)), run =>
                [Observed(web, draws, run)]
            );
        }
        return HybridSummary.Fill;
    }

    private static Table[] Ensembles(int size, double connectance, int replicates, Execution run)
    {
        BlockWeb Generator(string pattern) =>
            new(BlockWeb.Split(size, pattern == "nested" ? 1 : 2), BlockWeb.Split(size, pattern == "nested" ? 1 : 2))
            {
                Connectance = connectance,
                NoiseWithin = pattern == "modular" ? 1 : 0.1,
                NoiseBetween = pattern == "nested" ? 0 : 0.1,
            };
        var draws = run.Map("Drawing webs", 3 * replicates, k =>
            {
                Execution own = run.Inner("web", k);
                BipartiteNetwork web = Generator(Patterns[k / replicates]).Draw(own);
                return new[] { Omega, 0 }
                    .Select(omega =>
                    {
                        // Without competition, a regular part of a web can make the matrix singular; such a draw has no
                        // size.
                        Community community = Mutualism.Build(
                            web,
                            new()
                            {
                                Rho = omega,
                                Delta = 0,
                                Gamma0 = Gamma,
                            }
                        );
                        double? log = Feasibility.Invert(community.Matrix) is { } facets
                            ? Feasibility.Log10Size(facets, new() { Tolerance = 0.1, MaxSamples = 4096 }, own).Value
                            : null;
                        return (
                            Pattern: Patterns[k / replicates],
                            Omega: omega,
                            Size: log,
                            Margin: Stability.Margin(community, null, own)
                        );
                    })
                    .ToArray();
            })
            .SelectMany(pair => pair)
            .ToArray();
        Table<T> Placed<T>(string name, string title, IEnumerable<T> items) =>
            Table
                .Of(name, title, items)
                .With("guild_size", "species in each guild", _ => size)
                .With("connectance", "the connectance", _ => connectance);
        Table means = Placed(
                "ensembles",
                "The ensembles",
                draws
                    .GroupBy(draw => (draw.Omega, draw.Pattern))
                    .Select(group =>
                        (
                            group.Key,
                            Size: Moments.Of(group.Select(draw => draw.Size).OfType<double>()).Summary,
                            Margin: Moments.Of(group.Select(draw => draw.Margin)).Summary,
                            Stable: group.Average(draw => draw.Margin > 0 ? 1 : 0)
                        )
                    )
            )
            .With("omega", "the competition within guilds", row => row.Key.Omega)
            .With("pattern", "the pattern generated", row => row.Key.Pattern)
            .With("log10_feasibility", "the mean of log₁₀ Θ", row => row.Size.Count > 0 ? row.Size.Mean : null)
            .With("log10_feasibility_se", "its standard error", row => row.Size.StandardError)
            .With("stability_margin", "the mean margin", row => row.Margin.Mean)
            .With("stability_margin_se", "its standard error", row => row.Margin.StandardError)
            .With("stable_share", "the share of webs with a positive margin", row => row.Stable);
        return size != 20 || connectance != 0.2
            ? [means]
            :
            [
                means,
                Placed("trade_off", "Single webs with 20 species per guild and connectance 0.2", draws)
                    .With("omega", "the competition within guilds", draw => draw.Omega)
                    .With("pattern", "the pattern generated", draw => draw.Pattern)
                    .With("log10_feasibility", "log₁₀ Θ", draw => draw.Size)
                    .With("stability_margin", "the margin", draw => draw.Margin),
            ];
    }

    private static Table Observed(BipartiteNetwork web, int draws, Execution run)
    {
        IReadOnlyList<NullComparison> tests = NullModel.Curveball.Compare(
            web,
            [NestedBlocks.Corrected, Modules.Binary, NestedBlocks.Measure],
            draws,
            run
        );
        var shares = StructureAnalysis.Shares(tests[0].Observed ?? 0, tests[1].Observed ?? 0, tests[2].Observed ?? 0);
        Table<BipartiteNetwork> table = Table
            .Of("networks", "The given networks", [web])
            .With("network", "its name", _ => web.Name)
            .With("guild_size", "half its species", _ => web.Species.Count / 2.0)
            .With("connectance", "its connectance", _ => web.Connectance);
        foreach (NullComparison test in tests)
        {
            table
                .With(test.Measure.Name, test.Measure.Meaning, _ => test.Observed)
                .With($"{test.Measure.Name}_z", "its z-score under Curveball", _ => test.Z)
                .With($"{test.Measure.Name}_p_greater", "its upper p-value", _ => test.PGreater);
        }
        return table.With("dominant_pattern", "the highest of the three scores", _ =>
            shares is null ? "none" : StructureAnalysis.Dominant(shares.Value)
        );
    }
}
