using Coexist.Measures;

namespace Coexist.FoodWebs;

/// <summary>The number and the lengths of a web's food chains.</summary>
internal static class ChainMeasures
{
    public const string Loop = "chains are defined only in a web without feeding loops";
    private const string NoChain = "the web has a feeding loop, or too few chains";

    public static readonly Measure MeanLength = new("chain_length_mean", web => Of(web)?.MeanLength)
    {
        Label = "Mean chain length",
        Scale = "1 or more",
        Meaning = "mean number of links from a basal species to a top one, over all chains",
        Source = Source.WilliamsMartinezNiche,
        Undefined = NoChain,
        Scope = MeasureScope.FoodWeb,
    };

    public static readonly Measure[] Further =
    [
        new("chain_length_sd", web => Of(web)?.LengthSpread)
        {
            Label = "Spread of chain length",
            Scale = "0 or more",
            Meaning = "standard deviation of the chains' numbers of links",
            Source = Source.WilliamsMartinezNiche,
            Undefined = NoChain,
            Scope = MeasureScope.FoodWeb,
        },
        new("chain_length_max", web => Of(web)?.GreatestLength)
        {
            Label = "Longest chain",
            Scale = "1 or more",
            Meaning = "most links in a chain",
            Source = Source.WilliamsMartinezNiche,
            Undefined = NoChain,
            Scope = MeasureScope.FoodWeb,
        },
        new("chains", web => Count(web))
        {
            Label = "Chains",
            Noun = "The number of chains",
            Scale = "0 or more",
            Meaning = "paths from a basal species to a top one",
            Source = Source.WilliamsMartinezNiche,
            Undefined = Loop,
            Scope = MeasureScope.FoodWeb,
            Exact = web => Of(web)?.Count,
        },
    ];

    private static FoodChains? Of(Specimen web) => FeedingWeb.Of(web).Chains;

    private static double? Count(Specimen web) =>
        (double?)Of(web)?.Count is { } count && double.IsFinite(count) ? count : null;
}
