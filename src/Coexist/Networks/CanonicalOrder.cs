using Coexist.Numerics;

namespace Coexist.Networks;

/// <summary>
/// An order of species that does not depend on the file's order: by number of links, then by the pattern of links
/// around each (colour refinement), and last by name. Labelled and bare copies of a matrix so get the same order.
/// </summary>
internal static class CanonicalOrder
{
    /// <summary>The first <paramref name="rows"/> species stay ahead of the rest.</summary>
    public static int[] Of(IReadOnlyList<string> names, IReadOnlyList<Link> links, int rows)
    {
        int n = names.Count;
        int[] degree = new int[n];
        foreach (Link link in links)
            (degree[link.From], degree[link.To]) = (degree[link.From] + 1, degree[link.To] + 1);
        ulong[] pattern = Refine(new ulong[n], links, weighted: false);
        ulong[] weights = Refine(pattern, links, weighted: true);
        int[] order = [.. Enumerable.Range(0, n)];
        Array.Sort(order, (a, b) => (a < rows) != (b < rows) ? a - b
            : degree[a] != degree[b] ? degree[b] - degree[a]
            : pattern[a] != pattern[b] ? pattern[a].CompareTo(pattern[b])
            : weights[a] != weights[b] ? weights[a].CompareTo(weights[b])
            : string.CompareOrdinal(names[a], names[b]) is var byName and not 0 ? byName
            : a - b);
        return order;
    }

    public static int[] Inverse(int[] order)
    {
        int[] inverse = new int[order.Length];
        for (int i = 0; i < order.Length; i++)
            inverse[order[i]] = i;
        return inverse;
    }

    private static ulong[] Refine(ulong[] colours, IReadOnlyList<Link> links, bool weighted)
    {
        for (int round = 0; round < 4; round++)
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
