using System.Runtime.CompilerServices;

namespace Coexist.Numerics;

/// <summary>
/// The shortest paths between all nodes of a dense directed graph, by Dijkstra's search from each, and the betweenness
/// that they give (Brandes 2001). Paths of equal length share equally.
/// </summary>
internal sealed class WeightedPaths
{
    // Two lengths that differ by less than this share are equal but for rounding.
    private const double Rounding = 1e-12;

    private readonly Matrix lengths;
    private readonly Matrix distances;

    /// <param name="lengths">The length of the arc from each row to each column; infinite where there is none.</param>
    /// <param name="run">The threads.</param>
    public WeightedPaths(Matrix lengths, Execution run)
    {
        this.lengths = lengths;
        distances = new(lengths.Rows, lengths.Rows);
        Betweenness = new double[lengths.Rows];
        foreach (double[] loads in run.Map("Finding shortest paths", lengths.Rows, LoadsFrom))
            Vectors.AddScaled(Betweenness, 1, loads);
    }

    /// <summary>For each node, its shares of the shortest paths between all ordered pairs of others.</summary>
    public double[] Betweenness { get; }

    /// <summary>The distances to the other nodes that it can reach.</summary>
    public IEnumerable<double> DistancesFrom(int source) =>
        distances.Row(source).ToArray().Where(distance => distance > 0 && double.IsFinite(distance));

    /// <summary>The first node that it can reach, which may be itself.</summary>
    public int FirstInReach(int source) => distances.Row(source).IndexOfAnyExcept(double.PositiveInfinity);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] LoadsFrom(int source)
    {
        int[] order = [.. Enumerable.Range(0, lengths.Rows)];
        double[] pathCounts = new double[order.Length];
        int reached = Search(source, order, pathCounts);

        // Going back from the farthest, each node takes its share of the paths to and through those just after it.
        Span<double> distance = distances.Row(source);
        double[] loads = new double[order.Length];
        for (int at = reached - 1; at > 0; at--)
        {
            int node = order[at];
            Span<double> arcs = lengths.Row(node);
            foreach (int next in order.AsSpan((at + 1)..reached))
            {
                if (distance[node] + arcs[next] <= distance[next] * (1 + Rounding))
                    loads[node] += pathCounts[node] / pathCounts[next] * (1 + loads[next]);
            }
        }
        return loads;
    }

    // Sorts the nodes in reach to the front of the order, nearest first, and returns their number.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Search(int source, int[] order, double[] pathCounts)
    {
        Span<double> distance = distances.Row(source);
        distance.Fill(double.PositiveInfinity);
        distance[source] = 0;
        pathCounts[source] = 1;
        int nearest = source;
        int reached = 0;
        while (nearest >= 0)
        {
            (order[reached], order[nearest]) = (order[nearest], order[reached]);
            int node = order[reached++];
            Span<double> arcs = lengths.Row(node);
            double least = double.PositiveInfinity;
            nearest = -1;
            for (int at = reached; at < order.Length; at++)
            {
                int next = order[at];
                double through = distance[node] + arcs[next];
                if (through * (1 + Rounding) < distance[next])
                {
                    distance[next] = through;
                    pathCounts[next] = pathCounts[node];
                }
                else if (through <= distance[next] * (1 + Rounding))
                {
                    pathCounts[next] += pathCounts[node];
                }
                if (distance[next] < least)
                {
                    least = distance[next];
                    nearest = at;
                }
            }
        }
        return reached;
    }
}
