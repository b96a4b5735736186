using Coexist.Measures;
using Coexist.Networks;
using Coexist.Statistics;

namespace Coexist.FoodWebs;

/// <summary>Descriptors of who has how many prey and predators, and how alike those are.</summary>
internal static class FeedingMeasures
{
    public static readonly Measure[] Usual =
    [
        new("basal_share", web => Share(web, Graph(web).IsBasal))
        {
            Label = "Basal share",
            Scale = "0 to 1",
            Meaning = "share of the species that have no prey",
            Source = Source.WilliamsMartinezNiche,
            Scope = MeasureScope.FoodWeb,
        },
        new("intermediate_share", web => Share(web, Graph(web).IsIntermediate))
        {
            Label = "Intermediate share",
            Scale = "0 to 1",
            Meaning = "share that have both prey and predators",
            Source = Source.WilliamsMartinezNiche,
            Scope = MeasureScope.FoodWeb,
        },
        new("top_share", web => Share(web, Graph(web).IsTop))
        {
            Label = "Top share",
            Scale = "0 to 1",
            Meaning = "share that have prey and no predator",
            Source = Source.WilliamsMartinezNiche,
            Scope = MeasureScope.FoodWeb,
        },
        new("generality_sd", web => Spread(Graph(web).Resources))
        {
            Label = "Spread of generality",
            Scale = "0 or more",
            Meaning = "standard deviation of all species' numbers of prey, over their mean",
            Source = Source.WilliamsMartinezNiche,
            Undefined = TrophicMeasures.NoFeeding,
            Scope = MeasureScope.FoodWeb,
        },
        new("vulnerability_sd", web => Spread(Graph(web).Consumers))
        {
            Label = "Spread of vulnerability",
            Scale = "0 or more",
            Meaning = "standard deviation of all species' numbers of predators, over their mean",
            Source = Source.WilliamsMartinezNiche,
            Undefined = TrophicMeasures.NoFeeding,
            Scope = MeasureScope.FoodWeb,
        },
    ];

    public static readonly Measure[] Further =
    [
        new("max_similarity", web => FeedingWeb.Of(web).Similarities.Average())
        {
            Label = "Maximum similarity",
            Scale = "0 to 1",
            Meaning = "mean share of prey and predators that a species has in common with the one most like it",
            Source = Source.WilliamsMartinezNiche,
            Undefined = TrophicMeasures.NoFeeding,
            Scope = MeasureScope.FoodWeb,
        },
        new("trophic_species", web => TrophicSimilarity.Groups(Graph(web)))
        {
            Label = "Trophic species",
            Noun = "The number of trophic species",
            Scale = "1 or more",
            Meaning = "groups with the same prey and the same predators",
            Source = Source.WilliamsMartinezNiche,
            Scope = MeasureScope.FoodWeb,
        },
    ];

    private static FeedingGraph Graph(Specimen web) => FeedingWeb.Of(web).Graph;

    private static double Share(Specimen web, Func<int, bool> counts) => FeedingWeb.Of(web).Share(counts);

    private static double? Spread(int[][] partners)
    {
        Summary counts = Moments.Of(partners.Select(own => (double)own.Length)).Summary;
        return counts.Mean > 0 ? counts.StandardDeviation / counts.Mean : null;
    }
}
