using Coexist.Analyses.Extinctions;
using Coexist.Analyses.Options;
using Coexist.Results.Model;
using Coexist.Studies.Plans;

namespace Coexist.Studies.Carpentier2021;

/// <summary>
/// Carpentier et al. (2021): what the link exponent b says about robustness and stability, in mutualistic and trophic
/// networks.
/// </summary>
internal static class LinkScalingStudy
{
    // The sizes of the subsamples of each type.
    private const int SmallestSample = 20;
    private const int LargestSample = 190;
    private const int SampleStep = 10;

    private static readonly Setting<int> Runs = RemovalSettings.Runs with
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

    private static readonly NetworksWanted<Network> Wanted = new("webs of more than two species")
    {
        Suits = network => LinkScaling.Exponent(network) > 0,
        QuickCount = 400,
        QuickSpecies = 300,
    };

    public static readonly Study Definition = new("link-scaling")
    {
        Question = "What does the link exponent say about robustness and stability (Carpentier et al. 2021)?",
        OwnOptions = [Runs, Draws],
        Plan = Plan,
        Summarise = LinkScalingSummary.Fill,
        OwnTables = ["networks", "predicted_curves", "subsample_tests", "threshold_fits", "thresholds"],
    };

    private static void Plan(StudyPlan plan)
    {
        int runs = plan.Use(Runs, quick: 500, paper: 10_000);
        int draws = plan.Use(Draws, quick: 50, paper: 1000);
        Network[] networks = plan.Networks(Wanted);
        foreach (Network network in networks)
        {
            double denseEigenvalues = network is FoodWeb ? Math.Pow(network.Species.Count, 3) / 100 : 0;
            double cost = network.Links.Count + network.Species.Count + denseEigenvalues;
            plan.Add(network.Name, cost, run => TakeApart(network, runs, draws, run));
        }

        Network[] mutualistic = Array.FindAll(networks, network => TypeOf(network) == WebType.Mutualistic);
        Network[] trophic = Array.FindAll(networks, network => TypeOf(network) == WebType.Trophic);
        int available = Math.Min(mutualistic.Length, trophic.Length);
        for (int size = SmallestSample; size <= Math.Min(LargestSample, available); size += SampleStep)
            plan.Add($"subsamples of {size}", 10.0 * size, new SubsampleTask(mutualistic, trophic, size).Run);
        if (available < SmallestSample)
        {
            plan.Summary.Note(
                $"The subsampled tests need {SmallestSample} mutualistic and {SmallestSample} trophic networks, "
                    + "and are left out."
            );
        }
    }

    private static WebType TypeOf(Network network) =>
        network.Kind == NetworkKind.Mutualistic ? WebType.Mutualistic : WebType.Trophic;

    private static Table[] TakeApart(Network network, int runs, int draws, Execution run)
    {
        Summary leading = LocalStability.LeadingEigenvalue(network, draws, run);
        Decomposition usual = Decomposition.Of(network, new() { Runs = runs }, run);
        Decomposition basal = Decomposition.Of(network, new() { Runs = runs, BasalAreIndependent = true }, run);
        var row = new ScalingRow
        {
            Network = network.Name,
            Type = TypeOf(network),
            Species = network.Species.Count,
            Links = network.Links.Count,
            Exponent = LinkScaling.Exponent(network) ?? 0,
            LeadingEigenvalue = leading.Mean,
            PredictedEigenvalue = LocalStability.Predicted(network),
            Robustness = usual.Robustness?.Mean,
            PredictedRobustness = usual.PredictedRobustness,
            FittedRSquared = usual.FittedLaw?.RSquared,
            LawRSquared = usual.LawRSquared,
            LossRSquared = usual.LossRSquared,
            BasalRobustness = basal.Robustness?.Mean,
            BasalPredictedRobustness = basal.PredictedRobustness,
            BasalFittedRSquared = basal.FittedLaw?.RSquared,
            BasalLawRSquared = basal.LawRSquared,
            BasalLossRSquared = basal.LossRSquared,
            LeadingEigenvalueSpread = leading.StandardDeviation,
            RobustnessSpread = usual.Robustness?.StandardDeviation,
            BasalRobustnessSpread = basal.Robustness?.StandardDeviation,
            BasalShare = basal.IndependentShare,
            PaddedLossRSquared = usual.PaddedLossRSquared,
            BasalPaddedLossRSquared = basal.PaddedLossRSquared,
            AuthorsEigenvalue = LocalStability.PredictedUnsimplified(network) ?? LocalStability.Predicted(network),
            EigenvalueFromRobustness = usual.Robustness is { } found ? FromRobustness(network, found.Mean) : null,
        };
        return [ScalingRow.Table.Of(row), ThresholdRow.Table.Of(ThresholdRow.Of(network, usual, basal))];
    }

    private static double FromRobustness(Network network, double robustness)
    {
        double exponent = LinkScaling.ExponentFor(network.Species.Count, robustness);
        double links = LinkScaling.Links(network.Species.Count, exponent);
        return LocalStability.PredictedUnsimplified(network, links) ?? LocalStability.Predicted(network, exponent);
    }
}
