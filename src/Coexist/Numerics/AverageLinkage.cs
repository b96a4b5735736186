namespace Coexist.Numerics;

/// <summary>
/// Clustering by average linkage (UPGMA). It follows a chain of nearest neighbours until two clusters are each other's,
/// and joins those, which gives the same tree as always joining the nearest two.
/// </summary>
internal static class AverageLinkage
{
    /// <summary>The heights of all joins. The distances are overwritten.</summary>
    public static List<double> Heights(Matrix distances)
    {
        List<int> open = [.. Enumerable.Range(0, distances.Rows)];
        double[] sizes = Vectors.Filled(distances.Rows, 1);
        List<double> heights = [];
        var chain = new Stack<int>();
        while (open.Count > 1)
        {
            int last = chain.TryPop(out int top) ? top : open[0];
            int? previous = chain.Count > 0 ? chain.Peek() : null;
            int nearest = Nearest(distances, open, last, previous);
            if (nearest != previous)
            {
                chain.Push(last);
                chain.Push(nearest);
                continue;
            }

            chain.Pop();
            heights.Add(distances[last, nearest]);
            open.Remove(last);
            foreach (int other in open)
            {
                double sum = (sizes[last] * distances[last, other]) + (sizes[nearest] * distances[nearest, other]);
                distances[nearest, other] = sum / (sizes[last] + sizes[nearest]);
                distances[other, nearest] = distances[nearest, other];
            }
            sizes[nearest] += sizes[last];
        }
        return heights;
    }

    // The previous cluster of the chain wins a tie, or the chain could run in a circle.
    private static int Nearest(Matrix distances, List<int> open, int cluster, int? previous)
    {
        int nearest = previous ?? open.Find(other => other != cluster);
        Span<double> own = distances.Row(cluster);
        foreach (int other in open)
        {
            if (other != cluster && own[other] < own[nearest])
                nearest = other;
        }
        return nearest;
    }
}
