using System.Runtime.CompilerServices;

namespace Coexist;

/// <summary>
/// Random tables of counts with the observed totals. With few counts per cell, each row draws its own from an urn of the columns'
/// counts. With many, each cell is one hypergeometric draw (Patefield 1981). Both give the same distribution.
/// </summary>
internal sealed class RandomTable
{
    private readonly Incidence web;
    private readonly RandomStream random;
    private readonly int[] totals, urn, cells, left;
    private readonly double[] weights;
    private readonly ulong[] bits;
    private readonly int total;

    public RandomTable(Incidence web, RandomStream random)
    {
        (this.web, this.random, totals) = (web, random, Array.ConvertAll(web.Totals, own => (int)own));
        total = totals[..web.Rows].Sum();
        urn = new int[total <= 20L * web.Rows * web.Columns ? total : 0];
        for (int j = 0, at = 0; j < web.Columns && urn.Length > 0; at += totals[web.Rows + j++]) urn.AsSpan(at, totals[web.Rows + j]).Fill(j);
        (cells, left, weights, bits) = (new int[web.Columns], new int[web.Columns], new double[Math.Min(total, web.Rows * web.Columns) + 1], new ulong[web.Rows * Incidence.Words(web.Columns)]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Incidence Next()
    {
        int links = 0, remaining = total, words = Incidence.Words(web.Columns);
        int[] row = cells;
        double[] found = weights;
        totals.AsSpan(web.Rows).CopyTo(left);
        for (int i = 0; i < web.Rows; remaining -= totals[i++])
        {
            if (urn.Length > 0) FromUrn(totals[i], remaining);
            else ByCell(totals[i], remaining);
            for (int w = 0; w < words; w++)
            {
                ulong word = 0;
                for (int j = w << 6; j < Math.Min(row.Length, (w + 1) << 6); j++)
                {
                    int linked = row[j] > 0 ? 1 : 0;
                    found[links] = row[j];
                    links += linked;
                    word |= (ulong)linked << j;
                }
                bits[(i * words) + w] = word;
            }
        }
        return new(web.Rows, web.Columns, bits, found[..links]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FromUrn(int count, int remaining)
    {
        int[] tokens = urn, row = cells;
        Array.Clear(row);
        random.Choose(tokens.AsSpan(0, remaining), count);
        foreach (int column in tokens.AsSpan(remaining - count, count)) row[column]++;
    }

    private void ByCell(int count, int remaining)
    {
        for (int j = 0; j < cells.Length; j++)
        {
            count -= cells[j] = DiscreteDraws.Hypergeometric(remaining, left[j], count, random);
            remaining -= left[j];
            left[j] -= cells[j];
        }
    }
}
