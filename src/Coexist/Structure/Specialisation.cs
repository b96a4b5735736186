using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Structure;

/// <summary>
/// H2′ and d′ (Blüthgen et al. 2006): where the weights stand between the most even and the most exclusive tables with
/// the same totals. Counts can only be spread in whole units. For other weights the most even table is the product of
/// the totals.
/// </summary>
internal static class Specialisation
{
    public static readonly Measure Measure = new(
        "h2_prime",
        "H2′",
        "0 to 1",
        "how exclusive partners are, given each species' total",
        Source.Bluthgen,
        (web, _) => OfWeb(web)
    )
    {
        UsesWeights = true,
        Undefined = "it needs weights whose totals allow more than one table",
    };

    // Null draws that keep the totals share their bounds.
    [ThreadStatic]
    private static Bounds? last;

    /// <summary>d′ of one species; null where its total leaves it no choice.</summary>
    public static double? OfSpecies(Incidence web, int species)
    {
        var (start, end) = web.Guilds[species < web.Rows ? 1 : 0];
        double[] supply = web.Totals[start..end];
        double own = web.Totals[species];
        double total = supply.Sum();
        if (own == 0)
            return null;
        double Term(double weight, int j) => weight > 0 ? weight / own * Math.Log(weight / own * total / supply[j]) : 0;
        double observed = web.Partners[species]
            .Select((partner, k) => Term(web.Weights[species][k], partner - start))
            .Sum();
        double least = 0;
        if (web.HasCounts)
        {
            double[] even = Array.ConvertAll(supply, share => Math.Floor(share * own / total));
            var next = new PriorityQueue<int, double>();
            void Offer(int j) =>
                next.Enqueue(
                    j,
                    even[j] < supply[j] ? Term(even[j] + 1, j) - Term(even[j], j) : double.PositiveInfinity
                );
            for (int j = 0; j < even.Length; j++)
                Offer(j);
            for (int left = (int)Math.Min(own - even.Sum(), even.Length); left > 0; left--)
            {
                int j = next.Dequeue();
                even[j]++;
                Offer(j);
            }
            least = even.Select(Term).Sum();
        }
        return Between(observed, least, Math.Log(total / own));
    }

    private static double? OfWeb(Incidence web)
    {
        if (!web.IsWeighted)
            return null;
        bool counts = web.HasCounts;
        if (
            last is null
            || last.Rows != web.Rows
            || last.Counts != counts
            || !last.Totals.AsSpan().SequenceEqual(web.Totals)
        )
        {
            double[] rows = [.. web.Totals[..web.Rows].Where(total => total > 0).OrderDescending()];
            double[] columns = [.. web.Totals[web.Rows..].Where(total => total > 0).OrderDescending()];
            double most =
                counts && rows.Sum() < 1e12
                    ? MostEven(rows, columns)
                    : InteractionDiversity.Entropy(rows) + InteractionDiversity.Entropy(columns);
            last = new(web.Rows, counts, web.Totals, most, MostExclusive(rows, columns));
        }
        return Between(-InteractionDiversity.Entropy(web.LinkWeights), -last.Most, -last.Least);
    }

    private static double? Between(double value, double least, double most) =>
        most - least > 1e-10 ? Math.Clamp((value - least) / (most - least), 0, 1) : null;

    // The largest remaining totals are paired off first.
    private static double MostExclusive(double[] rows, double[] columns)
    {
        static PriorityQueue<double, double> Queue(double[] totals) => new(totals.Select(total => (total, -total)));
        PriorityQueue<double, double> left = Queue(rows);
        PriorityQueue<double, double> right = Queue(columns);
        var cells = new List<double>();
        while (left.TryDequeue(out double row, out _) && right.TryDequeue(out double column, out _))
        {
            cells.Add(Math.Min(row, column));
            if (row != column)
                (row > column ? left : right).Enqueue(Math.Abs(row - column), -Math.Abs(row - column));
        }
        return InteractionDiversity.Entropy([.. cells]);
    }

    // The expected counts rounded down, with the remainders added one by one where they raise the entropy most: to the
    // smallest cell.
    private static double MostEven(double[] rows, double[] columns)
    {
        double total = rows.Sum();
        Matrix table = Matrix.Of(rows.Length, columns.Length, (i, j) => Math.Floor(rows[i] * columns[j] / total));
        double[] rowsLeft = [.. rows.Select((own, i) => own - table.Row(i).ToArray().Sum())];
        double[] columnsLeft =
        [
            .. columns.Zip(table.TransposeTimes(Vectors.Filled(rows.Length, 1)), (own, placed) => own - placed),
        ];
        var next = new PriorityQueue<(int, int), (double, double)>();
        void Offer(int i, int j) => next.Enqueue((i, j), (table[i, j], -rows[i] * columns[j]));
        for (int i = 0; i < rows.Length; i++)
        {
            for (int j = 0; j < columns.Length; j++)
                Offer(i, j);
        }
        while (next.TryDequeue(out (int Row, int Column) cell, out _))
        {
            if (rowsLeft[cell.Row] < 1 || columnsLeft[cell.Column] < 1)
                continue;
            rowsLeft[cell.Row]--;
            columnsLeft[cell.Column]--;
            table[cell.Row, cell.Column]++;
            Offer(cell.Row, cell.Column);
        }
        return InteractionDiversity.Entropy(table.Data);
    }

    private sealed record Bounds(int Rows, bool Counts, double[] Totals, double Most, double Least);
}
