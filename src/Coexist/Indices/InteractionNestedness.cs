using Coexist.Measures;
using Coexist.Networks;
using Coexist.Numerics;
using Coexist.Statistics;

namespace Coexist.Indices;

/// <summary>
/// The weighted-interaction nestedness of Galeano et al. (2008): how near the links lie to the corner of the
/// generalists, each counting by its two dependences. Species of equal degree share the mean of their places, which
/// gives the mean over all orders of ties.
/// </summary>
internal static class InteractionNestedness
{
    private const double WantedError = 0.005;
    private const double Rounding = 1e-9;
    private const int FewestShuffles = 100;
    private const int MostShuffles = 20_000;

    public static readonly Measure[] Measures =
    [
        new("win", web => Of(Table.Of(web.Links)))
        {
            Label = "WIN",
            Scale = "0 to 2",
            Meaning = "weighted-interaction nestedness; it falls as links are added, so compare WINE",
            Source = Source.Galeano,
            Scope = MeasureScope.TwoGuilds,
            UsesWeights = true,
        },
        new("win_max", web => OfPacked(Table.Of(web.Links)))
        {
            Label = "Packed WIN",
            Scale = "0 to 2",
            Meaning = "WIN with the same weights packed along the generalists' row and column",
            Source = Source.Galeano,
            Scope = MeasureScope.TwoGuilds,
            UsesWeights = true,
        },
        new("wine", web => Estimator(Table.Of(web.Links), web.Run))
        {
            Label = "WINE",
            Scale = "about 0 to 1",
            Meaning = "WIN between its mean on shuffled webs (0) and its packed value (1), to ± 0.005 SE",
            Source = Source.Galeano,
            Undefined = "packing the weights raises WIN too little above that of shuffled webs",
            Scope = MeasureScope.TwoGuilds,
            UsesWeights = true,
        },
    ];

    private static double Of(Table table)
    {
        int[] degrees = new int[table.Rows + table.Columns];
        foreach (Link link in table.Links)
        {
            degrees[link.From]++;
            degrees[link.To]++;
        }
        return Of(table, [.. Places(degrees[..table.Rows]), .. Places(degrees[table.Rows..])]);
    }

    // The packed table keeps the order in which it was dealt, so it has no ties.
    private static double OfPacked(Table table)
    {
        static IEnumerable<double> Falling(int count) =>
            Enumerable.Range(0, count).Select(place => (count - place - 0.5) / count);
        return Of(Packed(table), [.. Falling(table.Rows), .. Falling(table.Columns)]);
    }

    // The mean over links of (w/c)(i − ½)/R + (w/r)(j − ½)/C, for places i and j by rising degree.
    private static double Of(Table table, double[] places)
    {
        double[] totals = table.Links.Totals(places.Length);

        double sum = 0;
        foreach (Link link in table.Links)
            sum += link.Weight * ((places[link.From] / totals[link.To]) + (places[link.To] / totals[link.From]));
        return sum / table.Links.Length;
    }

    // The share of the guild that has a lower degree, with half of those that have the same.
    private static double[] Places(int[] degrees)
    {
        int[] below = new int[degrees.Max() + 2];
        foreach (int degree in degrees)
            below[degree + 1]++;
        for (int degree = 1; degree < below.Length; degree++)
            below[degree] += below[degree - 1];
        return Array.ConvertAll(degrees, degree => (below[degree] + below[degree + 1]) / 2.0 / degrees.Length);
    }

    private static double? Estimator(Table table, Execution run)
    {
        RandomStream random = run.Stream("wine");
        double observed = Of(table);
        double packed = OfPacked(table);
        Moments shuffled = default;
        while (shuffled.Count < MostShuffles)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            shuffled.Add(Of(Shuffled(table, random)));

            // The error is that of the mean, times the slope of the ratio.
            double range = packed - shuffled.Mean;
            double? error = shuffled.Summary.StandardError * Math.Abs(packed - observed) / (range * range);
            if (shuffled.Count >= FewestShuffles && !(range > Rounding))
                return null;
            if (shuffled.Count >= FewestShuffles && error <= WantedError)
                return (observed - shuffled.Mean) / range;
        }
        return null;
    }

    // Each weight goes to an empty cell. Floyd's method finds those without a list of all cells.
    private static Table Shuffled(Table table, RandomStream random)
    {
        int cells = table.Rows * table.Columns;
        var taken = new HashSet<int>(table.Links.Length);
        int[] chosen = new int[table.Links.Length];
        for (int link = 0; link < chosen.Length; link++)
        {
            int last = cells - chosen.Length + link;
            int cell = random.Next(last + 1);
            chosen[link] = taken.Contains(cell) ? last : cell;
            taken.Add(chosen[link]);
        }
        random.Shuffle<int>(chosen);
        Link Placed(Link link, int cell) => new(cell / table.Columns, table.Rows + (cell % table.Columns), link.Weight);
        return table with { Links = [.. table.Links.Zip(chosen, Placed)] };
    }

    // Largest first: the generalist column, the rest of the generalist row, the rest of the next column, and so on.
    private static Table Packed(Table table)
    {
        IEnumerable<(int Row, int Column)> Cells()
        {
            for (int shell = 0; shell < Math.Min(table.Rows, table.Columns); shell++)
            {
                for (int row = shell; row < table.Rows; row++)
                    yield return (row, shell);
                for (int column = shell + 1; column < table.Columns; column++)
                    yield return (shell, column);
            }
        }
        IEnumerable<double> weights = table.Links.Select(link => link.Weight).OrderDescending();
        return table with
        {
            Links = [.. weights.Zip(Cells(), (weight, cell) => new Link(cell.Row, table.Rows + cell.Column, weight))],
        };
    }

    private sealed record Table(int Rows, int Columns, Link[] Links)
    {
        public static Table Of(Incidence web) => new(web.Rows, web.Columns, [.. web.Links]);
    }
}
