using Coexist.Analyses.Measures;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Analyses.Strengths;
using Coexist.Analyses.Verdicts;
using Coexist.Communities;
using Coexist.Results.Model;

namespace Coexist.Analyses.Stability;

/// <summary>`stability`: the margin and class of the community matrix.</summary>
internal static class StabilityAnalysis
{
    private const string Sampled = "sampled";

    private static readonly Setting<string> Abundances = Setting.Text(
        "abundances",
        "FILE|X|sampled",
        "Also find the margin at these equilibrium abundances, or at log-normal ones.",
        null,
        Sampled
    ) with
    {
        Holds = FileHolds.Values,
    };
    private static readonly Setting<int> Draws = Setting.Count(
        "draws",
        "The number of sampled equilibria.",
        "1000",
        1,
        10_000_000
    );
    private static readonly Setting<double> Spread = Setting.Number(
        "spread",
        "The standard deviation of the logarithms of sampled abundances.",
        "1",
        0,
        3
    );

    public static readonly AnalysisDefinition Definition = new("stability")
    {
        Question = "Does the community return after a push?",
        Example = "examples/meadow.csv --rho 0.1 --delta observed",
        Answer = AnalysisDefinition.OneRecord(Answer),
        OwnOptions = [.. StrengthSettings.All, Abundances, Draws, Spread, StrengthSweep.Option, VerdictTests.Option],
        Measures = [CommunityMeasures.CriticalStrength, CommunityMeasures.StabilityMargin],
        OwnTables = ["gamma0_sweep", "stability_tests"],
    };

    public static void Add(Request request, Result result, AssumedCommunity community)
    {
        Settings settings = request.Settings;
        StabilityClass kind = Coexist.Stability.Classify(community.Matrix, community.Margin, request.Run.Cancellation);
        StabilityFields.Add(result, community, kind);
        if (community.Critical is null || settings.Has(StrengthSettings.Gamma0) || kind == StabilityClass.Unstable)
            result.Add(StabilityFields.OfClass(kind, community));
        bool isTested = ArchitectureVerdict.Stability.TryAdd(
            request,
            result,
            StabilityFields.SectionOf(result),
            community
        );
        if (!isTested && community.Critical is { } critical)
            result.Add(StabilityFields.OfUntestedLimit(critical));

        if (settings.Text(Abundances) == Sampled)
        {
            int draws = settings.Use(Draws, result);
            double spread = settings.Use(Spread, result);
            StabilityFields.AddSampled(
                result,
                Coexist.Stability.SampledMargins(community.Matrix, draws, spread, request.Run)
            );
        }
        else if (settings.UseAbundances(Abundances, result, request.Network) is { } abundances)
        {
            StabilityFields.AddAtAbundances(
                result,
                Coexist.Stability.Margin(community.Matrix, abundances, request.Run)
            );
        }
        StrengthSweep.Add(request, result, community, feasibility: null);
    }

    private static void Answer(Request request, Result result)
    {
        Settings settings = request.Settings;
        Add(request, result, StrengthFields.Add(request, result));
        if (settings.Has(MeasureChoice.Null) && settings.Has(Draws) && settings.Text(Abundances) != Sampled)
            result.Note("--draws counts sampled equilibria here, and has no effect; --null-draws sets the null webs.");
    }
}
