using Coexist.Analyses.Indices;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Analyses.Strengths;
using Coexist.Analyses.Verdicts;
using Coexist.Communities;
using Coexist.Results.Model;

namespace Coexist.Analyses.Feasibility;

/// <summary>`feasibility`: the size and shape of the feasibility domain, and each species' place in it.</summary>
internal static class FeasibilityAnalysis
{
    public static readonly Setting<double> Tolerance = Setting.Number(
        "tolerance",
        "The error to reach, in log₁₀ units; by default 0.002, and 0.02 for the removal effects of analyze "
            + "and for the subsets of more than 12 species.",
        null,
        "above 0",
        value => value > 0
    );
    public static readonly Setting<FeasibilityMethod> Method = Setting.Choice<FeasibilityMethod>(
        "method",
        "How to find feasibility; auto takes propagation where its error bound meets the tolerance, and "
            + "otherwise samples.",
        "auto"
    );
    public static readonly Setting<string> GrowthRates = Setting.Text(
        "growth-rates",
        "FILE|X",
        "Your own intrinsic growth rates: one number, or a file with a species and a number on each line."
    ) with
    {
        Holds = FileHolds.Values,
    };
    public static readonly Setting<string> Abundances = Setting.Text(
        "abundances",
        "FILE|X",
        "The abundances from which each species' risk is found, as a species and a number on each line; by default "
            + "each species' total over its guild's mean."
    ) with
    {
        Holds = FileHolds.Values,
    };
    private static readonly Setting<bool> Removals = Setting.Flag(
        "removals",
        "Also find how feasibility changes when each species is removed."
    );
    private static readonly Setting<string> Overlap = Setting.Text(
        "overlap",
        "FILE",
        "Also find the overlap with the domain of this network, which has the same species."
    ) with
    {
        Holds = FileHolds.Table,
    };

    public static readonly AnalysisDefinition Definition = new("feasibility")
    {
        Question = "Under how many conditions do all species coexist?",
        Example = "examples/meadow.csv --sweep 12",
        Answer = AnalysisDefinition.OneRecord(Answer),
        OwnOptions =
        [
            .. StrengthSettings.All,
            Tolerance,
            Method,
            GrowthRates,
            Abundances,
            Removals,
            SubsetAnalysis.Option,
            Overlap,
            StrengthSweep.Option,
            VerdictTests.Option,
        ],
        Measures = [CommunityMeasures.Log10Feasibility],
        OwnTables =
        [
            "feasibility_tests",
            "gamma0_sweep",
            "mutualism_gains",
            "species_rates",
            "species_risk",
            "subsets",
            "subsets_by_size",
        ],
    };

    public static FeasibilityOptions ReadOptions(Settings settings, Result result) =>
        new()
        {
            Tolerance = settings.Use(Tolerance, result, new FeasibilityOptions().Tolerance),
            Method = settings.Use(Method, result),
        };

    /// <summary>Adds the domain's size and angles, and returns it; null if it has no volume.</summary>
    public static FeasibilityDomain? Add(
        Request request,
        Result result,
        AssumedCommunity community,
        IReadOnlyList<double>? rates = null
    )
    {
        FeasibilityOptions options = ReadOptions(request.Settings, result);
        var domain = FeasibilityDomain.Of(community.Matrix);
        DomainSize? size = domain?.Size(options, request.Run);
        string whyNull = domain is null ? CommunityMeasures.Singular : options.WhyUntrusted;

        FeasibilityFields.AddSize(result, size, whyNull);
        if (size is not null)
            FeasibilityFields.Explain(result, size, options, request.Network, isStable: community.Margin > 0);
        if (request.Network is BipartiteNetwork web)
        {
            Estimate? gain = size is null
                ? null
                : MutualismGain.Of(web, community.Matrix, size.Log10, options, request.Run);
            GainFields.Add(result, community, gain, size, whyNull);
            if (GainFields.RecheckOf(gain, community) is { } recheck)
                request.Rechecks.Add(recheck);
        }
        else if (size is not null)
        {
            result.Add(GainFields.OfInteractions(size, community));
        }
        ArchitectureVerdict.Feasibility.TryAdd(request, result, FeasibilityFields.SectionOf(result), community);
        StructuralFields.AddShape(result, domain, size, whyNull);
        if (rates is not null)
            StructuralFields.AddRates(result, community.Matrix, domain, rates);
        StrengthSweep.Add(request, result, community, options);
        if (domain is null)
            return null;

        AddSpecies(request, result, community, domain, rates, options);
        if (DomainFigure.Of(community.Matrix, domain, rates) is { } figure)
            result.Add(figure);
        if (request.Settings.Has(Overlap))
            FeasibilityFields.AddOverlap(result, FindOverlap(request, result, community, options), size?.Log10);
        return domain;
    }

    private static void Answer(Request request, Result result)
    {
        AssumedCommunity community = StrengthFields.Add(request, result);
        double[]? rates = request.Settings.UsePerSpecies(GrowthRates, result, request.Network);
        SubsetAnalysis.Check(request);
        if (Add(request, result, community, rates) is { } domain)
            StructuralFields.AddVectors(result, request.Network, domain, rates);
        SubsetAnalysis.Add(request, result, community.Matrix, rates);
    }

    private static void AddSpecies(
        Request request,
        Result result,
        AssumedCommunity community,
        FeasibilityDomain domain,
        IReadOnlyList<double>? rates,
        FeasibilityOptions options
    )
    {
        Settings settings = request.Settings;
        Effort effort = request.Effort;
        bool wantsEffects =
            settings.Get(Removals) || (effort.RemovalEffectsUnasked && ColumnChoice.WantsCostly(request, result));
        if (effort.RemovalTolerance is { } tolerance && !settings.Has(Tolerance))
            options = options with { Tolerance = tolerance };

        IReadOnlyList<double> angles = domain.ExclusionAngles(rates);
        IReadOnlyList<Estimate?>? effects = wantsEffects ? domain.RemovalEffects(options, request.Run) : null;

        // An effect combines the errors of two sizes.
        FeasibilityFields.NoteCoarse(result, "removal_effect", effects ?? [], Math.Sqrt(2) * options.Tolerance);
        FeasibilityDomain[] domains =
        [
            domain,
            .. community.Others.Select(other => other.Domain).OfType<FeasibilityDomain>(),
        ];
        SpeciesRisk? observed = FindRisk(request, result, domains);

        var fields = new RiskFields(result, request.Network, community);
        fields.AddTable(angles, observed, effects);
        if (rates is not null)
            fields.AddAtRates(angles);
        if (observed is not null && (rates is null || settings.Has(Abundances)))
            fields.AddAtAbundances(observed, settings.Has(Abundances), domains.Length);
        if (observed is { Leaders.Length: > 0 } && !settings.Has(Abundances) && request.Network.IsWeighted)
            request.Rechecks.Add(fields.RecheckOf(observed));
    }

    // An interaction matrix has no abundances of its own.
    private static SpeciesRisk? FindRisk(Request request, Result result, FeasibilityDomain[] domains)
    {
        if (request.Settings.UseAbundances(Abundances, result, request.Network) is { } given)
            return SpeciesRisk.At(domains, given, request.Network);
        return request.Network is BipartiteNetwork web ? SpeciesRisk.AtTotals(domains, web) : null;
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
