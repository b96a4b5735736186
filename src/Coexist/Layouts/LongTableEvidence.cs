using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>What speaks for a row per link or per visit, with species by name.</summary>
internal static class LongTableEvidence
{
    /// <summary>The two columns that the headings give as species, if the table can be a list of their links.</summary>
    public static ColumnProfile[]? HeadedSpecies(TableProfile table)
    {
        if (GuildColumns.Among(table.Columns) is not ([var lower, ..], [var upper, ..]))
            return null;
        ColumnProfile[] both = [lower, upper];
        bool HoldsNames(ColumnProfile column) =>
            column.IsText || (column.IsEmpty && table.OpenNumbers.Except(both).All(other => other.Heading.Text == ""));
        if (Array.TrueForAll(both, HoldsNames))
            return both;

        if (Array.Exists(both, column => column.Content == Content.Measurement))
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

    public static Evidence Headings(ColumnProfile[]? headed)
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

    public static Evidence Weights(TableProfile table)
    {
        ColumnProfile? weights = Array.Find(table.Numbers, column => column.Heading.IsWeight);
        bool hasTwoSpecies = table.Texts.Length == 0 || table.Names.Length > 1;
        if (weights is null || !hasTwoSpecies || table.OpenNumbers.Length > 2)
            return Evidence.None;
        return Evidence.Strong($"it has a column of weights, {Wording.Quote(weights.Heading.Text)}");
    }
}
