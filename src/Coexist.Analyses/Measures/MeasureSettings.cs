using Coexist.Analyses.Extinctions;
using Coexist.Analyses.Feasibility;
using Coexist.Analyses.Flows;
using Coexist.Analyses.Requests;
using Coexist.Analyses.Strengths;
using Coexist.Analyses.Structure;
using Coexist.Measures;
using Coexist.Results.Model;

namespace Coexist.Analyses.Measures;

/// <summary>
/// Gives measures the options that they need, and records those. A command that lacks an option uses its default.
/// </summary>
internal static class MeasureSettings
{
    public static MeasureChoice Bind(Request request, Result result, MeasureChoice choice)
    {
        MeasureNeeds needs = NeedsOf(choice.Measures.Where(measure => measure.AppliesTo(request.Network)));
        if (needs == MeasureNeeds.Nothing)
            return choice;

        MeasureOptions options = Read(request, result, needs);
        if (needs.HasFlag(MeasureNeeds.Modules))
        {
            options = options with
            {
                Modules = ModuleSettings.ForMeasures(request, result, choice.Tested.Length > 0 ? choice.Model : null),
            };
        }
        Dictionary<Measure, Measure> bound = choice.Measures.ToDictionary(
            measure => measure,
            measure => measure.With(options)
        );
        return choice with
        {
            Measures = Array.ConvertAll(choice.Measures, measure => bound[measure]),
            Tested = Array.ConvertAll(choice.Tested, measure => bound[measure]),
        };
    }

    public static MeasureNeeds NeedsOf(IEnumerable<Measure> measures) =>
        measures.Aggregate(MeasureNeeds.Nothing, (all, measure) => all | measure.Needs);

    public static MeasureOptions Read(Request request, Result result, MeasureNeeds needs)
    {
        var options = new MeasureOptions();
        if (needs.HasFlag(MeasureNeeds.Strengths))
            options = options with { Mutualism = StrengthFields.Add(request, result).Options };
        if (needs.HasFlag(MeasureNeeds.Tolerance))
            options = options with { Feasibility = FeasibilityAnalysis.ReadOptions(request.Settings, result) };
        if (needs.HasFlag(MeasureNeeds.Removals))
            options = options with { Extinctions = RemovalSettings.Read(request, result) };
        if (needs.HasFlag(MeasureNeeds.BlockSize))
            options = options with { MinBlock = StructureAnalysis.ReadMinBlock(request.Settings, result) };
        if (needs.HasFlag(MeasureNeeds.Margins))
        {
            BipartiteNetwork web = request.TwoGuilds("flows");
            double[] equal = [.. Enumerable.Repeat(1.0, web.Species.Count)];
            options = options with { Margins = FlowSettings.ReadMargins(request.Settings, result, web) ?? equal };
        }
        if (needs.HasFlag(MeasureNeeds.FlowSpreads))
            options = options with { Matrices = FlowSettings.ReadSpreads(request.Settings, result) };
        if (needs.HasFlag(MeasureNeeds.Matrices))
        {
            result.Setting(
                "matrix_draws",
                "The number of random community matrices for each web.",
                request.Effort.MatrixDraws
            );
            options = options with { Matrices = options.Matrices with { Draws = request.Effort.MatrixDraws } };
        }
        return options;
    }
}
