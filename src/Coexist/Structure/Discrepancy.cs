using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Structure;

/// <summary>
/// The number of links that must move along their rows to pack the matrix to the left, with the columns by falling
/// degree.
/// </summary>
internal static class Discrepancy
{
    public static readonly Measure[] Measures =
    [
        new(
            "discrepancy",
            "Discrepancy",
            "0 or more",
            "links to move for perfect nesting; lower when nested",
            Source.Brualdi,
            (web, run) => Least(web, run.Cancellation)
        ),
        new("discrepancy_nestedness", "N_d", "at most 1", "1 − 4 × discrepancy / cells", Source.LiHarte, (web, run) =>
            Nestedness(web, Least(web, run.Cancellation))
        ),
    ];

    /// <summary>N_d with tied columns left in their order, as Li and Harte have it.</summary>
    public static double NestednessByDegree(Incidence web) =>
        Nestedness(web, web.ByDegree(false).Select((column, place) => Gaps(web, column, place)).Sum());

    private static double Nestedness(Incidence web, long discrepancy) =>
        1 - (4.0 * discrepancy / web.Rows / web.Columns);

    // The best order of each group of tied columns is an assignment problem.
    private static long Least(Incidence web, CancellationToken cancellation)
    {
        long total = 0;
        int first = 0;
        foreach (
            int[] tied in web.ByDegree(false).GroupBy(column => web.Degrees[column]).Select(group => group.ToArray())
        )
        {
            cancellation.ThrowIfCancellationRequested();

            // Past the longest row no place has gaps, so only the places before it compete for columns.
            int places = Math.Clamp(web.Degrees.AsSpan(0, web.Rows).ToArray().Max() - first, 0, tied.Length);
            Guard.Size((long)places * tied.Length, 25_000_000, "The exact discrepancy", "pairs of tied columns");
            total += Assignment.LeastCost([.. Enumerable.Range(first, places).Select(place => Gaps(web, tied, place))]);
            first += tied.Length;
        }
        return total;
    }

    private static int Gaps(Incidence web, int column, int place) => Gaps(web, [column], place)[0];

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
