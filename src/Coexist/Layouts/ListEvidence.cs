using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>What speaks for a row per link: a long table of names, or an edge list of numbers.</summary>
internal static class ListEvidence
{
    private const int FewestEdges = 3;
    private const int ManyEdges = 8;
    private const int VeryManyEdges = 20;

    /// <summary>The two columns that the headings give as species, if the table can be a list of their links.</summary>
    public static ColumnProfile[]? HeadedSpecies(TableProfile table)
    {
        if (SpeciesColumns.ByHeadings(table.Columns) is not ([var lower, ..], [var upper, ..]))
            return null;
        ColumnProfile[] both = [lower, upper];
        bool HoldsNames(ColumnProfile column) =>
            column.IsText || (column.IsEmpty && table.OpenNumbers.Except(both).All(other => other.Heading.Text == ""));
        if (Array.TrueForAll(both, HoldsNames))
            return both;

        if (!Array.TrueForAll(both, column => !column.IsNumeric || column.Numbers.AreWhole))
            return null;
        static bool IsSpelledEnd(ColumnProfile column) =>
            column.Heading is { Guild.Nature: Nature.End, Text: [_, .., var last] } && !char.IsDigit(last);
        if (Array.TrueForAll(both, IsSpelledEnd))
            return both;

        // Numbers under "Bee" or "sp2" are counts of a matrix, if there are more such, or each row has its own name.
        static bool MayBeSpecies(ColumnProfile column) =>
            column is { Content: Content.Counts, Heading: { Text: not "", MayBeWeight: false } };
        bool namesEachRow =
            Array.Exists(table.Texts, column => column.IsUnique && column.Content != Content.Date)
            && !both.Any(column => column.Heading.IsIdentifier);
        return namesEachRow || table.OpenNumbers.Except(both).Any(MayBeSpecies) ? null : both;
    }

    public static Reading AsLongTable(TableProfile table, ColumnProfile[]? headed)
    {
        bool hasNames = headed is null ? table.Texts.Length > 1 : Array.Exists(headed, column => !column.IsNumeric);
        if (!hasNames)
            return new(Layout.LongTable);
        return new(
            Layout.LongTable,
            Headings(headed),
            Recurrence(table),
            Binomials(table),
            Variables(table),
            Weights(table)
        );
    }

    public static Reading AsEdgeList(TableProfile table, ColumnProfile[]? headed)
    {
        if (headed is not null)
        {
            return new(
                Layout.EdgeList,
                Array.TrueForAll(headed, column => column.IsNumeric) ? Headings(headed) : Evidence.None
            );
        }
        ColumnProfile[] columns = Array.FindAll(table.Columns, column => !table.IsRowNumbers(column));
        bool isHeadedByNumbers = table.FirstRow[0] == "" && !table.FirstRow.Cells.Any(CellValues.IsText);
        if (
            table.Texts.Length > 0
            || isHeadedByNumbers
            || columns.Length is not (2 or 3)
            || !AreEnds(table, columns[0], columns[1])
        )
        {
            return new(Layout.EdgeList);
        }

        int edges = table.Sample.Length + 1;
        bool isSorted = columns[0].Numbers.NeverFalls || columns[1].Numbers.NeverFalls;
        bool isBareWithoutZeros =
            !columns[0].HasZeros && !columns[1].HasZeros && !table.FirstRow.Cells.Any(CellValues.IsText);
        bool isLong = edges >= VeryManyEdges || (edges >= ManyEdges && (isSorted || isBareWithoutZeros));
        return new(
            Layout.EdgeList,
            Evidence.Weak("its first two columns can be the numbers of species"),
            isLong ? Evidence.Weak("it is long and narrow") : Evidence.None,
            isLong && columns[0].HasZeros && columns[1].HasZeros
                ? Evidence.Weak("its numbers start at 0")
                : Evidence.None,
            Weights(table)
        );
    }

    // Whole numbers without gaps, of which some recur. Pairs hardly do, unless it is a long list of visits.
    private static bool AreEnds(TableProfile table, ColumnProfile first, ColumnProfile second)
    {
        const double LeastDistinctShare = 0.95;
        int edges = table.Sample.Length + 1;
        int pairs = table
            .Sample.Append(table.FirstRow)
            .DistinctBy(row => (row[first.Index], row[second.Index]))
            .Count();
        static bool AreCodes(ColumnProfile column) =>
            column.Numbers.AreWhole && column.Numbers.Least >= 0 && !column.HasGaps;
        bool Recurs(ColumnProfile column) => !column.IsUnique || column.Distinct.Contains(column.Heading.Text);
        return edges >= FewestEdges
            && AreCodes(first)
            && AreCodes(second)
            && (Recurs(first) || Recurs(second))
            && (
                pairs >= LeastDistinctShare * edges || (edges >= VeryManyEdges && !(first.HasZeros && second.HasZeros))
            );
    }

    private static Evidence Headings(ColumnProfile[]? headed)
    {
        if (headed is not [var lower, var upper])
            return Evidence.None;
        return Evidence.Strong(
            $"it has the headings {Wording.Quote(lower.Heading.Text)} and {Wording.Quote(upper.Heading.Text)}"
        );
    }

    private static Evidence Recurrence(TableProfile table)
    {
        if (table.CrossedNames is not var (first, second))
            return Evidence.None;
        return Evidence.Strong(
            $"the names in columns {Math.Min(first.Index, second.Index) + 1} and "
                + $"{Math.Max(first.Index, second.Index) + 1} each recur with several partners"
        );
    }

    private static Evidence Binomials(TableProfile table) =>
        table.CrossedNames is ({ HasBinomials: true }, { HasBinomials: true })
            ? Evidence.Strong("two of its columns hold names of species")
            : Evidence.None;

    private static Evidence Variables(TableProfile table) =>
        table.OpenNumbers.Length <= 1
            ? Evidence.Weak("it has several columns of text, and few of numbers")
            : Evidence.None;

    private static Evidence Weights(TableProfile table)
    {
        ColumnProfile? weights = Array.Find(table.Numbers, column => column.Heading.IsWeight);
        bool hasTwoSpecies = table.Texts.Length == 0 || table.Names.Length > 1;
        if (weights is null || !hasTwoSpecies || table.OpenNumbers.Length > 2)
            return Evidence.None;
        return Evidence.Strong($"it has a column of weights, {Wording.Quote(weights.Heading.Text)}");
    }
}
