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
        Guard.Size(graph.Size, Community.MostSpecies, "The trophic level");
        int[] all = [.. Enumerable.Range(0, graph.Size)];
        HashSet<int> Upwards(IEnumerable<int> start)
        {
            HashSet<int> reached = [.. start];
            for (var open = new Stack<int>(reached); open.TryPop(out int species); )
            {
                foreach (int consumer in graph.Consumers[species].Where(reached.Add))
                    open.Push(consumer);
            }
            return reached;
        }
        HashSet<int> unfed = Upwards(all.Except(Upwards(all.Where(i => graph.Resources[i].Length == 0))));
        Matrix system = Matrix.Identity(graph.Size);
        foreach (Link link in graph.Links.Where(link => !unfed.Contains(link.To)))
            system[link.To, link.From] = -1.0 / graph.Resources[link.To].Length;
        double[]? levels = Lu.Factor(system)?.Solve(Vectors.Filled(graph.Size, 1));
        return web.ToFileOrder(Array.ConvertAll(all, i =>
            {
                int[] prey = graph.Resources[i];
                return levels is null || unfed.Contains(i)
                    ? new TrophicPosition(null, prey.Length, graph.Consumers[i].Length, null)
                    : new(
                        levels[i],
                        prey.Length,
                        graph.Consumers[i].Length,
                        prey.Length == 0
                            ? 0
                            : Math.Round(Moments.Of(prey.Select(j => levels[j])).SumOfSquares / prey.Length, 14)
                    );
            }));
    }
}
