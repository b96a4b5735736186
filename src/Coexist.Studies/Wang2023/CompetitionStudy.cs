using Coexist.Analyses.FeasibleAreas;
using Coexist.Analyses.Options;
using Coexist.Analyses.Strengths;
using Coexist.Dynamics;
using Coexist.Statistics;
using Coexist.Structure;
using Coexist.Studies.Plans;

namespace Coexist.Studies.Wang2023;

/// <summary>
/// Wang et al. (2023): the feasible areas of many webs against their structure and the random-matrix criteria.
/// </summary>
internal static class CompetitionStudy
{
    // From about this many distinct species, the cubic part of a cell's cost outweighs the linear.
    private const double CubicFrom = 140;

    // Above this many distinct species, a cell that is slow to settle takes seconds.
    private const int MostSettledInFull = 1000;

    // The minimal web costs about as much as a map of a web with this many species, at the paper's scale.
    private const double MinimalWebCost = 100;

    private static readonly Setting<int> GridSize = AreaAnalysis.GridSize with
    {
        Default = null,
        Help = "The number of values of β₀ and of γ₀; by default 20, or 100 at the paper's scale.",
    };

    private static readonly NetworksWanted<BipartiteNetwork> Wanted = new("mutualistic webs")
    {
        Suits = web => web.Kind == NetworkKind.Mutualistic,
        QuickCount = 40,
        QuickSpecies = 250,
    };

    public static readonly Study Definition = new("competition")
    {
        Question = "How does the feasible area depend on a web's structure (Wang et al. 2023)?",
        OwnOptions = [GridSize, StrengthSettings.HandlingTime, AreaAnalysis.Beta],
        Plan = Plan,
        Summarise = CompetitionSummary.Fill,
        OwnTables = ["areas", "correlations", "fits", "minimal_web"],
    };

    private static void Plan(StudyPlan plan)
    {
        var common = new FeasibleAreaOptions
        {
            Grid = plan.Use(GridSize, quick: 20, paper: 100),
            Model = new()
            {
                HandlingTime = plan.Use(StrengthSettings.HandlingTime),
                Beta = plan.Use(AreaAnalysis.Beta),
            },
        };
        foreach (BipartiteNetwork web in plan.Networks(Wanted))
            PlanMaps(plan, web, common);
        if (!plan.IsFirstFormat)
            plan.Add("minimal web", MinimalWebCost, run => [MinimalWebRow.Table.Of(MinimalWebRow.All(run))]);
    }

    private static void PlanMaps(StudyPlan plan, BipartiteNetwork web, FeasibleAreaOptions common)
    {
        double distinct = web.DistinctSpecies;
        double cost = distinct * (1 + Math.Pow(distinct / CubicFrom, 2));
        bool settlesLosses = distinct <= MostSettledInFull;
        if (!settlesLosses)
        {
            plan.Summary.Note(
                $"In {Wording.Quote(web.Name)}, a cell that has lost species and is slow to settle is left undecided. "
                    + "Its area is the same, and its Jacobian's statistics are without those cells."
            );
        }
        foreach (Competition competition in Enum.GetValues<Competition>())
        {
            FeasibleAreaOptions options = common with
            {
                Model = common.Model with { Competition = competition },
                SettlesLosses = settlesLosses,
            };
            plan.Add($"{web.Name}, {Wording.Hyphenated(competition)}", cost, run =>
                [AreaRow.Table.Of(Map(web, options, run))]
            );
        }
    }

    private static AreaRow Map(BipartiteNetwork web, FeasibleAreaOptions options, Execution run)
    {
        var area = new AreaSummary(FeasibleArea.Map(web, options, run));
        JacobianStatistics? all = area.Jacobian;
        JacobianStatistics? coexisting = area.CoexistingJacobian;
        var degreeRatio = DegreeRatio.Of(web, options.Model.Competition);
        return new()
        {
            Network = web.Name,
            Competition = options.Model.Competition,
            FeasibleArea = area.Feasible,
            PredictedArea = area.Predicted,
            Agreement = area.Agreement,
            UndecidedCells = area.Count(Outcome.Undecided),
            Species = web.Species.Count,
            Connectance = web.Connectance,
            Nodf = Nodf.Measure.Of(web),
            MeanDegree = web.Degrees.Average(),
            LargestDegree = web.Degrees.Max(),
            DegreeSpread = Moments.Of(web.Degrees.Select(degree => (double)degree)).Summary.StandardDeviation,
            JacobianConnectance = all?.Connectance,
            JacobianMean = all?.Mean,
            JacobianMagnitude = all?.MeanMagnitude,
            May = all?.May,
            ForPredation = all?.AllesinaTangPredation,
            ForMutualism = all?.AllesinaTangMutualism,
            MayCoexisting = coexisting?.May,
            ForPredationCoexisting = coexisting?.AllesinaTangPredation,
            ForMutualismCoexisting = coexisting?.AllesinaTangMutualism,
            OverallConnectance = 2.0 * web.Links.Count / web.Species.Count / web.Species.Count,
            MeanStrength = area.MeanStrength,
            RowDegreeRatio = degreeRatio.Rows,
            ColumnDegreeRatio = degreeRatio.Columns,
            LargestBeta0 = area.LargestBeta0,
            LargestSaturatedBeta0 = area.LargestSaturatedBeta0,
        };
    }
}
