using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Analyses.Species;
using Coexist.Analyses.Strengths;
using Coexist.Communities;
using Coexist.Results.Model;

namespace Coexist.Analyses.Feasibility;

/// <summary>`feasibility`: the size of the feasibility domain, and each species' place in it.</summary>
internal static class FeasibilityAnalysis
{
    public static readonly Setting<double> Tolerance = Setting.Number(
        "tolerance",
        "The standard error to reach, in log₁₀ units; by default 0.002, and 0.02 for the removal effects of analyze.",
        null,
        "above 0",
        value => value > 0
    );
    public static readonly Setting<string> GrowthRates = Setting.Text(
        "growth-rates",
        "FILE|X",
        "Your own intrinsic growth rates: one number, or a file with a species and a number on each line."
    );
    private static readonly Setting<bool> Removals = Setting.Flag(
        "removals",
        "Also find how feasibility changes when each species is removed."
    );
    private static readonly Setting<string> Overlap = Setting.Text(
        "overlap",
        "FILE",
        "Also find the overlap with the domain of this network, which has the same species."
    );

    public static readonly AnalysisDefinition Definition = new("feasibility")
    {
        Question = "Under how many conditions do all species coexist?",
        Example = "examples/meadow.csv --sweep 12",
        Answer = AnalysisDefinition.OneRecord(
            (request, result) => Add(request, result, StrengthFields.Add(request, result))
        ),
        OwnOptions = [.. StrengthSettings.All, Tolerance, GrowthRates, Removals, Overlap, StrengthSweep.Option],
        Measures = [CommunityMeasures.Log10Feasibility],
    };

    public static FeasibilityOptions ReadOptions(Settings settings, Result result) =>
        new() { Tolerance = settings.Use(Tolerance, result, new FeasibilityOptions().Tolerance) };

    public static void Add(Request request, Result result, AssumedCommunity community)
    {
        FeasibilityOptions options = ReadOptions(request.Settings, result);
        Estimate? found = Coexist.Feasibility.TryLog10Size(community.Matrix, options, request.Run);
        double? perSpecies = Coexist.Feasibility.PerSpecies(found?.Value, request.Network.Species.Count);

        FeasibilityFields.AddSize(result, found, perSpecies);
        StrengthSweep.Add(request, result, community, options);
        if (found is not { } size)
            return;
        FeasibilityFields.Explain(result, size, perSpecies, options, isStable: community.Margin > 0);
        AddSpecies(request, result, community.Matrix, options);
        if (request.Settings.Has(Overlap))
            FeasibilityFields.AddOverlap(result, FindOverlap(request, result, community, options), size);
    }

    private static void AddSpecies(Request request, Result result, Community community, FeasibilityOptions options)
    {
        Settings settings = request.Settings;
        Effort effort = request.Effort;
        double[]? rates = settings.UsePerSpecies(GrowthRates, result, request.Network);
        bool wantsEffects =
            settings.Get(Removals) || (effort.RemovalEffectsUnasked && CostlyColumns.AreWanted(request, result));
        if (effort.RemovalTolerance is { } tolerance && !settings.Has(Tolerance))
            options = options with { Tolerance = tolerance };

        IReadOnlyList<double> angles = Coexist.Feasibility.ExclusionAngles(community, rates);
        IReadOnlyList<Estimate?>? effects = wantsEffects
            ? Coexist.Feasibility.RemovalEffects(community, options, request.Run)
            : null;
        FeasibilityFields.AddSpecies(result, request.Network, angles, effects, fromCentre: rates is null);
    }

    private static Estimate? FindOverlap(
        Request request,
        Result result,
        AssumedCommunity own,
        FeasibilityOptions options
    )
    {
        request.Settings.Use(Overlap, result);
        string path = request.Settings.Get(Overlap);
        ReadOptions reading = ReadSettings.From(request.Settings) with { Kind = request.Network.Kind };
        if (NetworkFile.Read(path, reading) is not [var other])
            throw new CoexistException($"{path}: it holds several networks. Give --overlap a file with one.");
        Community second = other as Community ?? Mutualism.Build((BipartiteNetwork)other, own.Options, request.Run);
        return Coexist.Feasibility.Log10Overlap(own.Matrix, second, options, request.Run);
    }
}
