using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Generators;

/// <summary>Null draws that place weights.</summary>
internal static class WeightedDraws
{
    private const int ShufflesPerLink = 40;

    private enum Move
    {
        AlongRow,
        AlongColumn,
        Anywhere,
    }

    /// <summary>Refuses a web whose weights cannot be dealt out one by one.</summary>
    public static void RequireCounts(Incidence web)
    {
        if (!web.HasCounts || web.LinkWeights.Sum() > int.MaxValue)
        {
            throw new CoexistException(
                "This null model deals out whole counts, up to two billion in all, and these weights are not such "
                    + "counts. Use the shuffle model, which takes any weights."
            );
        }
    }

    /// <summary>Puts the observed weights on a draw's links at random.</summary>
    public static Incidence Deal(Incidence observed, Incidence draw, RandomStream random) =>
        draw.WithWeights(Deal(observed.LinkWeights, draw.LinkCount, random));

    /// <summary>Weights in random order, starting over if there are more links than weights.</summary>
    public static double[] Deal(double[] observed, int links, RandomStream random)
    {
        double[] weights = [.. observed];
        random.Shuffle<double>(weights);
        double[] dealt = [.. Enumerable.Range(0, links).Select(k => weights[k % weights.Length])];
        random.Shuffle<double>(dealt);
        return dealt;
    }

    /// <summary>
    /// Relabels the species at random, and then moves links to empty cells unless that would leave a species without
    /// any. Both steps keep all such webs equally likely.
    /// </summary>
    public static Incidence Shuffle(Incidence web, RandomStream random)
    {
        int[] rows = web.Linked(rows: true);
        int[] columns = web.Linked(rows: false);
        int[] label = new int[web.Size];
        int[] degrees = new int[web.Size];
        foreach (int[] guild in new[] { rows, columns })
        {
            foreach (var (from, to) in random.Permutation(guild.Length).Index())
            {
                label[guild[from]] = guild[to];
                degrees[guild[to]] = web.Degrees[guild[from]];
            }
        }

        (int Row, int Column)[] links = [.. web.Links.Select(link => (label[link.From], label[link.To]))];
        HashSet<(int, int)> taken = [.. links];
        for (int step = 0; step < ShufflesPerLink * links.Length; step++)
        {
            int moved = random.Next(links.Length);
            var move = (Move)random.Next((int)Move.Anywhere + 1);
            var (row, column) = links[moved];
            int newRow = move == Move.AlongRow ? row : rows[random.Next(rows.Length)];
            int newColumn = move == Move.AlongColumn ? column : columns[random.Next(columns.Length)];
            bool strands = (newRow != row && degrees[row] == 1) || (newColumn != column && degrees[column] == 1);
            if (strands || !taken.Add((newRow, newColumn)))
                continue;

            taken.Remove(links[moved]);
            links[moved] = (newRow, newColumn);
            degrees[row]--;
            degrees[column]--;
            degrees[newRow]++;
            degrees[newColumn]++;
        }
        return Deal(web, new(web.Rows, web.Columns, links.Select(link => new Link(link.Row, link.Column, 1))), random);
    }

    /// <summary>
    /// Every species gets a link, further links follow up to the observed number, and the remaining counts go to those
    /// links; all by the product of the totals.
    /// </summary>
    public static Incidence Vazquez(Incidence web, RandomStream random)
    {
        RequireCounts(web);
        double[] totals = web.Totals;
        double Chance((int Few, int Many) cell) => totals[cell.Few] * totals[cell.Many];
        int[][] guilds = [.. new[] { web.Linked(rows: true), web.Linked(rows: false) }.OrderBy(guild => guild.Length)];
        int[] few = [.. Race(guilds[0], i => totals[i], random)];
        int[] many = [.. Race(guilds[1], i => totals[i], random)];

        HashSet<(int Few, int Many)> cells = [];
        for (int k = 0; k < many.Length; k++)
        {
            int partner = k < few.Length ? few[k] : Race(few, i => totals[i], random).First();
            cells.Add((partner, many[k]));
        }
        var empty = from i in few from j in many where !cells.Contains((i, j)) select (i, j);
        cells.UnionWith([.. Race(empty, cell => Chance(cell), random).Take(web.LinkCount - cells.Count)]);

        var links = new List<Link>();
        int countsLeft = (int)web.LinkWeights.Sum() - cells.Count;
        double chanceLeft = cells.Sum(Chance);
        foreach (var cell in cells.Order())
        {
            bool isLast = links.Count == cells.Count - 1;
            int extra = isLast ? countsLeft : DiscreteDraws.Binomial(countsLeft, Chance(cell) / chanceLeft, random);
            links.Add(new(Math.Min(cell.Few, cell.Many), Math.Max(cell.Few, cell.Many), 1 + extra));
            countsLeft -= extra;
            chanceLeft -= Chance(cell);
        }
        return new(web.Rows, web.Columns, links);
    }

    // Sorting by an exponential waiting time draws without replacement in proportion to the rate.
    private static IEnumerable<T> Race<T>(IEnumerable<T> items, Func<T, double> rate, RandomStream random) =>
        items.OrderBy(item => -Math.Log(random.NextDouble()) / rate(item));
}
