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
    private const double LeastRange = 1e-10;

    // Beyond this total, rounding to whole units no longer shows.
    private const double MostCounts = 1e12;

    public static readonly Measure Measure = new("h2_prime", web => OfWeb(web.Links))
    {
        Label = "H2′",
        Scale = "0 to 1",
        Meaning = "how exclusive partners are, given each species' total",
        Source = Source.Bluthgen,
        Undefined = "it needs weights whose totals allow more than one table",
        UsesWeights = true,
    };

    // Null draws that keep the totals share their bounds.
    [ThreadStatic]
    private static EntropyBounds? last;

    /// <summary>
    /// d′ of one species, from d = Σ p ln(p/q) for its use p and the supply q; null where its total leaves it no
    /// choice.
    /// </summary>
    public static double? OfSpecies(Incidence web, int species)
    {
        double own = web.Totals[species];
        if (own == 0)
            return null;

        var (start, end) = web.Guilds[species < web.Rows ? 1 : 0];
        double[] supply = web.Totals[start..end];
        double total = supply.Sum();
        double Term(double weight, int j) => weight > 0 ? weight / own * Math.Log(weight / own * total / supply[j]) : 0;

        double observed = web.Partners[species]
            .Select((partner, k) => Term(web.Weights[species][k], partner - start))
            .Sum();
        double least = web.HasCounts ? MostEvenUse(own, supply, Term).Select(Term).Sum() : 0;
        double most = Math.Log(total / own);
        return Between(observed, least, most);
    }

    // The expected counts rounded down, with the remainder added one by one where it raises d least.
    private static double[] MostEvenUse(double own, double[] supply, Func<double, int, double> term)
    {
        double total = supply.Sum();
        double[] use = Array.ConvertAll(supply, share => Math.Floor(share * own / total));
        double CostOfOneMore(int j) =>
            use[j] < supply[j] ? term(use[j] + 1, j) - term(use[j], j) : double.PositiveInfinity;

        var next = new PriorityQueue<int, double>();
        for (int j = 0; j < use.Length; j++)
            next.Enqueue(j, CostOfOneMore(j));
        for (int left = (int)Math.Min(own - use.Sum(), use.Length); left > 0; left--)
        {
            int j = next.Dequeue();
            use[j]++;
            next.Enqueue(j, CostOfOneMore(j));
        }
        return use;
    }

    // H2′ = (greatest entropy − entropy) / (greatest − least).
    private static double? OfWeb(Incidence web)
    {
        if (!web.IsWeighted)
            return null;
        if (last is null || !last.HoldFor(web))
            last = BoundsOf(web);
        return Between(-InteractionDiversity.Entropy(web.LinkWeights), -last.Most, -last.Least);
    }

    private static EntropyBounds BoundsOf(Incidence web)
    {
        double[] rows = [.. web.Totals[..web.Rows].Where(total => total > 0).OrderDescending()];
        double[] columns = [.. web.Totals[web.Rows..].Where(total => total > 0).OrderDescending()];
        bool inWholeUnits = web.HasCounts && rows.Sum() < MostCounts;
        double most = inWholeUnits
            ? MostEven(rows, columns)
            : InteractionDiversity.Entropy(rows) + InteractionDiversity.Entropy(columns);
        return new(web.Rows, web.HasCounts, web.Totals, most, MostExclusive(rows, columns));
    }

    private static double? Between(double value, double least, double most) =>
        most - least > LeastRange ? Math.Clamp((value - least) / (most - least), 0, 1) : null;

    // The largest remaining totals are paired off first.
    private static double MostExclusive(double[] rows, double[] columns)
    {
        static PriorityQueue<double, double> LargestFirst(double[] totals) =>
            new(totals.Select(total => (total, -total)));
        PriorityQueue<double, double> rowsLeft = LargestFirst(rows);
        PriorityQueue<double, double> columnsLeft = LargestFirst(columns);
        var cells = new List<double>();
        while (rowsLeft.TryDequeue(out double row, out _) && columnsLeft.TryDequeue(out double column, out _))
        {
            cells.Add(Math.Min(row, column));
            double rest = Math.Abs(row - column);
            if (row > column)
                rowsLeft.Enqueue(rest, -rest);
            else if (column > row)
                columnsLeft.Enqueue(rest, -rest);
        }
        return InteractionDiversity.Entropy([.. cells]);
    }

    // The expected counts rounded down, with the remainders added one by one where they raise the entropy most: to the
    // smallest cell.
    private static double MostEven(double[] rows, double[] columns)
    {
        double total = rows.Sum();
        Matrix table = Matrix.Of(rows.Length, columns.Length, (i, j) => Math.Floor(rows[i] * columns[j] / total));
        double[] columnSums = table.TransposeTimes(Vectors.Filled(rows.Length, 1));
        double[] rowsLeft = [.. rows.Select((own, i) => own - table.Row(i).ToArray().Sum())];
        double[] columnsLeft = [.. columns.Zip(columnSums, (own, placed) => own - placed)];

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

    private sealed record EntropyBounds(int Rows, bool HasCounts, double[] Totals, double Most, double Least)
    {
        public bool HoldFor(Incidence web) =>
            Rows == web.Rows && HasCounts == web.HasCounts && Totals.AsSpan().SequenceEqual(web.Totals);
    }
}
