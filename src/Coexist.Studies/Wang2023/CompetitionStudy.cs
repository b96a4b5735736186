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
        OwnOptions = [GridSize, StrengthSettings.HandlingTime],
        Plan = Plan,
        Summarise = CompetitionSummary.Fill,
    };

    private static void Plan(StudyPlan plan)
    {
        int grid = plan.Use(GridSize, quick: 20, paper: 100);
        double handlingTime = plan.Use(StrengthSettings.HandlingTime);
        foreach (BipartiteNetwork web in plan.Networks(Wanted))
        {
            double distinct = web.DistinctSpecies;
            double cost = distinct * (1 + Math.Pow(distinct / CubicFrom, 2));
            foreach (Competition competition in Enum.GetValues<Competition>())
            {
                var options = new FeasibleAreaOptions
                {
                    Grid = grid,
                    Model = new() { Competition = competition, HandlingTime = handlingTime },
                };
                plan.Add($"{web.Name}, {Wording.Hyphenated(competition)}", cost, run =>
                    [AreaRow.Table.Of(Map(web, options, run))]
                );
            }
        }
    }

    private static AreaRow Map(BipartiteNetwork web, FeasibleAreaOptions options, Execution run)
    {
        var area = new AreaSummary(FeasibleArea.Map(web, options, run));
        JacobianStatistics? all = area.Jacobian;
        JacobianStatistics? coexisting = area.CoexistingJacobian;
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
        };
    }
}
