namespace Coexist.FoodWebs;

/// <summary>Numbers of links between species, by breadth-first search.</summary>
internal static class Distances
{
    /// <summary>Each species' distance from the nearest source; −1 if it is out of reach.</summary>
    /// <param name="next">The species that are one step from each.</param>
    /// <param name="sources">Where paths may start.</param>
    public static int[] From(int[][] next, int[] sources)
    {
        int[] distances = new int[next.Length];
        Array.Fill(distances, -1);
        foreach (int source in sources)
            distances[source] = 0;

        var open = new Queue<int>(sources);
        while (open.TryDequeue(out int species))
        {
            foreach (int other in next[species])
            {
                if (distances[other] >= 0)
                    continue;
                distances[other] = distances[species] + 1;
                open.Enqueue(other);
            }
        }
        return distances;
    }

    /// <summary>
    /// The mean over the ordered pairs of different species that a path joins; null if there are none.
    /// </summary>
    public static double? Mean(int[][] next, CancellationToken cancellation)
    {
        long sum = 0;
        long pairs = 0;
        for (int source = 0; source < next.Length; source++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (int distance in From(next, [source]))
            {
                sum += Math.Max(0, distance);
                pairs += distance > 0 ? 1 : 0;
            }
        }
        return pairs > 0 ? (double)sum / pairs : null;
    }
}
