using System.Numerics;
using System.Runtime.CompilerServices;

namespace Coexist.Networks;

/// <summary>Sets of species as packed bits.</summary>
internal static class SpeciesBits
{
    public static ulong[] Of(int[] members, int species)
    {
        ulong[] set = new ulong[Incidence.Words(species)];
        foreach (int member in members)
            Add(set, member);
        return set;
    }

    public static void Add(ulong[] set, int member) => set[member >> 6] |= 1UL << member;

    public static bool Has(ulong[] set, int member) => ((set[member >> 6] >> member) & 1) != 0;

    /// <summary>The number of species in both sets.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Shared(ReadOnlySpan<ulong> first, ReadOnlySpan<ulong> second)
    {
        int count = 0;
        for (int w = 0; w < first.Length; w++)
            count += BitOperations.PopCount(first[w] & second[w]);
        return count;
    }
}
