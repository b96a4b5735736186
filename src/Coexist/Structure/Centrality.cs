using Coexist.Networks;

namespace Coexist;

/// <summary>A species' place on the shortest paths of a web, whose links count alike and in both directions.</summary>
/// <param name="Betweenness">The share of shortest paths between other species that pass through it; 0 to 1.</param>
/// <param name="Closeness">
/// The mean of 1/distance to the other species, which is 0 for those out of reach; 0 to 1.
/// </param>
public readonly record struct Centrality(double Betweenness, double Closeness)
{
    /// <summary>The centrality of every species, by one breadth-first search from each (Brandes 2001).</summary>
    public static IReadOnlyList<Centrality> Of(Network network, Execution? execution = null)
    {
        var graph = new FeedingGraph(network);
        int n = graph.Size;
        int[][] neighbours = graph.Neighbours;
        double[] between = new double[n];
        double[] close = new double[n];
        double[] paths = new double[n];
        double[] load = new double[n];
        int[] distance = new int[n];
        int[] order = new int[n];
        for (int source = 0; source < n; source++)
        {
            execution?.Cancellation.ThrowIfCancellationRequested();
            Array.Fill(distance, -1);
            distance[source] = 0;
            paths[source] = 1;
            order[0] = source;
            int reached = 1;
            for (int at = 0; at < reached; at++)
            {
                int species = order[at];
                foreach (int next in neighbours[species])
                {
                    if (distance[next] < 0)
                    {
                        (distance[next], paths[next], load[next], order[reached++]) = (
                            distance[species] + 1,
                            0,
                            0,
                            next
                        );
                    }
                    if (distance[next] == distance[species] + 1)
                        paths[next] += paths[species];
                }
            }
            while (--reached > 0)
            {
                int species = order[reached];
                foreach (int earlier in neighbours[species])
                {
                    if (distance[earlier] == distance[species] - 1)
                        load[earlier] += paths[earlier] / paths[species] * (1 + load[species]);
                }
                between[species] += load[species];
                close[source] += 1.0 / distance[species];
            }
        }
        return network.ToFileOrder([
            .. between.Zip(close, (b, c) => new Centrality(n > 2 ? b / (n - 1) / (n - 2) : 0, c / Math.Max(1, n - 1))),
        ]);
    }
}
