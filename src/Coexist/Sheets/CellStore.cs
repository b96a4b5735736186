namespace Coexist.Sheets;

/// <summary>
/// Keeps rows of cells in a few large arrays, and each distinct text once, so that a million rows are not a million
/// objects.
/// </summary>
internal sealed class CellStore
{
    private const int LargestBlock = 1 << 18;

    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> known =
        new HashSet<string>().GetAlternateLookup<ReadOnlySpan<char>>();
    private string[] block = new string[256];
    private int start;
    private int end;
    private int total;

    public void Add(ReadOnlySpan<char> cell)
    {
        ReadLimits.Check(++total, ReadLimits.Cells, "cells");
        if (end == block.Length)
        {
            string[] next = new string[Math.Max(2 * (end - start), Math.Min(2 * block.Length, LargestBlock))];
            Array.Copy(block, start, next, 0, end - start);
            block = next;
            end -= start;
            start = 0;
        }
        if (!known.TryGetValue(cell, out string? shared))
        {
            shared = cell.ToString();
            known.Set.Add(shared);
        }
        block[end++] = shared;
    }

    /// <summary>The cells added since the last row ended.</summary>
    public ArraySegment<string> EndRow()
    {
        var row = new ArraySegment<string>(block, start, end - start);
        start = end;
        return row;
    }
}
