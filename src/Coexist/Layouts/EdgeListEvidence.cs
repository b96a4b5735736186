using Coexist.Sheets;

namespace Coexist.Layouts;

/// <summary>What speaks for a row per link between numbered species.</summary>
internal static class EdgeListEvidence
{
    private const int FewestEdges = 3;
    private const int ManyEdges = 8;
    private const int VeryManyEdges = 20;
    private const double LeastDistinctShare = 0.95;

    // A longer heading is more likely the name of a species than "V1" or "a".
    private const int LongestPlainHeading = 3;

    /// <param name="table">The table.</param>
    /// <param name="headed">The columns that its headings give as two guilds, if any.</param>
    public static Reading AsEdgeList(TableProfile table, ColumnProfile[]? headed)
    {
        if (headed is null)
            return new(Layout.EdgeList, ByShape(table));
        bool areNumbered = Array.TrueForAll(headed, column => column.IsNumeric);
        return new(Layout.EdgeList, areNumbered ? LongTableEvidence.Headings(headed) : Evidence.None);
    }

    private static IEnumerable<Evidence> ByShape(TableProfile table)
    {
        ColumnProfile[] columns = Array.FindAll(table.Columns, column => !table.IsRowNumbers(column));
        bool hasHeader = table.FirstRow.Cells.Any(CellValues.IsText);
        bool hasCorner = table.FirstRow[0] == "" && !hasHeader;
        if (table.Texts.Length > 0 || hasCorner || columns.Length is not (2 or 3))
            yield break;
        ColumnProfile[] ends = columns[..2];
        int edges = table.Sample.Length + (hasHeader ? 0 : 1);
        if (edges < FewestEdges || !AreEnds(table, ends, edges))
            yield break;

        yield return Evidence.Weak("its first two columns can be the numbers of species");
        yield return LongTableEvidence.Weights(table);
        bool hasNames = hasHeader && Array.TrueForAll(ends, end => end.Heading.Text.Length > LongestPlainHeading);
        bool isSorted = Array.Exists(ends, end => end.Numbers.NeverFalls);
        bool isBareWithoutZeros = !hasHeader && !Array.Exists(ends, end => end.HasZeros);
        bool isLong = edges >= (isSorted || isBareWithoutZeros ? ManyEdges : VeryManyEdges);
        if (!isLong || hasNames)
            yield break;
        yield return Evidence.Weak("it is long and narrow");
        if (Array.TrueForAll(ends, end => end.HasZeros))
            yield return Evidence.Weak("its numbers start at 0");
    }

    // Whole numbers without gaps, of which some recur. Pairs hardly do, unless it is a long list of visits; and that
    // does not have the zeros of a matrix.
    private static bool AreEnds(TableProfile table, ColumnProfile[] ends, int edges)
    {
        static bool HoldsCodes(ColumnProfile end) =>
            end is { Numbers: { AreWhole: true, Least: >= 0 }, HasGaps: false };
        static bool Recurs(ColumnProfile end) => !end.IsUnique || end.Distinct.Contains(end.Heading.Text);
        if (!Array.TrueForAll(ends, HoldsCodes) || !Array.Exists(ends, Recurs))
            return false;
        int pairs = table
            .Sample.Append(table.FirstRow)
            .DistinctBy(row => (row[ends[0].Index], row[ends[1].Index]))
            .Count();
        bool mayBeVisits = edges >= VeryManyEdges && !Array.TrueForAll(ends, end => end.HasZeros);
        return mayBeVisits || pairs >= LeastDistinctShare * (table.Sample.Length + 1);
    }
}
