using System.Numerics;
using System.Runtime.CompilerServices;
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
        this.web = web;
        this.random = random;
        totals = Array.ConvertAll(web.Totals, own => (int)own);
        total = totals[..web.Rows].Sum();
        urn = new int[total <= 20L * web.Rows * web.Columns ? total : 0];
        for (int j = 0, at = 0; j < web.Columns && urn.Length > 0; at += totals[web.Rows + j++])
            urn.AsSpan(at, totals[web.Rows + j]).Fill(j);
        cells = new int[64 * Incidence.Words(web.Columns)];
        left = new int[web.Columns];
        weights = new double[Math.Min(total, web.Rows * web.Columns)];
        bits = new ulong[web.Rows * Incidence.Words(web.Columns)];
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
        for (int i = 0, dealt = 0; i < web.Rows; dealt += totals[i++])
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
                ulong word = 0;
                for (int j = 0; j < 64; j += 16)
                {
                    word |=
                        Vector512.GreaterThan(Vector512.Create(row, (w << 6) + j), default).ExtractMostSignificantBits()
                        << j;
                }
                for (bits[(i * words) + w] = word; word != 0; word &= word - 1)
                    found[links++] = row[(w << 6) + BitOperations.TrailingZeroCount(word)];
            }
            Array.Clear(row);
        }
        return new(web.Rows, web.Columns, bits, found[..links]);
    }

    private void ByCell(int count, int remaining)
    {
        for (int j = 0; j < left.Length; j++)
        {
            count -= cells[j] = DiscreteDraws.Hypergeometric(remaining, left[j], count, random);
            remaining -= left[j];
            left[j] -= cells[j];
        }
    }
}
