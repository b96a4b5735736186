namespace Coexist.Tests;

/// <summary>The measures of structure straight from their definitions, as the check on the fast ones.</summary>
internal sealed class PlainStructure(BipartiteNetwork web)
{
    private readonly int rows = web.RowCount;
    private readonly int size = web.Species.Count;
    private readonly int[][] partners =
    [
        .. Enumerable
            .Range(0, web.Species.Count)
            .Select(i =>
                web.Links.Where(link => link.From == i || link.To == i)
                    .Select(link => link.From + link.To - i)
                    .ToArray()
            ),
    ];

    private IEnumerable<(int More, int Fewer)> Pairs =>
        from i in Enumerable.Range(0, size)
        from j in Enumerable.Range(0, size)
        where i < rows == j < rows && partners[i].Length > partners[j].Length && partners[j].Length > 0
        select (i, j);

    /// <summary>Every partition of so many items.</summary>
    public static IEnumerable<int[]> Partitions(int size) =>
        size == 1
            ?
            [
                [0],
            ]
            : Partitions(size - 1)
                .SelectMany(start => Enumerable.Range(0, start.Max() + 2).Select(block => (int[])[.. start, block]));

    public double Nodf() =>
        200
        * Pairs.Sum(pair =>
            (double)partners[pair.More].Intersect(partners[pair.Fewer]).Count() / partners[pair.Fewer].Length
        )
        / ((rows * (rows - 1)) + (web.ColumnCount * (web.ColumnCount - 1)));

    public double Modularity(IReadOnlyList<int> blocks)
    {
        double links = web.Links.Count;
        double sum = 0;
        for (int i = 0; i < rows; i++)
        {
            for (int j = rows; j < size; j++)
            {
                sum +=
                    blocks[i] == blocks[j]
                        ? (partners[i].Contains(j) ? 1 : 0) - (partners[i].Length * partners[j].Length / links)
                        : 0;
            }
        }
        return sum / links;
    }

    public double InBlockNestedness(IReadOnlyList<int> blocks) =>
        2.0
        / size
        * Pairs
            .Where(pair => blocks[pair.More] == blocks[pair.Fewer])
            .Sum(pair =>
            {
                var (i, j) = pair;
                double overlap = partners[i].Count(k => blocks[k] == blocks[i] && partners[j].Contains(k));
                double others = i < rows ? size - rows : rows;
                return (overlap - (partners[i].Length * partners[j].Length / others))
                    / partners[j].Length
                    / (Enumerable.Range(0, size).Count(k => k < rows == i < rows && blocks[k] == blocks[i]) - 1);
            });

    public int Discrepancy() =>
        Webs.Permutations([.. Enumerable.Range(rows, size - rows)])
            .Where(order =>
                order.Zip(order.Skip(1)).All(pair => partners[pair.First].Length >= partners[pair.Second].Length)
            )
            .Min(order => partners.Take(rows).Sum(own => order.Take(own.Length).Count(j => !own.Contains(j))));
}
