using Coexist.Analyses.Measures;
using Coexist.Analyses.Options;
using Coexist.Structure;
using Coexist.Studies.Plans;

namespace Coexist.Studies.Lampo2021;

/// <summary>
/// Lampo et al. (2021): feasibility and stability of nested, in-block nested and modular webs, and where real webs lie.
/// </summary>
internal static class HybridStudy
{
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
    private static readonly Setting<int> NullDraws = MeasureChoice.NullDraws with
    {
        Help = "The same as --draws, which it overrides.",
    };

    private static readonly NetworksWanted<BipartiteNetwork> Wanted = new("mutualistic webs")
    {
        Suits = web => web.Kind == NetworkKind.Mutualistic,
        QuickCount = 10,
        QuickSpecies = 70,
        AreOptional = true,
    };

    public static readonly Study Definition = new("hybrid-architectures")
    {
        Question = "Which pattern best serves feasibility and stability (Lampo et al. 2021)?",
        OwnOptions = [Replicates, Draws, NullDraws],
        Plan = Plan,
        Summarise = HybridSummary.Fill,
    };

    private static void Plan(StudyPlan plan)
    {
        int replicates = plan.Use(Replicates, quick: 6, paper: 54);
        int draws = plan.Settings.Has(NullDraws) ? plan.Use(NullDraws) : plan.Use(Draws, quick: 40, paper: 200);
        foreach (int size in GuildSizes(plan.IsPaper))
        {
            double cost = replicates * 6 * Math.Pow(size, 2.2);
            foreach (double connectance in Connectances(plan.IsPaper))
            {
                plan.Add(
                    $"{size} per guild, connectance {connectance}",
                    cost,
                    new EnsembleTask(size, connectance, replicates).Run
                );
            }
        }
        foreach (BipartiteNetwork web in plan.Networks(Wanted))
        {
            double cost = draws * 80.0 * (web.Links.Count + (2 * web.Species.Count));
            plan.Add(web.Name, cost, run => [ObservedRow.Table.Of(Observe(web, draws, run))]);
        }
    }

    // The paper's are 20, 24, … 120.
    private static IEnumerable<int> GuildSizes(bool isPaper) =>
        isPaper ? Enumerable.Range(5, 26).Select(k => 4 * k) : [20, 40, 60];

    // The paper's are 0.04, 0.05, … 0.30.
    private static IEnumerable<double> Connectances(bool isPaper) =>
        isPaper
            ? Enumerable.Range(4, 27).Select(percent => percent / 100.0)
            : [0.04, 0.08, 0.12, 0.16, 0.2, 0.24, 0.28];

    private static ObservedRow Observe(BipartiteNetwork web, int draws, Execution run)
    {
        IReadOnlyList<NullComparison> tests = NullModel.Curveball.Compare(
            web,
            [NestedBlocks.Corrected, Modules.Binary, NestedBlocks.Measure],
            draws,
            run
        );
        NullComparison nested = tests[0];
        NullComparison modular = tests[1];
        NullComparison inBlock = tests[2];
        PatternShares? shares = PatternShares.Of(nested.Observed ?? 0, modular.Observed ?? 0, inBlock.Observed ?? 0);
        return new()
        {
            Network = web.Name,
            GuildSize = web.Species.Count / 2.0,
            Connectance = web.Connectance,
            Nestedness = nested.Observed,
            NestednessZ = nested.Z,
            NestednessP = nested.PGreater,
            Modularity = modular.Observed,
            ModularityZ = modular.Z,
            ModularityP = modular.PGreater,
            InBlock = inBlock.Observed,
            InBlockZ = inBlock.Z,
            InBlockP = inBlock.PGreater,
            DominantPattern = shares is { } own ? Wording.Hyphenated(own.Dominant) : "none",
        };
    }
}
