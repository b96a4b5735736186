using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Statistics;
using Coexist.Structure;
using Coexist.Studies.Plans;

namespace Coexist.Studies.Lampo2021;

/// <summary>The regimes of the hybrid-architectures study, and where the given networks lie in them.</summary>
internal static class HybridSummary
{
    private const string NoTask = "no task succeeded";

    private static readonly Field ModularMostStable = new("modular_most_stable_share")
    {
        Label = "Modular is most stable",
        Scale = "0 to 1",
        Meaning = "share of the sizes and connectances",
        WhyNull = NoTask,
    };
    private static readonly Field Unstable = new("unstable_regime_share")
    {
        Label = "Unstable",
        Scale = "0 to 1",
        Meaning = "share where the most feasible pattern is unstable on average",
        WhyNull = NoTask,
    };
    private static readonly Field InDiagram = new("networks_in_diagram")
    {
        Label = "Within the diagram",
        Meaning = "by size and connectance",
    };
    private static readonly Field Hybrid = new("hybrid_regime_share")
    {
        Label = "Outside the modular regime",
        Scale = "0 to 1",
        Meaning = "share of those: the paper's regimes (a) and (b)",
        WhyNull = "no network lies within the diagram",
    };
    private static readonly Field InBlockDominant = new("in_block_dominant_share")
    {
        Label = "In-block nested",
        Scale = "0 to 1",
        Meaning = "share of all in which that pattern scores highest",
    };

    public static void Fill(StudyTables tables)
    {
        Result result = tables.Summary;
        EnsembleRow[] ensembles = tables.AddRows(
            EnsembleRow.Table,
            ("log10_feasibility_se", "the matrices were singular, or no method could be trusted on them")
        );
        const string NoSize = "the matrix was singular, or no method could be trusted on it";
        SingleWebRow[] singleWebs = tables.AddRows(SingleWebRow.Table, ("log10_feasibility", NoSize));
        ObservedRow[] networks = tables.AddRows(
            ObservedRow.Table,
            ("modularity_z", "the degrees allow no other value")
        );
        Regime[] regimes = Regime.Of(ensembles);
        Regime[] withCompetition = Array.FindAll(regimes, cell => cell.Omega > 0);

        result.Add(Regime.Table.Of(regimes));
        AddRegimes(result, withCompetition);
        AddClaims(tables, ensembles, withCompetition);
        result.Add(EnsembleFigures.TradeOff(singleWebs));
        result.Figures.AddRange(EnsembleFigures.ByConnectance(ensembles));
        result.Add(HybridFigures.Regimes(regimes, networks));

        if (tables.AddRows(ScoreRow.Table) is [_, ..] scores)
            result.Add(EnsembleFigures.Scores(scores));
        if (tables.AddRows(EnsembleRow.NoiseTable) is [_, ..] noisy)
            result.Add(EnsembleFigures.StrengthNoise(noisy));
        if (networks.Length > 0 && withCompetition.Length > 0)
            AddNetworks(tables, networks, withCompetition);
    }

    private static void AddClaims(StudyTables tables, EnsembleRow[] ensembles, Regime[] diagram)
    {
        static bool IsPlotted(EnsembleRow row) =>
            row.GuildSize == Ensemble.Plotted.GuildSize && row.Connectance == Ensemble.Plotted.Connectance;
        if (Array.FindAll(ensembles, IsPlotted) is [_, ..] plotted)
            tables.Add(HybridFindings.OfTradeOff(plotted));
        tables.Add(HybridFindings.OfStability(Array.FindAll(ensembles, row => row.Omega > 0)));
        tables.Add(HybridFindings.OfRegimes(diagram));
    }

    private static Field RegimeShare(WebPattern pattern)
    {
        string name = Wording.Hyphenated(pattern);
        return new($"{name.Replace('-', '_')}_regime_share")
        {
            Label = $"Share {name}",
            Scale = "0 to 1",
            Meaning = "of the sizes and connectances",
            WhyNull = NoTask,
        };
    }

    private static Field SignificantShare(Measure measure) =>
        new($"{measure.Name}_significant_share")
        {
            Label = $"{measure.Label} significant",
            Scale = "0 to 1",
            Meaning = "share with p ≤ 0.05 under Curveball",
            Source = Source.Strona,
        };

    private static void AddRegimes(Result result, Regime[] diagram)
    {
        double? unstable = Sample.Share(diagram, cell => !cell.IsStable);
        Section section = result.Section("Which pattern is most feasible, with competition?", Source.Lampo);
        foreach (WebPattern pattern in Enum.GetValues<WebPattern>())
            section.Add(RegimeShare(pattern), Sample.Share(diagram, cell => cell.MostFeasible == pattern));
        section.Add(ModularMostStable, Sample.Share(diagram, cell => cell.MostStable == WebPattern.Modular));
        section.Add(Unstable, unstable);

        result.Methods.Add(
            $"Nested, in-block nested and modular webs were generated ({result.Cite(Source.SoleRibalta)}) over a "
                + $"grid of sizes and connectances, with γ = 0.13 and ω = 0.01 or 0 ({Source.Lampo.Short}). "
                + "Patterns were ranked by their mean log feasibility and mean margin."
        );
    }

    private static void AddNetworks(StudyTables tables, ObservedRow[] networks, Regime[] diagram)
    {
        Result result = tables.Summary;
        List<(ObservedRow Web, Regime Cell)> placed = [];
        foreach (ObservedRow web in networks)
        {
            if (Regime.Nearest(diagram, web) is { } cell)
                placed.Add((web, cell));
        }
        var all = new NetworkGroup("all", networks);
        var inDiagram = new NetworkGroup("in-diagram", [.. placed.Select(place => place.Web)]);
        var typical = new NetworkGroup(
            "no-outliers",
            Outliers.Without(networks, web => web.GuildSize, web => web.Connectance)
        );

        result.Add(
            Table
                .Of("network_regimes", "The networks that lie within the diagram", placed)
                .With("network", "its name", place => place.Web.Network)
                .With("most_feasible", "the regime of the nearest cell", place => place.Cell.MostFeasible)
                .With("stable", "whether that cell is stable", place => place.Cell.IsStable)
        );
        result.Add(NetworkGroup.TableOf([all, inDiagram, typical]));
        result
            .Section("Where do the given networks lie?", Source.Lampo)
            .Add(StudyTables.NetworkCount, networks.Length)
            .Add(InDiagram, placed.Count)
            .Add(Hybrid, Sample.Share(placed, place => place.Cell.MostFeasible != WebPattern.Modular))
            .Add(InBlockDominant, all.Share(all.InBlockDominant))
            .Add(SignificantShare(NestedBlocks.Corrected), all.Share(all.Nested))
            .Add(SignificantShare(Modules.Binary), all.Share(all.Modular))
            .Add(SignificantShare(NestedBlocks.Measure), all.Share(all.InBlock));

        tables.Add(HybridFindings.OfPlaces([.. placed.Select(place => place.Cell)], networks.Length));
        tables.Add(HybridFindings.OfDominance(all, inDiagram));
        tables.Add(HybridFindings.OfSignificance(all, HybridStudy.CountDraws(tables.Plan)));
        result.Add(TernaryFigure.Of(networks.Select(web => (web.Network, web.Shares))));
        result.Add(HybridFigures.Significance(networks));
    }
}
