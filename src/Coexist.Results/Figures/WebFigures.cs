using Coexist.Networks;
using Coexist.Structure;

namespace Coexist.Results;

/// <summary>
/// Pictures of a web itself. Species are in canonical order throughout, so that the file's order changes no picture.
/// </summary>
internal static class WebFigures
{
    private const int MostNames = 60;

    /// <summary>The matrix with generalists first, within groups if there are any.</summary>
    public static Figure Matrix(string name, string caption, BipartiteNetwork web, Partition? groups = null)
    {
        bool named = Math.Max(web.RowCount, web.ColumnCount) <= MostNames;
        int width = named ? 270 + Math.Max(150, 12 * web.ColumnCount) : 900;
        int height = named ? 260 + Math.Max(80, 12 * web.RowCount) : Math.Clamp(100 + (12 * web.RowCount), 260, 820);
        return new(
            name,
            caption,
            () =>
            {
                int[] group = groups is null ? new int[web.Species.Count] : web.ToCanonical(groups.Groups);
                int[] order =
                [
                    .. Enumerable
                        .Range(0, group.Length)
                        .OrderBy(i =>
                            (
                                i >= web.RowCount,
                                group[i],
                                -web.Canonical.Degrees[i],
                                web.Canonical.Partners[i].FirstOrDefault()
                            )
                        ),
                ];
                int[] place = CanonicalOrder.Inverse(order);
                (double, double, double, double) Span(IEnumerable<int> rows, IEnumerable<int> columns, double gap) =>
                    (
                        columns.Min(j => place[j]) - web.RowCount + 0.5 + gap,
                        columns.Max(j => place[j]) - web.RowCount + 1.5 - gap,
                        rows.Max(i => place[i]) + 1.5 - gap,
                        rows.Min(i => place[i]) + 0.5 + gap
                    );
                (double, double, double, double) Cell(Link link) => Span([link.From], [link.To], named ? 0.06 : 0);
                Link[] links = [.. web.Canonical.Links];
                ColourScale? scale =
                    groups is null && web.IsWeighted
                        ? ColourScale.Spanning("log₁₀ weight", links.Select(link => Math.Log10(link.Weight)))
                        : null;
                IEnumerable<Mark> marks = groups is null
                    ? scale?.Shade(links.Select(link => (Cell(link), Math.Log10(link.Weight))))
                        ?? [new Boxes(links.Select(Cell))]
                    :
                    [
                        new Boxes(
                            order
                                .GroupBy(i => group[i])
                                .Where(members => members.Min() < web.RowCount && members.Max() >= web.RowCount)
                                .Select(members =>
                                    Span(members.Where(i => i < web.RowCount), members.Where(i => i >= web.RowCount), 0)
                                ),
                            Colours.Pale
                        ),
                        .. links
                            .GroupBy(
                                link =>
                                    group[link.From] == group[link.To]
                                        ? Colours.Series(group[link.From] - 1)
                                        : Colours.Grey,
                                Cell
                            )
                            .Select(cells => new Boxes(cells, cells.Key)),
                    ];
                (double, string)[] Names(IEnumerable<int> guild) =>
                    [.. guild.Select((i, k) => (k + 1.0, web.Species[web.Order[i]]))];
                bool feeding = web.Kind == NetworkKind.Antagonistic;
                return
                [
                    new(
                        feeding ? "Consumers (columns)" : "Column species",
                        feeding ? "Resources (rows)" : "Row species",
                        [.. marks]
                    )
                    {
                        XRange = (0.5, web.ColumnCount + 0.5),
                        YRange = (web.RowCount + 0.5, 0.5),
                        XNames = named ? Names(order.Skip(web.RowCount)) : null,
                        YNames = web.RowCount <= MostNames ? Names(order.Take(web.RowCount)) : null,
                        Scale = scale,
                    },
                ];
            },
            1,
            width + (groups is null && web.IsWeighted ? 80 : 0),
            height
        );
    }

    /// <summary>
    /// The two guilds side by side, ordered by their partners' mean position so that few links cross.
    /// </summary>
    public static Figure Diagram(BipartiteNetwork web)
    {
        int height = Math.Clamp(60 + (15 * Math.Max(web.RowCount, web.ColumnCount)), 200, 1100);
        return new(
            "web",
            "The web: rows on the left, columns on the right. Bars grow with a species' total weight, and lines with "
                + "a link's. Where names would overlap, the best-connected species keep theirs.",
            () =>
            {
                Incidence links = web.Canonical;
                double[] centre = Arrange(links);
                double[] size = Array.ConvertAll(links.Totals, total => total / links.Totals[..links.Rows].Sum());
                var marks = new List<Mark>();
                foreach (var (start, end) in links.Guilds)
                {
                    double edge = 0;
                    double even = Math.Min(0.85, 13.0 * (end - start) / height);
                    double gap = even / (end - start);
                    double side = start == 0 ? -1 : 1;
                    foreach (int i in Enumerable.Range(start, end - start).OrderBy(i => centre[i]).ToArray())
                    {
                        size[i] = (size[i] * (1 - even)) + (0.3 * gap);
                        centre[i] = edge + (size[i] / 2) + (0.35 * gap);
                        edge += size[i] + (0.7 * gap);
                    }
                    var named = new List<int>();
                    foreach (int i in Enumerable.Range(start, end - start))
                    {
                        if (named.TrueForAll(other => Math.Abs(centre[other] - centre[i]) * (height - 30) > 11.5))
                            named.Add(i);
                    }
                    marks.Add(
                        new Boxes(
                            [
                                .. Enumerable
                                    .Range(start, end - start)
                                    .Select(i =>
                                        (side, 1.08 * side, centre[i] - (size[i] / 2), centre[i] + (size[i] / 2))
                                    ),
                            ],
                            start == 0 ? Colours.Green : Colours.Orange
                        )
                    );
                    marks.AddRange(
                        named.Select(i => new Words(
                            1.12 * side,
                            centre[i],
                            Readable.Shorten(web.Species[web.Order[i]], 32),
                            (int)side,
                            10.5f
                        ))
                    );
                }
                double heaviest = links.LinkWeights.Max();
                double thin = links.LinkCount > 2000 ? 0.08 : 0.6;
                IEnumerable<Mark> lines = links
                    .Links.GroupBy(
                        link => Math.Round(links.IsWeighted ? 12 * Math.Sqrt(link.Weight / heaviest) : 1),
                        link => (-1.0, centre[link.From], 1.0, centre[link.To])
                    )
                    .Select(ends => new Strokes(
                        ends,
                        Colours.Faint(Colours.Ink),
                        Weight: (float)(thin * Math.Max(1, ends.Key))
                    ));
                return
                [
                    new("", "", [.. lines, .. marks])
                    {
                        HideAxes = true,
                        XRange = (-2.35, 2.35),
                        YRange = (1.01, -0.01),
                    },
                ];
            },
            1,
            800,
            height
        );
    }

    // Ranks by reciprocal averaging, the barycentre heuristic for crossings.
    internal static double[] Arrange(Incidence links)
    {
        double[] place = Ordination.CorrespondenceAxis(links);
        int[] part = links.Components();
        for (int round = 0; round < 20; round++)
        {
            var (start, end) = links.Guilds[round % 2];
            int[] order =
            [
                .. Enumerable
                    .Range(start, end - start)
                    .OrderBy(i => (part[i], links.Partners[i].Sum(j => place[j]) / Math.Max(1, links.Degrees[i]))),
            ];
            foreach (var (rank, i) in order.Index())
                place[i] = rank;
        }
        return place;
    }
}
