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
        var paths = new ShortestPaths(graph.Neighbours);
        double[] through = new double[n];
        double[] nearness = new double[n];
        for (int source = 0; source < n; source++)
        {
            execution?.Cancellation.ThrowIfCancellationRequested();
            paths.SearchFrom(source);
            nearness[source] = paths.AddLoads(through);
        }

        Centrality Scaled(double load, double near) =>
            new(n > 2 ? load / (n - 1) / (n - 2) : 0, near / Math.Max(1, n - 1));
        return network.ToFileOrder([.. through.Zip(nearness, Scaled)]);
    }

    private sealed class ShortestPaths(int[][] neighbours)
    {
        private readonly int[] distance = new int[neighbours.Length];
        private readonly int[] byDistance = new int[neighbours.Length];
        private readonly double[] pathCount = new double[neighbours.Length];
        private readonly double[] load = new double[neighbours.Length];
        private int reached;

        public void SearchFrom(int source)
        {
            Array.Fill(distance, -1);
            distance[source] = 0;
            pathCount[source] = 1;
            byDistance[0] = source;
            reached = 1;
            for (int at = 0; at < reached; at++)
            {
                int species = byDistance[at];
                foreach (int next in neighbours[species])
                {
                    if (distance[next] < 0)
                    {
                        distance[next] = distance[species] + 1;
                        pathCount[next] = 0;
                        load[next] = 0;
                        byDistance[reached++] = next;
                    }
                    if (distance[next] == distance[species] + 1)
                        pathCount[next] += pathCount[species];
                }
            }
        }

        /// <summary>Adds each species' share of the paths from the source, and returns Σ 1/distance.</summary>
        public double AddLoads(double[] through)
        {
            double nearness = 0;
            for (int at = reached - 1; at > 0; at--)
            {
                int species = byDistance[at];
                foreach (int earlier in neighbours[species])
                {
                    if (distance[earlier] == distance[species] - 1)
                        load[earlier] += pathCount[earlier] / pathCount[species] * (1 + load[species]);
                }
                through[species] += load[species];
                nearness += 1.0 / distance[species];
            }
            return nearness;
        }
    }
}
