using Coexist.Numerics;

namespace Coexist.Networks;

/// <summary>
/// An order of species that does not depend on the file's order: by number of links, then by the pattern of links
/// around each (colour refinement), and last by name. Labelled and bare copies of a matrix so get the same order.
/// </summary>
internal static class CanonicalOrder
{
    private const int RefinementRounds = 4;

    /// <summary>The first <paramref name="rows"/> species stay ahead of the rest.</summary>
    public static int[] Of(IReadOnlyList<string> names, IReadOnlyList<Link> links, int rows)
    {
        int[] degree = new int[names.Count];
        foreach (Link link in links)
        {
            degree[link.From]++;
            if (link.To != link.From)
                degree[link.To]++;
        }
        ulong[] pattern = Refine(new ulong[names.Count], links, weighted: false);
        ulong[] weights = Refine(pattern, links, weighted: true);

        int Compare(int a, int b)
        {
            if ((a < rows) != (b < rows))
                return a - b;
            if (degree[a] != degree[b])
                return degree[b] - degree[a];
            if (pattern[a] != pattern[b])
                return pattern[a].CompareTo(pattern[b]);
            if (weights[a] != weights[b])
                return weights[a].CompareTo(weights[b]);
            int byName = string.CompareOrdinal(names[a], names[b]);
            return byName != 0 ? byName : a - b;
        }

        int[] order = [.. Enumerable.Range(0, names.Count)];
        Array.Sort(order, Compare);
        return order;
    }

    public static int[] Inverse(int[] order)
    {
        int[] inverse = new int[order.Length];
        for (int i = 0; i < order.Length; i++)
            inverse[order[i]] = i;
        return inverse;
    }

    // Each round, a species' colour takes in its neighbours'. The 1 and the 2 tell a link's two ends apart.
    private static ulong[] Refine(ulong[] colours, IReadOnlyList<Link> links, bool weighted)
    {
        for (int round = 0; round < RefinementRounds; round++)
        {
            ulong[] next = Array.ConvertAll(colours, RandomStream.Mix);
            foreach (Link link in links)
            {
                ulong weight = weighted ? RandomStream.Mix(BitConverter.DoubleToUInt64Bits(link.Weight)) : 0;
                next[link.From] += RandomStream.Mix(colours[link.To] + weight + 1);
                next[link.To] += RandomStream.Mix(colours[link.From] + weight + 2);
            }
            colours = next;
        }
        return colours;
    }
}
