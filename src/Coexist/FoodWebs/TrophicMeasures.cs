using Coexist.Measures;
using Coexist.Networks;

namespace Coexist.FoodWebs;

/// <summary>The indices of a food web's trophic levels, without weights.</summary>
internal static class TrophicMeasures
{
    public const string NoFeeding = "every link leads into a non-living compartment";
    private const string Unfed = "no species is fed from a basal one";
    private const string SomeUnfed = "some species' food comes from a loop that nothing feeds";

    // A variance of levels below this is 0 at five decimals.
    private const double LeastOmnivory = 5e-6;

    private static readonly Caveat Loops = new("have a feeding loop, which tends to raise trophic levels", (web, _) =>
        FeedingWeb.Of(web).Graph.HasLoop()
    );

    /// <summary>Those that every food web gets.</summary>
    public static readonly Measure[] Always =
    [
        OfLevels("mean_trophic_level", "Mean trophic level", "1 or more", "prey-averaged", MeanLevel),
        OfLevels("max_trophic_level", "Highest trophic level", "1 or more", "prey-averaged", HighestLevel),
        OfLevels("omnivory", "Omnivory", "0 or more", "mean variance of a consumer's prey's levels", MeanOmnivory),
        new("generality", web => Consumers(FeedingWeb.Of(web)).Average(species => (double?)species.Generality))
        {
            Label = "Generality",
            Scale = "1 or more",
            Meaning = "mean number of prey per consumer",
            Undefined = NoFeeding,
            Source = Source.WilliamsMartinez,
            Scope = MeasureScope.FoodWeb,
        },
        new("vulnerability", web => Prey(FeedingWeb.Of(web)).Average(species => (double?)species.Vulnerability))
        {
            Label = "Vulnerability",
            Scale = "1 or more",
            Meaning = "mean number of predators per prey",
            Undefined = NoFeeding,
            Source = Source.WilliamsMartinez,
            Scope = MeasureScope.FoodWeb,
        },
    ];

    public static readonly Measure OmnivoreShare = new("omnivore_share", web => WithLevels(web, ShareOfOmnivores))
    {
        Label = "Omnivore share",
        Scale = "0 to 1",
        Meaning = "share of all species whose prey differ in level, however little",
        Source = Source.WilliamsMartinez,
        Undefined = SomeUnfed,
        Scope = MeasureScope.FoodWeb,
        Caveat = Loops,
    };

    public static readonly Measure[] Further =
    [
        new("mean_short_weighted_level", web => WithLevels(web, own => own.Species.Average(own.ShortWeightedLevel)))
        {
            Label = "Mean short-weighted level",
            Scale = "1 or more",
            Meaning = "mean of the species' shortest and prey-averaged levels",
            Source = Source.WilliamsMartinez,
            Undefined = SomeUnfed,
            Scope = MeasureScope.FoodWeb,
            Caveat = Loops,
        },
        new("incoherence", web => WithLevels(web, Incoherence))
        {
            Label = "Trophic incoherence",
            Scale = "0 or more",
            Meaning = "q: standard deviation of the levels that a link spans; 0 if each spans one",
            Source = Source.Johnson,
            Undefined = $"{SomeUnfed}, or {NoFeeding}",
            Scope = MeasureScope.FoodWeb,
            Caveat = Loops,
        },
        new("incoherence_ratio", web => WithLevels(web, IncoherenceRatio))
        {
            Label = "Incoherence ratio",
            Scale = "0 or more",
            Meaning = "q over its expectation for as many links, and links from basal species",
            Source = Source.JohnsonJones,
            Undefined = $"{SomeUnfed}, or every link is from a basal species",
            Scope = MeasureScope.FoodWeb,
            Caveat = Loops,
        },
        new("trophic_level_ratio", web => WithLevels(web, LevelRatio))
        {
            Label = "Trophic level ratio",
            Scale = "above 0",
            Meaning = "mean trophic level over the same expectation",
            Source = Source.JohnsonJones,
            Undefined = $"{SomeUnfed}, or {NoFeeding}",
            Scope = MeasureScope.FoodWeb,
            Caveat = Loops,
        },
    ];

    private static Measure OfLevels(
        string name,
        string label,
        string scale,
        string meaning,
        Func<FeedingWeb, double?> value
    ) =>
        new(name, web => value(FeedingWeb.Of(web)))
        {
            Label = label,
            Scale = scale,
            Meaning = meaning,
            Source = Source.WilliamsMartinez,
            Undefined = Unfed,
            Scope = MeasureScope.FoodWeb,
            IsComplete = web => FeedingWeb.Of(web).HasLevels,
            Caveat = Loops,
        };

    private static double? WithLevels(Specimen web, Func<FeedingWeb, double?> value) =>
        FeedingWeb.Of(web) is { HasLevels: true } feeding ? value(feeding) : null;

    private static double? MeanLevel(FeedingWeb web) => web.Positions.Average(species => species.Level);

    private static double? HighestLevel(FeedingWeb web) => web.Positions.Max(species => species.Level);

    private static double? MeanOmnivory(FeedingWeb web) => Consumers(web).Average(species => species.Omnivory);

    private static double? ShareOfOmnivores(FeedingWeb web) =>
        web.Share(species => web.Positions[species].Omnivory >= LeastOmnivory);

    // A link spans one level on average.
    private static double? Incoherence(FeedingWeb web)
    {
        double? Excess(Link link) => web.Positions[link.To].Level - web.Positions[link.From].Level - 1;
        return web.Graph.Links.Average(link => Excess(link) * Excess(link)) is { } variance
            ? Math.Sqrt(variance)
            : null;
    }

    // q / √(L/L_B − 1), where L_B counts the links from basal species.
    private static double? IncoherenceRatio(FeedingWeb web) =>
        LinksPerBasalLink(web) is > 1 and var ratio ? Incoherence(web) / Math.Sqrt(ratio - 1) : null;

    // The mean level / (1 + (1 − B/S) L/L_B).
    private static double? LevelRatio(FeedingWeb web) =>
        MeanLevel(web) / (1 + ((1 - web.Share(web.Graph.IsBasal)) * LinksPerBasalLink(web)));

    private static double? LinksPerBasalLink(FeedingWeb web)
    {
        FeedingGraph graph = web.Graph;
        int fromBasal = graph.Links.Count(link => graph.IsBasal(link.From));
        return fromBasal > 0 ? (double)graph.Links.Length / fromBasal : null;
    }

    private static IEnumerable<TrophicPosition> Consumers(FeedingWeb web) =>
        web.Positions.Where(species => species.Generality > 0);

    private static IEnumerable<TrophicPosition> Prey(FeedingWeb web) =>
        web.Positions.Where(species => species.Vulnerability > 0);
}
