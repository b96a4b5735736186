using Coexist.Analyses.Species;
using Coexist.Extinctions;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Analyses.Extinctions;

/// <summary>The fields and findings of `extinctions`, besides its measures.</summary>
internal static class ExtinctionFields
{
    public const string CascadeTableName = "cascades";
    private const string NoExponent = "b needs more than two species and more than one link";
    private const string NoSpread = "the steps of the runs do not vary enough for a fit";
    private const string OneRun = "there was one run";
    private const string OneDraw = "there was one draw";

    private static readonly Detail RobustnessSpread = new("robustness_sd", Detail.PlusMinus)
    {
        Meaning = "its standard deviation over the runs",
        WhyNull = OneRun,
    };
    private static readonly Detail RobustnessError = new("robustness_se", "standard error")
    {
        Meaning = "of the mean",
        WhyNull = OneRun,
    };
    private static readonly Detail PredictedRobustness = new("predicted_robustness", "predicted")
    {
        Meaning = "from b alone (Eq. 5)",
        WhyNull = NoExponent,
    };
    private static readonly Detail PredictedLoss = new("predicted_lost_per_removal", "predicted")
    {
        Meaning = "from b alone (Eq. 4)",
        WhyNull = NoExponent,
    };
    private static readonly Detail LossFit = new("loss_r_squared", "R²")
    {
        Meaning = "of that prediction, over all steps",
        WhyNull = NoSpread,
    };
    private static readonly Field FittedExponent = new("fitted_b")
    {
        Label = "Fitted exponent",
        Meaning = "b in L = aS^b as the web comes apart",
        WhyNull = NoSpread,
    };
    private static readonly Detail FittedFactor = new("fitted_a", "a") { Meaning = "the factor of that fit" };
    private static readonly Detail FittedFit = new("fitted_r_squared", "R²") { Meaning = "of that fit, in logarithms" };
    private static readonly Detail LawFit = new("law_r_squared", "R² of the one-parameter law")
    {
        Meaning = "of L = (S/2)^b on the same points",
        WhyNull = NoExponent,
    };
    private static readonly Field SpeciesLost = new("species_lost")
    {
        Label = "Species lost",
        Meaning = "after the listed removals",
    };
    private static readonly Detail LeadingSpread = new("leading_eigenvalue_sd", Detail.PlusMinus)
    {
        Meaning = "its standard deviation over the draws",
        WhyNull = OneDraw,
    };
    private static readonly Detail LeadingError = new("leading_eigenvalue_se", "standard error")
    {
        Meaning = "of the mean",
        WhyNull = OneDraw,
    };
    private static readonly Detail PredictedLeading = new("predicted_leading_eigenvalue", "roughly predicted")
    {
        Meaning = "from b (Eq. 7, or Eq. 8 for mutualism)",
        WhyNull = NoExponent,
    };
    private static readonly Detail UnsimplifiedLeading = new("unsimplified_leading_eigenvalue", "unsimplified")
    {
        Meaning = "the mutualistic formula that Eq. 8 simplifies",
    };

    public static void AddDecomposition(Result result, Network network, Decomposition found, ExtinctionOptions options)
    {
        Section section = result
            .Section("How do losses cascade?", Source.Carpentier)
            .Add(ExtinctionMeasures.Robustness, found.Robustness?.Mean)
            .Add(RobustnessSpread, found.Robustness?.StandardDeviation)
            .Add(RobustnessError, found.Robustness?.StandardError)
            .Add(PredictedRobustness, found.PredictedRobustness)
            .Add(ExtinctionMeasures.LostPerRemoval, found.LostPerRemoval)
            .Add(PredictedLoss, found.PredictedLostPerRemoval)
            .Add(LossFit, found.LossRSquared)
            .Add(ExtinctionMeasures.SecondaryExtinctions, found.SecondaryPerRemoval)
            .Add(ExtinctionMeasures.ExtinctionArea, found.ExtinctionArea)
            .Add(FittedExponent, found.FittedLaw?.B)
            .Add(FittedFactor, found.FittedLaw?.A)
            .Add(FittedFit, found.FittedLaw?.RSquared)
            .Add(LawFit, found.LawRSquared);
        if (found.SurvivalArea is { } area)
            section.Add(ExtinctionMeasures.SurvivalArea, area);
        if (options.Sequence is not null)
            section.Add(SpeciesLost, network.Species.Count - found.Survivors[^1]);

        string basalRule = options.BasalAreIndependent ? "only if removed" : "with its last consumer";
        result.Methods.Add(
            "Species were removed one at a time; a consumer died with its last resource, and a basal species "
                + $"{basalRule} ({Source.Carpentier.Short})."
        );
        if (found.Robustness is { } robustness)
            result.Findings.Add(RobustnessInWords(network, robustness.Mean, found.ThresholdShare, options));
        result.Add(
            Table
                .Of("survival", "Survivors after each removal", found.Survivors.Index())
                .With("removed", "the number removed", step => step.Index)
                .With("survivors", "the mean number alive", step => step.Item)
        );
    }

    public static void AddLocalStability(Result result, Summary? leading, double? predicted, double? unsimplified)
    {
        Section section = result
            .Section("How much self-regulation would it need?", Source.Carpentier)
            .Add(ExtinctionMeasures.LeadingEigenvalue, leading?.Mean)
            .Add(LeadingSpread, leading?.StandardDeviation)
            .Add(LeadingError, leading?.StandardError)
            .Add(PredictedLeading, predicted);
        if (unsimplified is not null)
            section.Add(UnsimplifiedLeading, unsimplified);
    }

    public static void AddCascades(Result result, Network network, IReadOnlyList<int> cascades)
    {
        result.Add(
            SpeciesTable
                .Of(CascadeTableName, "What each species' loss takes with it", network)
                .With("secondary_extinctions", "other species lost if it alone is removed", i => cascades[i])
        );
        result.Findings.Add(CascadesInWords(network, cascades));
    }

    private static string RobustnessInWords(
        Network network,
        double robustness,
        double threshold,
        ExtinctionOptions options
    )
    {
        string order = options is { Order: RemovalOrder.Random, Sequence: null } ? "at random" : "in this order";
        bool isOneGuild = options is { From: not RemovalPool.Both, Sequence: null };
        var web = network as BipartiteNetwork;
        string? guild = options.From == RemovalPool.Rows ? web?.RowGuild : web?.ColumnGuild;
        string pool = isOneGuild ? $", from the {guild ?? Wording.Hyphenated(options.From)} only," : "";
        string removed = Readable.Percent(robustness);
        string lost = Readable.Percent(threshold);
        string whole = isOneGuild ? "all" : "the";
        return $"Removing {removed} of {whole} species {order}{pool} loses at least {lost} of them, on average.";
    }

    private static string CascadesInWords(Network network, IReadOnlyList<int> cascades)
    {
        if (cascades.Max() == 0)
            return "No single species takes another with it.";
        string largest = Wording.Count(cascades.Max(), "other species", "other species");
        string leaders = Leaders.Of(network, i => cascades[i] > 0 ? cascades[i] : null);
        return $"The largest cascade from one loss takes {largest}. The species that take most with them: {leaders}.";
    }
}
