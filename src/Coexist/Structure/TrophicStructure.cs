using Coexist.Networks;

namespace Coexist.Structure;

/// <summary>
/// A food web's trophic levels in a few numbers. A consumer here is a species that has prey and a level.
/// </summary>
internal sealed class TrophicStructure
{
    private const double WholeLevel = 1 - 1e-9;

    public TrophicStructure(FoodWeb web)
    {
        var graph = FeedingGraph.OfFeeding(web);
        TrophicPosition[] own = TrophicPosition.InCanonicalOrder(graph);
        int[] consumers =
        [
            .. Enumerable.Range(0, graph.Size).Where(i => own[i] is { Generality: > 0, Level: not null }),
        ];
        bool IsOmnivore(int species) =>
            graph.Resources[species].Max(prey => own[prey].Level)
                - graph.Resources[species].Min(prey => own[prey].Level)
            >= WholeLevel;

        Positions = web.ToFileOrder(own);
        WeightedLevels = web.IsWeighted
            ? TrophicPosition.WeightedLevels(web)
            : [.. Positions.Select(position => position.Level)];
        HasLoop = graph.HasLoop();
        Consumers = consumers.Length;
        MeanConsumerLevel = consumers.Average(i => own[i].Level);
        Uneaten = consumers.Count(i => own[i].Vulnerability == 0);
        Omnivores = consumers.Count(IsOmnivore);
    }

    public IReadOnlyList<TrophicPosition> Positions { get; }

    public IReadOnlyList<double?> WeightedLevels { get; }

    public double? HighestLevel => Positions.Max(position => position.Level);

    public double? HighestWeightedLevel => WeightedLevels.Max();

    /// <summary>The species without prey, the non-living included.</summary>
    public int Basal => Positions.Count(position => position.Generality == 0);

    public int WithoutLevel => Positions.Count(position => position.Level is null);

    public bool HasLoop { get; }

    public int Consumers { get; }

    public double? MeanConsumerLevel { get; }

    /// <summary>The consumers without a predator.</summary>
    public int Uneaten { get; }

    /// <summary>The consumers whose prey lie a whole level or more apart.</summary>
    public int Omnivores { get; }
}
