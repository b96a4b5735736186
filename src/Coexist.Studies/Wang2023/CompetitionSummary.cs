using Coexist.Analyses.FeasibleAreas;
using Coexist.Analyses.Strengths;
using Coexist.Results.Model;
using Coexist.Results.Views;
using Coexist.Studies.Plans;

namespace Coexist.Studies.Wang2023;

/// <summary>What the feasible area correlates with, under each kind of competition.</summary>
internal static class CompetitionSummary
{
    private const string NoCompetitors = "no two species of the guild compete";

    // A field's name is the kind of competition, and then one of these.
    private static readonly Field MeanArea = new("_mean_area")
    {
        Label = "Mean area",
        Scale = "0 to 1",
        Meaning = "over the networks",
    };
    private static readonly Detail MeanAgreement = new("_mean_agreement", "agreement of the prediction")
    {
        Meaning = "mean share of cells",
    };
    private static readonly Field WithSpecies = new("_species_correlation")
    {
        Label = "r with species",
        Scale = "−1 to 1",
        Meaning = "Pearson's correlation with the area",
        WhyNull = StudyTables.TooFew,
    };
    private static readonly Field WithConnectance = new("_connectance_correlation")
    {
        Label = "r with connectance",
        Scale = "−1 to 1",
        Meaning = "of the web",
        WhyNull = StudyTables.TooFew,
    };
    private static readonly Field WithMay = new("_may_correlation")
    {
        Label = "r with May's criterion",
        Scale = "−1 to 1",
        Meaning = "over all cells",
        WhyNull = StudyTables.TooFew,
    };
    private static readonly Detail WithMayCoexisting = new("_may_coexisting_correlation", "over coexisting cells")
    {
        Meaning = "the same over coexisting cells",
    };
    private static readonly Field WithOverallConnectance = new("_overall_connectance_correlation")
    {
        Label = "r with 2L/S²",
        Scale = "−1 to 1",
        Meaning = "the connectance that the paper appears to plot",
        WhyNull = StudyTables.TooFew,
    };
    private static readonly Field WithStrength = new("_strength_correlation")
    {
        Label = "r with mean strength",
        Scale = "−1 to 1",
        Meaning = "the mean of |Jᵢⱼ|",
        WhyNull = StudyTables.TooFew,
    };

    public static void Fill(StudyTables tables)
    {
        Result result = tables.Summary;
        AreaRow[] rows = tables.AddRows(
            AreaRow.Table,
            ("predation_criterion", "the Jacobian's entries have no spread"),
            ("degree_ratio_rows", NoCompetitors),
            ("degree_ratio_columns", NoCompetitors)
        );
        IGrouping<string, AreaRow>[] models = [.. rows.GroupBy(row => Wording.Hyphenated(row.Competition))];

        result.Section("How many networks?").Add(StudyTables.NetworkCount, models.FirstOrDefault()?.Count() ?? 0);
        foreach (var model in models)
            AddModel(result, model);
        result.Add(Correlations(models), ("p", StudyTables.TooFew));
        result.Add(AreaFit.TableOf(models), ("p", StudyTables.TooFew));
        foreach (Finding finding in models.Length > 0 ? new CompetitionFindings(models).OfNetworks : [])
            tables.Add(finding.Assuming(WhereUnlikePaper(tables.Plan)));

        string beta = Readable.Number(tables.Plan.Use(AreaAnalysis.Beta));
        string criteria = $"{result.Cite(Source.May)} and {result.Cite(Source.AllesinaTang)}";
        result.Methods.Add(
            $"Each web's feasible area was mapped under full, soft and weighted competition with α = 1, β = {beta} "
                + $"and β₀ and γ₀ from 0 to 1 ({Source.Wang.Short}), and correlated with its structure and with the "
                + $"criteria of {criteria}."
        );
        AddFigures(result, models);
        AddMinimalWeb(tables);
    }

    private static string? WhereUnlikePaper(StudyPlan plan)
    {
        bool isUnlike = plan.Settings.Has(StrengthSettings.HandlingTime) || plan.Settings.Has(AreaAnalysis.Beta);
        return isUnlike
            ? "The saturation or the competition within species is not that of the paper's main figures"
            : null;
    }

    private static void AddFigures(Result result, IGrouping<string, AreaRow>[] models)
    {
        const string Largest = "The strongest competition that loses no species";
        PredictorGroup[] groups =
        [
            .. PredictorGroup.Correlated,
            PredictorGroup.Complexity,
            PredictorGroup.DegreeRatios,
        ];
        PredictorGroup architecture = PredictorGroup.Architecture;
        result.Figures.AddRange(groups.Select(group => group.AreaAgainst(models)));
        result.Add(AreaFit.PowerLaws(models));
        result.Add(architecture.Against(models, AreaFit.LargestBeta0, "largest_beta0", $"{Largest}, up to 1,"));
        result.Add(
            architecture.Against(
                models,
                AreaFit.LargestSaturatedBeta0,
                "saturated_beta0",
                $"{Largest} where mutualism is fully saturated, predicted and up to 1,"
            )
        );
    }

    private static void AddMinimalWeb(StudyTables tables)
    {
        MinimalWebRow[] ranges = tables.AddRows(
            MinimalWebRow.Table,
            ("largest_gamma0", "every species persists up to the strongest mutualism tried"),
            ("published_boundary", "the closed forms are for mutualism that does not saturate")
        );
        if (ranges.Length == 0)
            return;
        tables.Summary.Add(CompetitionFindings.OfMinimalWeb(ranges));
        tables.Summary.Add(MinimalWebFigure.Of(ranges));
    }

    private static void AddModel(Result result, IGrouping<string, AreaRow> model)
    {
        double? Correlation(Func<AreaRow, double?> predictor) => AreaRow.Fit(model, predictor)?.Correlation;

        result
            .Section($"What does the area depend on, under {model.Key} competition?", Source.Wang)
            .Add(MeanArea.Prefixed(model.Key), model.Average(row => row.FeasibleArea))
            .Add(MeanAgreement.Prefixed(model.Key), model.Average(row => row.Agreement))
            .Add(WithSpecies.Prefixed(model.Key), Correlation(row => row.Species))
            .Add(WithConnectance.Prefixed(model.Key), Correlation(row => row.Connectance))
            .Add(WithMay.Prefixed(model.Key), Correlation(row => row.May))
            .Add(WithMayCoexisting.Prefixed(model.Key), Correlation(row => row.MayCoexisting))
            .Add(WithOverallConnectance.Prefixed(model.Key), Correlation(row => row.OverallConnectance))
            .Add(WithStrength.Prefixed(model.Key), Correlation(row => row.MeanStrength));
    }

    private static Table Correlations(IGrouping<string, AreaRow>[] models)
    {
        var fits =
            from model in models
            from predictor in PredictorGroup.Correlated.SelectMany(predictors => predictors.Columns)
            select (Competition: model.Key, Predictor: predictor.Name, Line: AreaRow.Fit(model, predictor.Of));
        return Table
            .Of("correlations", "The feasible area against each predictor", fits)
            .With("competition", "who competes with whom", fit => fit.Competition)
            .With("predictor", "a column of the areas table", fit => fit.Predictor)
            .With("correlation", "Pearson's r", fit => fit.Line?.Correlation)
            .With("slope", "of the least-squares line", fit => fit.Line?.Slope)
            .With("p", "its two-sided p-value", fit => fit.Line?.P);
    }
}
