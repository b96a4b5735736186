using Coexist.Analyses.Measures;
using Coexist.Analyses.Options;
using Coexist.Analyses.Strengths;
using Coexist.Structure;
using Coexist.Studies.Plans;

namespace Coexist.Studies.Lampo2021;

/// <summary>
/// Lampo et al. (2021): feasibility and stability of nested, in-block nested and modular webs, and where real webs lie.
/// </summary>
internal static class HybridStudy
{
    // The searches for modules and blocks are slow, so that few of the generated webs are scored.
    private const int ScoredReplicates = 2;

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
    private static readonly Setting<bool> DropOutliers = Setting.Flag(
        "drop-outliers",
        "Leave out networks whose number of species or connectance is over 1.5 interquartile ranges outside the quartiles."
    );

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
        OwnOptions = [Replicates, Draws, NullDraws, StrengthSettings.Noise, DropOutliers],
        Plan = Plan,
        Summarise = HybridSummary.Fill,
        OwnTables =
        [
            "ensemble_scores",
            "ensembles",
            "network_regimes",
            "networks",
            "regimes",
            "significance",
            "strength_noise",
            "trade_off",
        ],
    };

    /// <summary>The number of Curveball draws for each given network.</summary>
    public static int CountDraws(StudyPlan plan) =>
        plan.Settings.Has(NullDraws) ? plan.Use(NullDraws) : plan.Use(Draws, quick: 40, paper: 200);

    private static void Plan(StudyPlan plan)
    {
        int replicates = plan.Use(Replicates, quick: 6, paper: 54);
        int draws = CountDraws(plan);
        double noise = plan.Settings.Has(StrengthSettings.Noise) ? plan.Use(StrengthSettings.Noise) : 0;
        double Cost(Ensemble ensemble) => replicates * 6 * Math.Pow(ensemble.GuildSize, 2.2);

        foreach (Ensemble cell in Cells(GuildSizes(plan.IsPaper), Connectances(plan.IsPaper)))
            plan.Add(cell.Name, Cost(cell), run => EnsembleTasks.Cell(cell, replicates, noise, run));
        foreach (BipartiteNetwork web in plan.Networks(Wanted with { Sift = webs => Sift(webs, plan) }))
        {
            double cost = draws * SearchCost(web.Links.Count, web.Species.Count);
            plan.Add(web.Name, cost, run => [ObservedRow.Table.Of(Observe(web, draws, run))]);
        }
        if (plan.IsFirstFormat)
            return;

        plan.Add("noise on the strengths", 4 * Cost(Ensemble.Plotted), run =>
            EnsembleTasks.StrengthNoise(replicates, run)
        );
        int[] scoredSizes = plan.IsPaper ? [20, 40, 60, 80, 100, 120] : [20];
        foreach (Ensemble cell in Cells(scoredSizes, Connectances(isPaper: false)))
        {
            double links = cell.Connectance * cell.GuildSize * cell.GuildSize;
            double cost = ScoredReplicates * Ensemble.Patterns.Length * SearchCost(links, 2 * cell.GuildSize);
            plan.Add($"scores at {cell.Name}", cost, run => EnsembleTasks.Scores(cell, ScoredReplicates, run));
        }
    }

    private static double SearchCost(double links, int species) => 80 * (links + (2 * species));

    private static BipartiteNetwork[] Sift(BipartiteNetwork[] webs, StudyPlan plan)
    {
        if (!plan.Settings.Has(DropOutliers) || !plan.Use(DropOutliers))
            return webs;
        BipartiteNetwork[] kept = Outliers.Without(webs, web => web.Species.Count, web => web.Connectance);
        string[] dropped = [.. webs.Except(kept).Select(web => web.Name)];
        string names = dropped.Length > 0 ? $": {Wording.List(dropped)}" : "";
        plan.Summary.Note($"It leaves out {Wording.Count(dropped.Length, "outlier")} in size or connectance{names}.");
        return kept;
    }

    private static IEnumerable<Ensemble> Cells(IEnumerable<int> sizes, IEnumerable<double> connectances) =>
        sizes.SelectMany(size => connectances.Select(connectance => new Ensemble(size, connectance)));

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
