using Coexist.Networks;
using Coexist.Numerics;
using Coexist.Statistics;

namespace Coexist;

/// <summary>A species' place in a food web, with all its prey counting alike (Williams and Martinez 2004).</summary>
/// <param name="Level">
/// 1 for a species without prey, and otherwise 1 more than the mean of its prey. Null if its food comes in part from a
/// loop that nothing feeds.
/// </param>
/// <param name="Generality">The number of prey.</param>
/// <param name="Vulnerability">The number of predators.</param>
/// <param name="Omnivory">The variance of its prey's levels; 0 without prey, and null without a level.</param>
public sealed record TrophicPosition(double? Level, int Generality, int Vulnerability, double? Omnivory)
{
    /// <summary>The position of every species.</summary>
    public static IReadOnlyList<TrophicPosition> Of(FoodWeb web)
    {
        var graph = new FeedingGraph(web);
        return web.ToFileOrder(InCanonicalOrder(graph));
    }

    internal static TrophicPosition[] InCanonicalOrder(FeedingGraph graph)
    {
        Guard.Size(graph.Size, Community.MostSpecies, "The trophic level");
        int[] all = [.. Enumerable.Range(0, graph.Size)];
        HashSet<int> fed = Upwards(graph, all.Where(graph.IsBasal));
        HashSet<int> withoutLevel = Upwards(graph, all.Except(fed));

        // Each level less the mean of its prey's is 1.
        Matrix system = Matrix.Identity(graph.Size);
        foreach (Link link in graph.Links.Where(link => !withoutLevel.Contains(link.To)))
            system[link.To, link.From] = -1.0 / graph.Resources[link.To].Length;
        double[]? levels = Lu.Factor(system)?.Solve(Vectors.Filled(graph.Size, 1));

        TrophicPosition PositionOf(int species)
        {
            int[] prey = graph.Resources[species];
            int predators = graph.Consumers[species].Length;
            if (levels is null || withoutLevel.Contains(species))
                return new(null, prey.Length, predators, null);
            return new(levels[species], prey.Length, predators, LevelVariance(prey, levels));
        }
        return Array.ConvertAll(all, PositionOf);
    }

    private static double LevelVariance(int[] prey, double[] levels)
    {
        const int ReliableDecimals = 14;
        if (prey.Length == 0)
            return 0;
        double squares = Moments.Of(prey.Select(species => levels[species])).SumOfSquares;
        return Math.Round(squares / prey.Length, ReliableDecimals);
    }

    // These species, and all that feed on them at any remove.
    private static HashSet<int> Upwards(FeedingGraph graph, IEnumerable<int> start)
    {
        HashSet<int> reached = [.. start];
        var open = new Stack<int>(reached);
        while (open.TryPop(out int species))
        {
            foreach (int consumer in graph.Consumers[species].Where(reached.Add))
                open.Push(consumer);
        }
        return reached;
    }
}
