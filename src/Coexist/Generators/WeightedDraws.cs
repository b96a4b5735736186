using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Generators;

/// <summary>Null draws that place weights.</summary>
internal static class WeightedDraws
{
    /// <summary>The web, if its weights can be dealt out one by one.</summary>
    public static Incidence Counts(Incidence web) =>
        web.HasCounts && web.LinkWeights.Sum() <= int.MaxValue
            ? web
            : throw new CoexistException(
                "This null model deals out whole counts, up to two billion in all, and these weights are not such "
                    + "counts. Use the shuffle model, which takes any weights."
            );

    /// <summary>
    /// Puts the observed weights on a draw's links at random, starting over if there are more links than weights.
    /// </summary>
    public static Incidence Deal(Incidence observed, Incidence draw, RandomStream random)
    {
        double[] weights = [.. observed.LinkWeights];
        random.Shuffle<double>(weights);
        double[] dealt = [.. Enumerable.Range(0, draw.LinkCount).Select(k => weights[k % weights.Length])];
        random.Shuffle<double>(dealt);
        return draw.WithWeights(dealt);
    }

    /// <summary>
    /// Relabels the species at random, and then moves links to empty cells unless that would leave a species without
    /// any. Both steps keep all such webs equally likely.
    /// </summary>
    public static Incidence Shuffle(Incidence web, RandomStream random)
    {
        int[][] guilds = Linked(web);
        int[] label = new int[web.Size];
        int[] degrees = new int[web.Size];
        foreach (int[] guild in guilds)
        {
            foreach (var (from, to) in random.Permutation(guild.Length).Index())
            {
                label[guild[from]] = guild[to];
                degrees[guild[to]] = web.Degrees[guild[from]];
            }
        }
        (int Row, int Column)[] links = [.. web.Links.Select(link => (label[link.From], label[link.To]))];
        HashSet<(int, int)> taken = [.. links];
        for (int step = 0; step < 40 * links.Length; step++)
        {
            int moved = random.Next(links.Length);
            int kind = random.Next(3);
            var (row, column) = links[moved];
            int newRow = kind == 0 ? row : guilds[0][random.Next(guilds[0].Length)];
            int newColumn = kind == 1 ? column : guilds[1][random.Next(guilds[1].Length)];
            if (
                (newRow != row && degrees[row] == 1)
                || (newColumn != column && degrees[column] == 1)
                || !taken.Add((newRow, newColumn))
            )
            {
                continue;
            }
            taken.Remove(links[moved]);
            links[moved] = (newRow, newColumn);
            (degrees[row], degrees[column]) = (degrees[row] - 1, degrees[column] - 1);
            (degrees[newRow], degrees[newColumn]) = (degrees[newRow] + 1, degrees[newColumn] + 1);
        }
        return Deal(web, new(web.Rows, web.Columns, links.Select(link => new Link(link.Row, link.Column, 1))), random);
    }

    /// <summary>
    /// Every species gets a link, further links follow up to the observed number, and the remaining counts go to those
    /// links; all by the product of the totals.
    /// </summary>
    public static Incidence Vazquez(Incidence web, RandomStream random)
    {
        double[] totals = web.Totals;
        int[][] guilds = [.. Linked(web).OrderBy(guild => guild.Length)];

        // Sorting by an exponential waiting time draws without replacement in proportion to the rate.
        IEnumerable<T> Race<T>(IEnumerable<T> items, Func<T, double> rate) =>
            items.OrderBy(item => -Math.Log(random.NextDouble()) / rate(item));
        int[] few = [.. Race(guilds[0], i => totals[i])];
        int[] many = [.. Race(guilds[1], i => totals[i])];
        HashSet<(int, int)> cells =
        [
            .. many.Select((j, k) => (k < few.Length ? few[k] : Race(few, i => totals[i]).First(), j)),
        ];
        cells.UnionWith([
            .. Race(few.SelectMany(i => many.Select(j => (i, j))).Where(cell => !cells.Contains(cell)), cell =>
                    totals[cell.i] * totals[cell.j]
                )
                .Take(web.LinkCount - cells.Count),
        ]);

        var links = new List<Link>();
        int counts = (int)web.LinkWeights.Sum() - cells.Count;
        double rest = cells.Sum(cell => totals[cell.Item1] * totals[cell.Item2]);
        foreach (var (i, j) in cells.Order())
        {
            int extra =
                links.Count == cells.Count - 1
                    ? counts
                    : DiscreteDraws.Binomial(counts, totals[i] * totals[j] / rest, random);
            links.Add(new(Math.Min(i, j), Math.Max(i, j), 1 + extra));
            counts -= extra;
            rest -= totals[i] * totals[j];
        }
        return new(web.Rows, web.Columns, links);
    }

    private static int[][] Linked(Incidence web) =>
        Array.ConvertAll(web.Guilds, guild =>
            Enumerable.Range(guild.Start, guild.End - guild.Start).Where(i => web.Degrees[i] > 0).ToArray()
        );
}
