using Coexist.Measures;

namespace Coexist.Communities;

/// <summary>Stability and feasibility as measures of a mutualistic web or an interaction matrix.</summary>
internal static class CommunityMeasures
{
    public const string Singular =
        "the interaction matrix is singular, so that the domain has no volume, or too nearly so to compute with";
    private const string NoSize =
        "the interaction matrix is singular, or no method that is allowed can be trusted on it";

    private static readonly Caveat Unstable = new(
        "are unstable at these strengths and equal abundances, so that their feasible equilibria need not persist",
        (web, options) => !Stability.IsStable(CommunityOf(web, options), web.Run)
    );

    public static readonly Measure ObservedDelta = new("observed_delta", web => Mutualism.ObservedTradeOff(web.Web))
    {
        Label = "Observed δ",
        Noun = "Observed trade-off",
        Meaning = "the trade-off that the weights show",
        Source = Source.Rohr,
        Undefined = "the trade-off is estimated from weights, in a web whose degrees vary",
        Scope = MeasureScope.MutualisticWeb,
        UsesWeights = true,
    };

    public static readonly Measure CriticalStrength = new("critical_gamma0", Critical)
    {
        Label = "Critical γ₀",
        Noun = "Critical mutualistic strength",
        Scale = "above 0",
        Meaning = "the strength at which stability is lost",
        Source = Source.Rohr,
        Scope = MeasureScope.MutualisticWeb,
        Needs = MeasureNeeds.Strengths,
    };

    public static readonly Measure StabilityMargin = new("stability_margin", Margin)
    {
        Label = "Stability margin",
        Scale = "positive if stable",
        Meaning = "slowest rate of return, at equal abundances",
        Source = Source.Lampo,
        Scope = MeasureScope.Community,
        Needs = MeasureNeeds.Strengths,
        Anchor = KeepStrength,
    };

    public static readonly Measure Log10Feasibility = new("log10_feasibility", Log10Size)
    {
        Label = "log₁₀ feasibility",
        Noun = "Feasibility",
        Scale = "at most 0",
        LogBase = 10,
        Meaning = "share of all growth-rate directions that keep everyone",
        Source = Source.Lampo,
        Undefined = NoSize,
        Scope = MeasureScope.Community,
        Needs = MeasureNeeds.Strengths | MeasureNeeds.Tolerance,
        Anchor = KeepStrength,
        Caveat = Unstable,
    };

    public static readonly Measure FeasibilityPerSpecies = new("feasibility_per_species", SizePerSpecies)
    {
        Label = "Feasibility per species",
        Scale = "0 to 1",
        Meaning = "its S-th root; under competition it follows size, not the links",
        Source = Source.Lampo,
        Undefined = NoSize,
        Scope = MeasureScope.Community,
        Needs = MeasureNeeds.Strengths | MeasureNeeds.Tolerance,
        Anchor = KeepStrength,
        Caveat = Unstable,
    };

    public static readonly Measure Gain = new("mutualism_gain", Log10Gain)
    {
        Label = "Mutualism's gain",
        Scale = "0 without mutualism",
        LogBase = 10,
        Meaning = "log₁₀ feasibility less that at γ₀ = 0",
        Undefined = NoSize,
        Scope = MeasureScope.MutualisticWeb,
        Needs = MeasureNeeds.Strengths | MeasureNeeds.Tolerance,
        Anchor = KeepStrength,
        Caveat = Unstable,
    };

    public static Measure[] All =>
        [ObservedDelta, CriticalStrength, StabilityMargin, Log10Feasibility, FeasibilityPerSpecies, Gain];

    private static double? Critical(Specimen web, MeasureOptions options) =>
        Mutualism.CriticalStrength(web.Web, options.Mutualism, web.Run);

    private static double? Margin(Specimen web, MeasureOptions options) =>
        Stability.Margin(CommunityOf(web, options), null, web.Run);

    private static double? Log10Size(Specimen web, MeasureOptions options) => SizeOf(web, options)?.Log10.Value;

    private static double? SizePerSpecies(Specimen web, MeasureOptions options) => SizeOf(web, options)?.PerSpecies;

    private static double? Log10Gain(Specimen web, MeasureOptions options)
    {
        if (SizeOf(web, options) is not { } size)
            return null;
        return MutualismGain.Of(web.Web, CommunityOf(web, options), size.Log10, options.Feasibility, web.Run)?.Value;
    }

    private static DomainSize? SizeOf(Specimen web, MeasureOptions options)
    {
        Community community = CommunityOf(web, options);
        return web.Once("feasibility", options, () => Feasibility.TrySize(community, options.Feasibility, web.Run));
    }

    private static Community CommunityOf(Specimen web, MeasureOptions options) =>
        web.Network as Community
        ?? web.Once("community", options, () => Mutualism.Build(web.Web, options.Mutualism, web.Run));

    // Left to its default, each draw would get half its own critical strength, and differ in more than its links.
    private static MeasureOptions KeepStrength(Specimen observed, MeasureOptions options)
    {
        MutualismOptions strengths = options.Mutualism;
        double gamma0 = Mutualism.Strength(Mutualism.System(observed.Web, strengths), strengths, observed.Run);
        return options with { Mutualism = strengths with { Gamma0 = gamma0 } };
    }
}
