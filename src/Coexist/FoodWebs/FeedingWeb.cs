using Coexist.Measures;
using Coexist.Networks;

namespace Coexist.FoodWebs;

/// <summary>
/// A food web's feeding links, with what its descriptors share. Each part is found when first asked for, and lists are
/// in canonical order.
/// </summary>
internal sealed class FeedingWeb(Network network)
{
    public FeedingGraph Graph { get; } = FeedingGraph.OfFeeding(network);

    public TrophicPosition[] Positions => field ??= TrophicPosition.InCanonicalOrder(Graph);

    public bool HasLevels => Array.TrueForAll(Positions, species => species.Level is not null);

    /// <summary>Null if there is a loop.</summary>
    public FoodChains? Chains => field ??= FoodChains.Of(Graph);

    /// <summary>1 + the links in the shortest path from a basal species; null where there is none.</summary>
    public int?[] ShortestLevels =>
        field ??= Array.ConvertAll(Distances.From(Graph.Consumers, [.. Species.Where(Graph.IsBasal)]), links =>
            links < 0 ? null : (int?)(1 + links)
        );

    /// <summary>Each species' greatest similarity to another.</summary>
    public double?[] Similarities => field ??= TrophicSimilarity.Greatest(Graph);

    public IEnumerable<int> Species => Enumerable.Range(0, Graph.Size);

    public static FeedingWeb Of(Specimen web) => web.Once("feeding web", () => new FeedingWeb(web.Network));

    /// <summary>The mean of its shortest and its prey-averaged level.</summary>
    public double? ShortWeightedLevel(int species) => (ShortestLevels[species] + Positions[species].Level) / 2;

    public double Share(Func<int, bool> counts) => (double)Species.Count(counts) / Graph.Size;
}
