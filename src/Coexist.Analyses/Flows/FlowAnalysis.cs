using Coexist.Analyses.Requests;
using Coexist.Flows;
using Coexist.Results.Model;

namespace Coexist.Analyses.Flows;

/// <summary>`flows`: maximum-entropy energy flows and their stability.</summary>
internal static class FlowAnalysis
{
    public static readonly AnalysisDefinition Definition = new("flows")
    {
        Question = "How does energy most probably flow, and is that stable?",
        Example = "examples/meadow.csv --kind antagonistic",
        Answer = AnalysisDefinition.OneRecord(Add),
        OwnOptions = [.. FlowSettings.All, .. RandomTerm.Options],
        Measures = [FlowMeasures.Entropy, FlowMeasures.DipoleMoment, FlowMeasures.Instability],
        DrawsSet = DrawsSet.Matrices,
        OwnTables = ["flows"],
    };

    public static void Add(Request request, Result result)
    {
        BipartiteNetwork web = request.TwoGuilds("flows");
        EnergyFlows found = EnergyFlows.For(web, FlowSettings.ReadMargins(request.Settings, result, web));
        int Affordable(int wanted) =>
            found.AffordableDraws(FlowSettings.Spreads(request.Settings), wanted, request.Run);
        int draws = request.Effort.UseMatrixDraws(request.Settings, result, Affordable);
        (Summary Leading, double UnstableShare)? instability = null;
        if (draws > 0)
        {
            InstabilityOptions spreads = FlowSettings.ReadSpreads(request.Settings, result);
            instability = found.Instability(spreads with { Draws = draws }, request.Run);
        }
        double dipoleMoment = Nestedness.DipoleMoment(web, found.Margins);
        double smallestEigenvalue = found.SmallestEigenvalue(request.Run);
        IReadOnlyList<double?> errors = web.IsWeighted ? found.Log10Errors : new double?[web.Links.Count];

        FlowFields.AddFlows(result, found, dipoleMoment, smallestEigenvalue);
        FlowFields.AddInstability(result, instability?.Leading, instability?.UnstableShare);
        RandomTerm.AddIfAsked(request, result, found, draws);
        result.Add(FlowFigures.Matrix(web, found));
        string whyNoErrors = web.IsWeighted ? "the margins fix every flow" : "a binary web has no observed flows";
        FlowFields.AddErrors(result, new(errors.OfType<double>()), whyNoErrors);
        FlowFields.AddLinks(result, web, found, errors);
    }
}
