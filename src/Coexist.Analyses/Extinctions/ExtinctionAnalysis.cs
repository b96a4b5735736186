using Coexist.Analyses.Description;
using Coexist.Analyses.Requests;
using Coexist.Extinctions;
using Coexist.Results.Model;

namespace Coexist.Analyses.Extinctions;

/// <summary>`extinctions`: cascades, robustness and local stability.</summary>
internal static class ExtinctionAnalysis
{
    public static readonly AnalysisDefinition Definition = new("extinctions")
    {
        Question = "How do losses cascade?",
        Example = "examples/meadow.csv --order most-connected --from rows",
        Answer = AnalysisDefinition.OneRecord((request, result) => Add(request, result, comparesRules: true)),
        OwnOptions = [.. RemovalSettings.All, Effort.Draws],
        Measures = [ExtinctionMeasures.Robustness, ExtinctionMeasures.ExtinctionArea, ExtinctionMeasures.SurvivalArea],
        DrawsSet = DrawsSet.Matrices,
        OwnTables = ["cascades", "rules", "survival", "survival_by_rule"],
    };

    /// <param name="request">The request.</param>
    /// <param name="result">The record.</param>
    /// <param name="comparesRules">Whether the other rules get tables and a finding, besides their figure.</param>
    public static void Add(Request request, Result result, bool comparesRules = false)
    {
        Network network = request.WebOfLinks("extinctions");
        ExtinctionOptions options = RemovalSettings.Read(request, result);
        if (!options.IsRandomFromAll && options.IsPlain)
            result.Note("The predictions are for random removal from all species, and so not for these removals.");

        Decomposition found = Decomposition.Of(network, options, request.Run);
        DescriptionAnalysis.AddExponent(network, result);
        ExtinctionFields.AddDecomposition(result, network, found, options);
        Decomposition? withBasal = WithBasalIndependent(request, options);
        if (ExtinctionFindings.OfRobustness(network, found, withBasal, options) is { } finding)
            result.Add(finding);

        int Affordable(int wanted) => LocalStability.AffordableDraws(network, wanted, request.Run);
        int draws = request.Effort.UseMatrixDraws(request.Settings, result, Affordable);
        Summary? leading = draws == 0 ? null : LocalStability.LeadingEigenvalue(network, draws, request.Run);
        ExtinctionFields.AddLocalStability(
            result,
            leading,
            LocalStability.Predicted(network),
            LocalStability.PredictedUnsimplified(network)
        );

        var importance = Importance.Of(network, options, request.Run);
        IReadOnlyList<Estimate> cascades = Decomposition.MeanCascades(network, options, request.Run);
        ExtinctionFields.AddCascades(result, network, cascades, importance, options);
        result.Add(ExtinctionFindings.OfImportance(network, importance, options));
        result.Add(ExtinctionFigures.Dependants(network, importance));
        request.Rechecks.AddRange(ExtinctionFindings.Rechecks(network, found, importance, options));
        result.Figures.AddRange(new ExtinctionFigures(network, found, options, request.Run).All);

        var rules = new RuleComparison(request, options);
        result.Add(rules.Figure);
        if (comparesRules)
            rules.AddTables(result, found);
    }

    // By default a host or an alga dies with its last consumer, which a finding should not rest on alone.
    private static Decomposition? WithBasalIndependent(Request request, ExtinctionOptions options)
    {
        if (request.Network.Kind == NetworkKind.Mutualistic || options.BasalAreIndependent)
            return null;
        ExtinctionOptions other = options with
        {
            BasalAreIndependent = true,
            Runs = Math.Min(options.Runs, ExtinctionFindings.RunsForTwoDigits),
        };
        return Decomposition.Of(request.Network, other, request.Run);
    }
}
