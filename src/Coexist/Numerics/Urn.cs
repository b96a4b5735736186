using System.Buffers;

namespace Coexist.Numerics;

/// <summary>Items of several kinds, to draw from without replacement. Threads may share one.</summary>
/// <param name="counts">The number of each kind.</param>
internal sealed class Urn(int[] counts)
{
    // With more items than this to a kind, one draw for each kind is quicker than one for each item.
    private const int MostItemsPerKind = 60;

    public int[] Counts => counts;

    public int Total { get; } = counts.Sum();

    private int[] KindOfItem => field ??= [.. counts.SelectMany((count, kind) => Enumerable.Repeat(kind, count))];

    /// <summary>The number of each kind among so many items.</summary>
    public int[] Draw(int size, RandomStream random)
    {
        if (Total > (long)MostItemsPerKind * counts.Length)
            return KindByKind(size, random);
        return size <= Total / 2 ? ItemByItem(size, random) : Without(ItemByItem(Total - size, random));
    }

    /// <summary>What a draw leaves.</summary>
    public int[] Without(int[] drawn)
    {
        int[] left = new int[counts.Length];
        for (int kind = 0; kind < left.Length; kind++)
            left[kind] = counts[kind] - drawn[kind];
        return left;
    }

    private int[] ItemByItem(int size, RandomStream random)
    {
        int[] rented = ArrayPool<int>.Shared.Rent(Total);
        Span<int> items = rented.AsSpan(0, Total);
        KindOfItem.CopyTo(items);
        random.Choose(items, size);

        int[] drawn = new int[counts.Length];
        foreach (int kind in items[^size..])
            drawn[kind]++;
        ArrayPool<int>.Shared.Return(rented);
        return drawn;
    }

    private int[] KindByKind(int size, RandomStream random)
    {
        int[] drawn = new int[counts.Length];
        int left = Total;
        for (int kind = 0; kind < counts.Length; kind++)
        {
            drawn[kind] = DiscreteDraws.Hypergeometric(left, counts[kind], size, random);
            left -= counts[kind];
            size -= drawn[kind];
        }
        return drawn;
    }
}
