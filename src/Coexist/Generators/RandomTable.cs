using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Generators;

/// <summary>
/// Random tables of counts with the observed totals. With few counts per cell, each row draws its own from an urn of
/// the columns' counts. With many, each cell is one hypergeometric draw (Patefield 1981). Both give the same
/// distribution.
/// </summary>
internal sealed class RandomTable
{
    private const long MostCountsPerCellForUrn = 20;

    private readonly Incidence web;
    private readonly RandomStream random;
    private readonly int[] totals;
    private readonly int[] urn;
    private readonly int[] cells;
    private readonly int[] left;
    private readonly double[] weights;
    private readonly ulong[] bits;
    private readonly int total;

    public RandomTable(Incidence web, RandomStream random)
    {
        WeightedDraws.RequireCounts(web);
        this.web = web;
        this.random = random;
        totals = Array.ConvertAll(web.Totals, own => (int)own);
        total = totals[..web.Rows].Sum();
        urn = total <= MostCountsPerCellForUrn * web.Rows * web.Columns ? FillUrn() : [];

        int words = Incidence.Words(web.Columns);
        cells = new int[64 * words];
        left = new int[web.Columns];
        weights = new double[Math.Min(total, web.Rows * web.Columns)];
        bits = new ulong[web.Rows * words];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Incidence Next()
    {
        int links = 0;
        int words = Incidence.Words(web.Columns);
        int[] row = cells;
        double[] found = weights;
        totals.AsSpan(web.Rows).CopyTo(left);

        // The first row, which is usually the heaviest, gets what the others leave in the urn.
        if (urn.Length > 0)
            random.Choose<int>(urn, total - totals[0]);
        int dealt = 0;
        for (int i = 0; i < web.Rows; i++)
        {
            if (urn.Length == 0)
            {
                ByCell(totals[i], total - dealt);
            }
            else
            {
                foreach (int column in urn.AsSpan(dealt, totals[i]))
                    row[column]++;
            }
            for (int w = 0; w < words; w++)
            {
                Span<int> counts = row.AsSpan(64 * w, 64);
                ulong word = NonZero(counts);
                bits[(i * words) + w] = word;
                for (; word != 0; word &= word - 1)
                    found[links++] = counts[BitOperations.TrailingZeroCount(word)];
            }
            row.AsSpan().Clear();
            dealt += totals[i];
        }
        return new(web.Rows, web.Columns, bits, found[..links]);
    }

    // A bit for each of 64 counts.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong NonZero(Span<int> counts)
    {
        ulong word = 0;
        int place = 0;
        foreach (Vector256<int> group in MemoryMarshal.Cast<int, Vector256<int>>(counts))
        {
            word |= (ulong)Vector256.GreaterThan(group, default).ExtractMostSignificantBits() << place;
            place += Vector256<int>.Count;
        }
        return word;
    }

    // Each column's number, once for each of its counts.
    private int[] FillUrn()
    {
        int[] balls = new int[total];
        int filled = 0;
        for (int column = 0; column < web.Columns; column++)
        {
            int count = totals[web.Rows + column];
            balls.AsSpan(filled, count).Fill(column);
            filled += count;
        }
        return balls;
    }

    private void ByCell(int count, int remaining)
    {
        for (int j = 0; j < left.Length; j++)
        {
            cells[j] = DiscreteDraws.Hypergeometric(remaining, left[j], count, random);
            count -= cells[j];
            remaining -= left[j];
            left[j] -= cells[j];
        }
    }
}
