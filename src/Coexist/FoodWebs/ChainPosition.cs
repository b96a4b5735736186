namespace Coexist.FoodWebs;

/// <summary>A species' place in the chains of a food web.</summary>
/// <param name="Class">Basal, intermediate or top.</param>
/// <param name="ShortestLevel">1 + the links in the shortest path from a basal species.</param>
/// <param name="ShortWeightedLevel">The mean of that and its prey-averaged level.</param>
/// <param name="LongestLevel">1 + the links in the longest such path; null in a web with a loop.</param>
/// <param name="AveragedLevel">Its mean place in the chains through it; null in a web with a loop.</param>
/// <param name="WeightedOmnivory">The variance of its prey's weighted levels, each by its share of the intake.</param>
/// <param name="Similarity">Its greatest trophic similarity to another species.</param>
internal sealed record ChainPosition(
    string Class,
    int? ShortestLevel,
    double? ShortWeightedLevel,
    int? LongestLevel,
    double? AveragedLevel,
    double? WeightedOmnivory,
    double? Similarity
)
{
    /// <summary>Every species' place, in file order.</summary>
    public static ChainPosition[] Of(FoodWeb network)
    {
        var web = new FeedingWeb(network);
        double?[] levels = network.ToCanonical(TrophicPosition.WeightedLevels(network));
        ILookup<int, Link> intake = web.Graph.Links.ToLookup(link => link.To);
        FoodChains? chains = web.Chains;
        ChainPosition PositionOf(int species) =>
            new(
                ClassOf(web, species),
                web.ShortestLevels[species],
                web.ShortWeightedLevel(species),
                chains?.LongestLevel(species),
                chains?.AveragedLevel(species),
                Omnivory([.. intake[species]], levels[species], levels),
                web.Similarities[species]
            );
        return network.ToFileOrder([.. web.Species.Select(PositionOf)]);
    }

    private static string ClassOf(FeedingWeb web, int species)
    {
        if (web.Graph.IsBasal(species))
            return "basal";
        return web.Graph.IsTop(species) ? "top" : "intermediate";
    }

    // The prey's mean level is one below the species' own.
    private static double? Omnivory(Link[] intake, double? own, double?[] levels)
    {
        const int ReliableDecimals = 14;
        if (own is not { } level)
            return null;
        double total = intake.Sum(link => link.Weight);
        double Term(Link link) => link.Weight / total * Math.Pow((levels[link.From] ?? 0) - (level - 1), 2);
        return Math.Round(intake.Sum(Term), ReliableDecimals);
    }
}
