using System.Numerics;
using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Structure;

/// <summary>
/// Searches for the web of a given size and link count, with every species linked, that has the highest NODF.
/// Annealing first finds the staircase with the fewest tied degrees, and then moves links freely, since a link out of
/// place can break a tie.
/// </summary>
internal sealed class MostNestedWeb
{
    private readonly int rows;
    private readonly int size;
    private readonly int words;
    private readonly ulong[] bits;
    private readonly int[] degrees;

    private MostNestedWeb(int rows, int columns)
    {
        this.rows = rows;
        size = rows + columns;
        words = Incidence.Words(Math.Max(rows, columns));
        bits = new ulong[size * words];
        degrees = new int[size];
    }

    /// <summary>
    /// For <paramref name="rows"/> ≤ <paramref name="columns"/> ≤ <paramref name="links"/>. The search has a stream of
    /// its own, so that all webs of a shape share one maximum.
    /// </summary>
    public static Incidence Find(int rows, int columns, int links, CancellationToken cancellation)
    {
        var random = new RandomStream(1, "most nested");

        // With too few links to connect the web, some pairs of species stay on their own.
        int apart = Math.Max(0, rows + columns - 1 - links);
        int[] lengths = Staircase(rows - apart, columns - apart, links - apart, random);
        List<(int Row, int Column)> cells =
        [
            .. lengths.SelectMany((length, i) => Enumerable.Range(rows, length).Select(j => (i, j))),
            .. Enumerable.Range(1, apart).Select(k => (rows - k, rows + columns - k)),
        ];
        return new(
            rows,
            columns,
            new MostNestedWeb(rows, columns)
                .Anneal([.. cells], random, cancellation)
                .Select(cell => new Link(cell.Row, cell.Column, 1))
        );
    }

    private static int[] Staircase(int rows, int columns, int links, RandomStream random)
    {
        int[] length = new int[rows];
        int[] height = new int[columns];
        int[] rowTies = new int[columns + 1];
        int[] columnTies = new int[rows + 1];
        rowTies[0] = rows;
        columnTies[0] = columns;
        long ties = 0;
        void Change(int row, int step)
        {
            int column = step > 0 ? length[row] : length[row] - 1;
            ties +=
                rowTies[length[row] + step]++
                - --rowTies[length[row]]
                + columnTies[height[column] + step]++
                - --columnTies[height[column]];
            length[row] += step;
            height[column] += step;
        }
        bool CanGrow(int row) => row > 0 && length[row] < length[row - 1];

        // Start from the first row and column, and a triangle with the proportions of the matrix.
        for (int k = 0; k < columns + rows - 1; k++)
            Change(Math.Max(0, k - columns + 1), 1);
        var next = new PriorityQueue<int, double>(Enumerable.Range(1, rows - 1).Select(row => (row, (double)row)));
        for (int placed = rows + columns - 1; placed < links; placed++)
        {
            int row = next.Dequeue();
            Change(row, 1);
            if (length[row] < columns)
                next.Enqueue(row, row + ((length[row] - 1) * Math.Sqrt((double)rows / columns)));
        }
        int[] best = [.. length];
        long record = ties;
        int steps = Math.Min(2000 * links, 10_000_000);
        for (int step = 0; step < steps && rows > 2; step++)
        {
            int from = 1 + random.Next(rows - 1);
            int to = 1 + random.Next(rows - 1);
            if (length[from] <= (from + 1 < rows ? length[from + 1] : 1))
                continue;
            long before = ties;
            Change(from, -1);
            if (!CanGrow(to))
                to = from;
            Change(to, 1);
            if (
                ties > before
                && ties - before
                    > -Math.Log(random.NextDouble()) * (2 + (0.02 * columns)) * Math.Pow(1 - ((double)step / steps), 3)
            )
            {
                Change(to, -1);
                Change(from, 1);
            }
            if (ties < record)
            {
                best = [.. length];
                record = ties;
            }
        }
        return best;
    }

    private (int Row, int Column)[] Anneal(
        (int Row, int Column)[] cells,
        RandomStream random,
        CancellationToken cancellation
    )
    {
        foreach (var cell in cells)
            Flip(cell.Row, cell.Column);
        var best = cells.ToArray();
        double sum = 0;
        double record = 0;
        int steps = (int)Math.Min(400L * size, 2_000_000 / size / words * 10);
        for (int step = 0; step < steps; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            int moved = random.Next(cells.Length);
            int kind = random.Next(4);
            var (row, column) = cells[moved];
            int newRow = kind == 0 ? row : random.Next(rows);
            int newColumn =
                kind == 1 ? column
                : kind == 2 ? cells[random.Next(cells.Length)].Column
                : rows + random.Next(size - rows);
            if (
                Has(newRow, newColumn)
                || (newRow != row && degrees[row] == 1)
                || (newColumn != column && degrees[column] == 1)
            )
            {
                continue;
            }
            double gain = Gain(row, column) + Gain(newRow, newColumn);
            if (gain < 0.3 * (1 - ((double)step / steps)) * Math.Log(random.NextDouble()))
            {
                Flip(newRow, newColumn);
                Flip(row, column);
                continue;
            }
            cells[moved] = (newRow, newColumn);
            if ((sum += gain) > record + 1e-9)
            {
                best = [.. cells];
                record = sum;
            }
        }
        return best;
    }

    private bool Has(int row, int column) => ((bits[(column * words) + (row >> 6)] >> row) & 1) != 0;

    private void Flip(int row, int column)
    {
        int step = Has(row, column) ? -1 : 1;
        bits[(column * words) + (row >> 6)] ^= 1UL << row;
        bits[(row * words) + ((column - rows) >> 6)] ^= 1UL << (column - rows);
        (degrees[row], degrees[column]) = (degrees[row] + step, degrees[column] + step);
    }

    private double Gain(int row, int column)
    {
        double before = PairSum(row, 0, rows) + PairSum(column, rows, size);
        Flip(row, column);
        return PairSum(row, 0, rows) + PairSum(column, rows, size) - before;
    }

    private double PairSum(int species, int start, int end)
    {
        double sum = 0;
        for (int other = start, used = Incidence.Words(size - (end - start)); other < end; other++)
        {
            int overlap = 0;
            for (int w = 0; w < used; w++)
                overlap += BitOperations.PopCount(bits[(species * words) + w] & bits[(other * words) + w]);
            if (overlap > 0 && degrees[other] != degrees[species])
                sum += (double)overlap / Math.Min(degrees[other], degrees[species]);
        }
        return sum;
    }
}
