using Coexist.Measures;
using Coexist.Networks;
using Coexist.Structure;

namespace Coexist.FoodWebs;

/// <summary>The small-world descriptors of a food web. They count every link, also those into dead matter.</summary>
internal static class PathMeasures
{
    public static readonly Measure[] All =
    [
        new("path_length", web => Distances.Mean(Graph(web).Neighbours, web.Run.Cancellation))
        {
            Label = "Path length",
            Scale = "1 or more",
            Meaning = "mean number of links between two connected species, in either direction",
            Source = Source.Dunne,
            Scope = MeasureScope.FoodWeb,
        },
        new("directed_path_length", web => Distances.Mean(Graph(web).Consumers, web.Run.Cancellation))
        {
            Label = "Directed path length",
            Scale = "1 or more",
            Meaning = "the same along paths from resource to consumer",
            Source = Source.Dunne,
            Scope = MeasureScope.FoodWeb,
        },
        new("clustering_global", web => GlobalClustering(NeighbourPairs(web)))
        {
            Label = "Global clustering",
            Scale = "0 to 1",
            Meaning = "share of all pairs of a species' neighbours that are linked",
            Source = Source.Dunne,
            Undefined = "no species has two neighbours",
            Scope = MeasureScope.FoodWeb,
        },
        new("clustering_mean_local", web => NeighbourPairs(web).Average(own => own.Linked / Math.Max(1, own.All)))
        {
            Label = "Mean local clustering",
            Scale = "0 to 1",
            Meaning = "mean of that share for each species, which is 0 with under two neighbours",
            Source = Source.Dunne,
            Scope = MeasureScope.FoodWeb,
        },
    ];

    private static FeedingGraph Graph(Specimen web) => web.Once("all links", () => new FeedingGraph(web.Network));

    private static double? GlobalClustering(Pairs[] species)
    {
        double all = species.Sum(own => own.All);
        return all > 0 ? species.Sum(own => own.Linked) / all : null;
    }

    private static Pairs[] NeighbourPairs(Specimen web) =>
        web.Once("pairs of neighbours", () => NeighbourPairs(Graph(web).Neighbours));

    // A linked pair is met from each of its two species.
    private static Pairs[] NeighbourPairs(int[][] neighbours)
    {
        ulong[][] sets = Array.ConvertAll(neighbours, own => SpeciesBits.Of(own, neighbours.Length));
        Pairs PairsOf(int[] own, ulong[] set) =>
            new(own.Sum(other => SpeciesBits.Shared(set, sets[other])) / 2.0, Nodf.Pairs(own.Length));
        return [.. neighbours.Zip(sets, PairsOf)];
    }

    private readonly record struct Pairs(double Linked, double All);
}
