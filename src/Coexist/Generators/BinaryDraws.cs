using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Generators;

/// <summary>Null draws of links that need no chain.</summary>
internal static class BinaryDraws
{
    public static Incidence Equiprobable(Incidence web, RandomStream random)
    {
        // Selection sampling: each cell is taken with the chance that the links left have among the cells left.
        int cells = web.Rows * web.Columns;
        int links = web.LinkCount;
        return Incidence.Where(web.Rows, web.Columns, (_, _) => random.Next(cells--) < links && links-- > 0);
    }

    public static Incidence FixedRows(Incidence web, RandomStream random)
    {
        int[] left = web.Degrees[..web.Rows];
        return Incidence.Where(web.Rows, web.Columns, (i, j) =>
            random.Next(web.Columns - j) < left[i] && left[i]-- > 0
        );
    }

    public static double MeanFill(Incidence web, int row, int column) =>
        (((double)web.Degrees[row] / web.Columns) + ((double)web.Degrees[web.Rows + column] / web.Rows)) / 2;
}
