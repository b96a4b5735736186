using Coexist.Measures;
using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Structure;

/// <summary>
/// The number of links that must move along their rows to pack the matrix to the left, with the columns by falling
/// degree.
/// </summary>
internal static class Discrepancy
{
    private const int MostTiedPairs = 25_000_000;

    public static readonly Measure[] Measures =
    [
        new("discrepancy", web => Least(web.Links, web.Run.Cancellation))
        {
            Label = "Discrepancy",
            Scale = "0 or more",
            Meaning = "links to move for perfect nesting; lower when nested",
            Source = Source.Brualdi,
        },
        new("discrepancy_nestedness", web => Nestedness(web.Links, Least(web.Links, web.Run.Cancellation)))
        {
            Label = "N_d",
            Noun = "Nestedness by discrepancy",
            Scale = "at most 1",
            Meaning = "1 − 4 × discrepancy / cells",
            Source = Source.LiHarte,
        },
    ];

    public static readonly GuildMeasure OfGuild = new("discrepancy", (web, rows) =>
        Least(rows ? web.Links.Transposed() : web.Links, web.Run.Cancellation)
    )
    {
        Label = "Discrepancy",
        Scale = "0 or more",
        Meaning = "links to move so that each partner uses the guild's best-connected species",
        Source = Source.Brualdi,
    };

    /// <summary>N_d with tied columns left in their order, as Li and Harte have it.</summary>
    public static double NestednessByDegree(Incidence web)
    {
        int gaps = web.ByDegree(rows: false).Select((column, place) => Gaps(web, [column], place)[0]).Sum();
        return Nestedness(web, gaps);
    }

    private static double Nestedness(Incidence web, long discrepancy) =>
        1 - (4.0 * discrepancy / web.Rows / web.Columns);

    // The best order of each group of tied columns is an assignment problem.
    private static long Least(Incidence web, CancellationToken cancellation)
    {
        int longestRow = web.Degrees[..web.Rows].Max();
        long total = 0;
        int first = 0;
        foreach (var sameDegree in web.ByDegree(rows: false).GroupBy(column => web.Degrees[column]))
        {
            cancellation.ThrowIfCancellationRequested();
            int[] tied = [.. sameDegree];

            // Past the longest row no place has gaps, so only the places before it compete for columns.
            int places = Math.Clamp(longestRow - first, 0, tied.Length);
            Guard.Size((long)places * tied.Length, MostTiedPairs, "The exact discrepancy", "pairs of tied columns");
            int[][] costs = [.. Enumerable.Range(first, places).Select(place => Gaps(web, tied, place))];
            total += Assignment.LeastCost(costs);
            first += tied.Length;
        }
        return total;
    }

    // For each column, the rows that reach past this place when packed but have no link in the column.
    private static int[] Gaps(Incidence web, int[] columns, int place)
    {
        int reaching = 0;
        for (int row = 0; row < web.Rows; row++)
            reaching += web.Degrees[row] > place ? 1 : 0;

        int[] gaps = new int[columns.Length];
        for (int j = 0; j < columns.Length; j++)
        {
            gaps[j] = reaching;
            foreach (int row in web.Partners[columns[j]])
                gaps[j] -= web.Degrees[row] > place ? 1 : 0;
        }
        return gaps;
    }
}
