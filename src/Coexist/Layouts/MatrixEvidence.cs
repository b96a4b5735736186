using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>What speaks for a matrix: species along the top and down the side.</summary>
internal static class MatrixEvidence
{
    // Narrower tables of bare numbers can be lists of links.
    private const int NarrowestBareMatrix = 4;

    public static Reading AsMatrix(TableProfile table, bool namesBothGuilds) =>
        new(Layout.Matrix, All(table, namesBothGuilds));

    /// <summary>All that speaks for a matrix counts here too, once the two sides have the same names.</summary>
    public static Reading AsAdjacency(TableProfile table)
    {
        HashSet<string> along = [.. table.Numbers.Select(column => Spelling.Key(column.Heading.Text))];
        along.Remove("");
        bool IsAlongTheTop(ColumnProfile side)
        {
            int shared = side.Distinct.Count(name => along.Contains(Spelling.Key(name)));
            return side.IsUnique && shared > 1 && Share.IsHalf(shared, Math.Min(along.Count, side.Filled));
        }
        if (!table.Texts.Any(IsAlongTheTop))
            return new(Layout.Adjacency);
        return new(Layout.Adjacency, [Evidence.Strong("its columns have the names of its rows"), .. All(table, false)]);
    }

    private static Evidence[] All(TableProfile table, bool namesBothGuilds) =>
        namesBothGuilds ? [] : [SpeciesAlongTheTop(table), AbsentLinks(table), Corner(table)];

    private static Evidence SpeciesAlongTheTop(TableProfile table)
    {
        int open = table.OpenNumbers.Length;
        if (!Share.IsMost(open, table.Numbers.Length))
        {
            return table.Texts.Length < 2 && table.Numbers.Length > 0
                ? Evidence.Weak("it has columns of numbers")
                : Evidence.None;
        }
        if (table.Texts.Length == 0 && open < NarrowestBareMatrix)
            return Evidence.Weak("it is all numbers");
        if (open == 1)
            return table.Texts.Length < 2 ? Evidence.Weak("it has a column of numbers") : Evidence.None;
        return Evidence.Strong("its columns of numbers can each be a species");
    }

    private static Evidence AbsentLinks(TableProfile table)
    {
        int sparse = table.OpenNumbers.Count(column => column.HasZeros || column.HasGaps);
        return sparse > 1 ? Evidence.Weak("it has zeros or blanks, as for absent links") : Evidence.None;
    }

    private static Evidence Corner(TableProfile table) =>
        table.HasBlankCorner ? Evidence.Strong("a blank corner stands above its names") : Evidence.None;
}
