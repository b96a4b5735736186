using Coexist.Analyses.Description;
using Coexist.Analyses.Measures;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Communities;
using Coexist.Results.Model;
using Coexist.Sampling;

namespace Coexist.Analyses.Sampling;

/// <summary>`sampling`: how much of a web was seen, and which measures more effort would still change.</summary>
internal static class SamplingAnalysis
{
    private static readonly Setting<double> Target = Setting.Number(
        "target-coverage",
        "The coverage for which the visits needed are found.",
        "0.95",
        "above 0 and below 1",
        value => value is > 0 and < 1
    );
    private static readonly Setting<int[]> Sizes = Setting.List(
        Setting.Count(
            "sizes",
            "The numbers of visits in the table rarefaction; by default about 40, up to twice those made.",
            null,
            1,
            int.MaxValue
        ),
        "N,N"
    );

    public static readonly AnalysisDefinition Definition = new("sampling")
    {
        Question = "Did I sample enough?",
        Example = "examples/season.csv --where site=A1 --measures default,critical_gamma0",
        Answer = AnalysisDefinition.OneRecord(Add),
        OwnOptions = [Target, Sizes, .. SharedMeasures.Options(" and log10_feasibility")],
        OwnTables = ["effort_curves", "levelling", "rarefaction", "sampling", "species_sampling"],
    };

    private static void Add(Request request, Result result)
    {
        Network network = request.WebOfLinks("sampling");
        var sampled = SampledWeb.Of(network);
        if (Counting.Doubt(network) is { } doubt)
        {
            result.Warnings.Add(
                $"The weights may be no counts, since {doubt}. "
                    + "If they were scaled, or rare links left out, every estimate here is wrong: "
                    + "give the counts as they were recorded, or name their column with --weight."
            );
        }

        result.Section(DescriptionAnalysis.Question).Add(DescriptionAnalysis.TotalWeight, network.TotalWeight);
        double target = request.Settings.Use(Target, result);
        new CompletenessFields(result, sampled).Add(target);
        new CompletenessFindings(result, sampled).Add(target);
        int[]? sizes = request.Settings.Has(Sizes) ? request.Settings.Get(Sizes) : null;
        new RarefactionFields(result, sampled).Add(sizes);

        Measure[] measures = SharedMeasures.Read(request, result, [network], CommunityMeasures.Log10Feasibility);
        int subsamples = SharedMeasures.ReadSubsamples(
            request.Settings,
            result,
            EffortCurve.Points * network.Links.Count
        );
        EffortCurve[] curves = EffortCurve.Of(network, measures, subsamples, request.Run);
        new LevellingFields(result, network, curves).Add(subsamples);
    }
}
