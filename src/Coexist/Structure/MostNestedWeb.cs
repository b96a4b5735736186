using System.Numerics;
using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Structure;

/// <summary>
/// Searches for the web of a given size and link count, with every species linked, that has the highest NODF.
/// It starts from the best staircase, and then moves links freely, since a link out of place can break a tie.
/// </summary>
internal sealed class MostNestedWeb
{
    private const long StepsPerSpecies = 400;

    // A step reads every species' words, so large webs get fewer: ten times this, over those words.
    private const int WorkInTens = 2_000_000;

    // The loss in Σ overlap/degree that the search at first accepts readily.
    private const double Heat = 0.3;
    private const double LeastGain = 1e-9;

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

    private enum Move
    {
        AlongRow,
        AlongColumn,
        ToBusyColumn,
        Anywhere,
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
        int[] lengths = LeastTiedStaircase.Find(rows - apart, columns - apart, links - apart, random);
        var cells = new List<(int Row, int Column)>();
        for (int row = 0; row < lengths.Length; row++)
        {
            for (int column = 0; column < lengths[row]; column++)
                cells.Add((row, rows + column));
        }
        for (int pair = 1; pair <= apart; pair++)
            cells.Add((rows - pair, rows + columns - pair));

        (int Row, int Column)[] best = new MostNestedWeb(rows, columns).Anneal([.. cells], random, cancellation);
        return new(rows, columns, best.Select(cell => new Link(cell.Row, cell.Column, 1)));
    }

    private (int Row, int Column)[] Anneal(
        (int Row, int Column)[] cells,
        RandomStream random,
        CancellationToken cancellation
    )
    {
        foreach (var (row, column) in cells)
            Flip(row, column);

        (int Row, int Column)[] best = [.. cells];
        double sum = 0;
        double record = 0;
        int steps = (int)Math.Min(StepsPerSpecies * size, WorkInTens / size / words * 10);
        for (int step = 0; step < steps; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            int moved = random.Next(cells.Length);
            var (row, column) = cells[moved];
            var (newRow, newColumn) = Propose(cells, moved, random);
            bool strands = (newRow != row && degrees[row] == 1) || (newColumn != column && degrees[column] == 1);
            if (strands || Has(newRow, newColumn))
                continue;

            double gain = FlipForGain(row, column) + FlipForGain(newRow, newColumn);
            double temperature = Heat * (1 - ((double)step / steps));
            if (gain < temperature * Math.Log(random.NextDouble()))
            {
                Flip(newRow, newColumn);
                Flip(row, column);
                continue;
            }

            cells[moved] = (newRow, newColumn);
            sum += gain;
            if (sum > record + LeastGain)
            {
                best = [.. cells];
                record = sum;
            }
        }
        return best;
    }

    private (int Row, int Column) Propose((int Row, int Column)[] cells, int moved, RandomStream random)
    {
        var move = (Move)random.Next((int)Move.Anywhere + 1);
        int row = move == Move.AlongRow ? cells[moved].Row : random.Next(rows);
        int column = move switch
        {
            Move.AlongColumn => cells[moved].Column,
            Move.ToBusyColumn => cells[random.Next(cells.Length)].Column,
            _ => rows + random.Next(size - rows),
        };
        return (row, column);
    }

    private bool Has(int row, int column) => ((bits[(column * words) + (row >> 6)] >> row) & 1) != 0;

    private void Flip(int row, int column)
    {
        int step = Has(row, column) ? -1 : 1;
        bits[(column * words) + (row >> 6)] ^= 1UL << row;
        bits[(row * words) + ((column - rows) >> 6)] ^= 1UL << (column - rows);
        degrees[row] += step;
        degrees[column] += step;
    }

    private double FlipForGain(int row, int column)
    {
        double before = PairSum(row, 0, rows) + PairSum(column, rows, size);
        Flip(row, column);
        return PairSum(row, 0, rows) + PairSum(column, rows, size) - before;
    }

    // NODF's terms for the pairs of a species with the rest of its guild.
    private double PairSum(int species, int start, int end)
    {
        int used = Incidence.Words(size - (end - start));
        double sum = 0;
        for (int other = start; other < end; other++)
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
