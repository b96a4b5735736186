using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Generators;

/// <summary>Null draws of links that need no chain.</summary>
internal static class BinaryDraws
{
    /// <summary>
    /// Selection sampling: each cell is taken with the chance that the links left have among the cells left.
    /// </summary>
    public static Incidence Equiprobable(Incidence web, RandomStream random)
    {
        int cellsLeft = web.Rows * web.Columns;
        int linksLeft = web.LinkCount;
        bool Takes(int row, int column)
        {
            bool taken = random.Next(cellsLeft) < linksLeft;
            cellsLeft--;
            linksLeft -= taken ? 1 : 0;
            return taken;
        }
        return Incidence.Where(web.Rows, web.Columns, Takes);
    }

    /// <summary>The same within each row.</summary>
    public static Incidence FixedRows(Incidence web, RandomStream random)
    {
        int[] linksLeft = web.Degrees[..web.Rows];
        bool Takes(int row, int column)
        {
            bool taken = random.Next(web.Columns - column) < linksLeft[row];
            linksLeft[row] -= taken ? 1 : 0;
            return taken;
        }
        return Incidence.Where(web.Rows, web.Columns, Takes);
    }

    public static Incidence FixedColumns(Incidence web, RandomStream random) =>
        FixedRows(web.Transposed(), random).Transposed();

    public static Incidence Bascompte(Incidence web, RandomStream random) =>
        Incidence.Where(web.Rows, web.Columns, (i, j) => random.NextDouble() < MeanFill(web, i, j));

    public static double MeanFill(Incidence web, int row, int column)
    {
        double rowFill = (double)web.Degrees[row] / web.Columns;
        double columnFill = (double)web.Degrees[web.Rows + column] / web.Rows;
        return (rowFill + columnFill) / 2;
    }
}
