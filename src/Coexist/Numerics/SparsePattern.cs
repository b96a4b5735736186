using System.Runtime.CompilerServices;

namespace Coexist.Numerics;

/// <summary>An entry of a matrix: plus or minus one of a list of positive numbers. Entries in one place add.</summary>
internal readonly record struct SparseEntry(int Row, int Column, int Source, bool IsNegative);

/// <summary>Where the entries of sparse matrices lie, by rows. Four matrices that share it are multiplied at once.</summary>
internal sealed unsafe class SparsePattern
{
    private readonly SparseEntry[] entries;
    private readonly int[] columns;
    private readonly int[] rowEnds;

    public SparsePattern(int rows, IEnumerable<SparseEntry> entries)
    {
        this.entries = [.. entries.OrderBy(entry => entry.Row)];
        columns = Array.ConvertAll(this.entries, entry => entry.Column);
        rowEnds = new int[rows];
        foreach (SparseEntry entry in this.entries)
            rowEnds[entry.Row]++;
        for (int row = 1; row < rows; row++)
            rowEnds[row] += rowEnds[row - 1];
    }

    public int Rows => rowEnds.Length;

    public int Count => entries.Length;

    /// <summary>Sets the entries' values, times a factor; without their signs, that gives |M|.</summary>
    public void Fill(Lanes4* values, Lanes4* sources, Lanes4 factor, bool withSigns)
    {
        for (int k = 0; k < entries.Length; k++)
            values[k] = sources[entries[k].Source] * (withSigns && entries[k].IsNegative ? -factor : factor);
    }

    /// <summary>target = Mx.</summary>
    public void SetProduct(Lanes4* values, Lanes4* x, Lanes4* target)
    {
        new Span<Lanes4>(target, Rows).Clear();
        AddProduct(values, x, target);
    }

    /// <summary>target += Mx.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddProduct(Lanes4* values, Lanes4* x, Lanes4* target)
    {
        fixed (int* column = columns)
        {
            nint k = 0;
            foreach (int end in rowEnds)
            {
                // Two sums, so that neither waits for the other.
                Lanes4 first = *target;
                Lanes4 second = 0;
                for (; k + 1 < end; k += 2)
                {
                    first = Lanes4.Fma(values[k], x[column[k]], first);
                    second = Lanes4.Fma(values[k + 1], x[column[k + 1]], second);
                }
                if (k < end)
                    first = Lanes4.Fma(values[k], x[column[k]], first);
                k = end;
                *target++ = first + second;
            }
        }
    }
}
