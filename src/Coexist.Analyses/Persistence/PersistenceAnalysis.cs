using Coexist.Analyses.Feasibility;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Analyses.Strengths;
using Coexist.Communities;
using Coexist.Results.Model;

namespace Coexist.Analyses.Persistence;

/// <summary>`persistence`: structural vectors, and the loss of species as growth rates leave them.</summary>
internal static class PersistenceAnalysis
{
    private static readonly Setting<int> Trials = Setting.Count(
        "trials",
        "The number of perturbed growth-rate vectors.",
        "1000",
        10,
        1_000_000
    );
    private static readonly Setting<double?> Delta = StrengthSettings.Delta with
    {
        Help =
            "δ, the trade-off; by default 0.5. The net effect is judged at this δ if given, and otherwise at "
            + "the observed one.",
    };
    private static readonly Setting<string> Abundances = Setting.Text(
        "abundances",
        "FILE|X",
        "Also give the growth rates that make these abundances an equilibrium, and a mutualistic web's matrix there."
    ) with
    {
        Holds = FileHolds.Values,
    };
    private static readonly Setting<bool> Effective = Setting.Flag(
        "effective-competition",
        "Also give the effective competition matrices, as a table."
    );

    public static readonly AnalysisDefinition Definition = new("persistence")
    {
        Question = "How far can growth rates drift, and does this architecture help?",
        Example = "examples/meadow.csv --architectures 10",
        Answer = AnalysisDefinition.OneRecord(Add),
        OwnOptions =
        [
            StrengthSettings.Rho,
            Delta,
            StrengthSettings.Gamma0,
            StrengthSettings.HandlingTime,
            Trials,
            ArchitectureEffect.Architectures,
            ArchitectureEffect.ShownStrength,
            FeasibilityAnalysis.GrowthRates,
            Abundances,
            Effective,
        ],
        OwnTables =
        [
            "architecture_slices",
            "architecture_trials",
            "coefficients",
            "effective_competition",
            "equilibrium_rates",
            "perturbations",
            "saturated_matrix",
            "structural_vectors",
            "web_comparison",
        ],
    };

    private static void Add(Request request, Result result)
    {
        switch (request.Network)
        {
            case Community community:
                AddCommunity(request, result, community);
                break;
            case BipartiteNetwork { Kind: NetworkKind.Mutualistic } web:
                AddMutualistic(request, result, web);
                break;
            case BipartiteNetwork web:
                Community consumers = ConsumerCompetition.Build(
                    web,
                    request.Settings.Use(StrengthSettings.Rho, result)
                );
                result.Note(
                    "The web was turned into competition among its consumers, of strength ρ times the "
                        + "overlap of their diets."
                );
                AddCommunity(request, result, consumers);
                break;
            default:
                throw request.Unsuited("persistence", "two guilds or an interaction matrix");
        }
    }

    private static void AddCommunity(Request request, Result result, Community community)
    {
        Settings settings = request.Settings;
        double[]? rates = settings.UsePerSpecies(FeasibilityAnalysis.GrowthRates, result, community);
        if (settings.Has(ArchitectureEffect.ShownStrength))
            result.Warnings.Add(
                "--mean-strength has no effect, since only a mutualistic web has an architecture scan."
            );
        var found = Coexist.Persistence.Of(community, settings.Use(Trials, result), request.Run);

        var fields = new PersistenceFields(result, community, areConsumers: request.Network is BipartiteNetwork);
        fields.AddExperiment(found, rates);
        if (settings.UseAbundances(Abundances, result, community) is { } abundances)
            fields.AddRates(PopulationModel.LotkaVolterra(community).GrowthRatesFor(abundances));
        if (settings.Get(Effective))
            fields.AddEffectiveCompetition(community);
        fields.AddCoefficients(found.Fit, null);
    }

    private static void AddMutualistic(Request request, Result result, BipartiteNetwork web)
    {
        Settings settings = request.Settings;
        var options = new PersistenceOptions
        {
            Mutualism = StrengthFields.Add(request, result).Options,
            HandlingTime = settings.Use(StrengthSettings.HandlingTime, result),
            Trials = settings.Use(Trials, result),
        };
        double[]? rates = settings.UsePerSpecies(FeasibilityAnalysis.GrowthRates, result, web);
        var found = Coexist.Persistence.Of(web, options, request.Run);

        var fields = new PersistenceFields(result, web, areConsumers: false);
        fields.AddExperiment(found, rates);
        if (settings.UseAbundances(Abundances, result, web) is { } abundances)
        {
            PopulationModel model = PopulationModel.SaturatingMutualism(web, options.Mutualism, options.HandlingTime);
            fields.AddRates(model.GrowthRatesFor(abundances));
            Community linear = Mutualism.Build(web, options.Mutualism, request.Run);
            Community saturated = SaturatedMatrix.Of(linear, options.HandlingTime, abundances);
            fields.AddSaturatedMatrix(saturated, Coexist.Stability.Margin(saturated, null, request.Run));
        }
        if (settings.Get(Effective))
            fields.AddEffectiveCompetition(StructuralVectors.EffectiveCompetition(web, options.Mutualism));
        fields.AddComparison(WebComparison.Of(web, options, request.Run));

        ArchitectureEffect? effect = ArchitectureEffect.Find(request, result, web, options);
        if (effect is not null)
            ArchitectureFields.Add(result, effect);
        fields.AddCoefficients(found.Fit, effect?.Scan.Fit);
    }
}
