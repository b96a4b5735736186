using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>What speaks for a table that is no network: a list of species, sites, traits or authors.</summary>
internal static class SideTableEvidence
{
    private const int FewestTellingRows = 3;

    /// <param name="table">The table.</param>
    /// <param name="headed">The columns that its headings give as two guilds, if any.</param>
    /// <param name="name">The name of its sheet or file, where it is one of several.</param>
    public static Reading AsNoNetwork(TableProfile table, ColumnProfile[]? headed, string name)
    {
        // A food chain has each name once in each column, but the same names in both.
        if (headed is [var lower, var upper] && lower.Distinct.Intersect(upper.Distinct).Any())
            return new(Layout.NotANetwork);
        Evidence content = headed is null ? Unheaded(table) : TwoLists(table, headed);
        return new(
            Layout.NotANetwork,
            content,
            ListsSideBySide(table, headed),
            Name(name),
            RowsOfSites(table),
            ColumnsOfMonths(table)
        );
    }

    private static Evidence Unheaded(TableProfile table)
    {
        if (MayBeMatrix(table) || table.CrossedNames is not null)
            return Evidence.None;
        bool hasHeadings = Array.Exists(table.Columns, column => column.Heading.IsKnown);
        if (table.Names.Length > 1)
            return RowForEachName(table, hasHeadings);
        if (hasHeadings || table.Numbers.Length == 0)
            return Evidence.Strong("it has no two columns of species, and no numbers that count species");
        return Evidence.None;
    }

    // Most of its numbers can be species, and a single such column has a single column of names beside it.
    private static bool MayBeMatrix(TableProfile table)
    {
        int open = table.OpenNumbers.Length;
        bool areMost = Share.IsMost(open, table.Numbers.Length) || (open > 0 && table.Texts.Length == 0);
        return table.HasBlankCorner || (areMost && (open > 1 || table.Texts.Length < 2));
    }

    // One plant's visitors have a row each too, but their table has weights, or the plant's heading.
    private static Evidence RowForEachName(TableProfile table, bool hasHeadings)
    {
        const string Reason = "it has one row for each name, and no numbers that count species";
        bool hasWeights = Array.Exists(table.Numbers, column => column.Heading.IsWeight);
        bool areAllUnique =
            table.Sample.Length >= FewestTellingRows && Array.TrueForAll(table.Names, column => column.IsUnique);
        bool namesAGuild = Array.Exists(table.Names, column => column.Heading.Guild is not null);
        if (hasWeights || !Array.Exists(table.Names, column => column.IsUnique) || (namesAGuild && !areAllUnique))
            return Evidence.None;
        if (hasHeadings)
            return Evidence.Strong(Reason);
        return areAllUnique && table.Numbers.Length == 0 ? Evidence.Weak(Reason) : Evidence.None;
    }

    // Links would give some species a second partner.
    private static Evidence TwoLists(TableProfile table, ColumnProfile[] headed)
    {
        bool hasWeights = Array.Exists(table.Numbers, column => column.Heading.MayBeWeight);
        bool isPaired = Array.TrueForAll(headed, column => column.IsUnique) && table.Sample.Length >= FewestTellingRows;
        return isPaired && !hasWeights ? Evidence.Strong("no species stands in it twice") : Evidence.None;
    }

    private static Evidence ListsSideBySide(TableProfile table, ColumnProfile[]? headed)
    {
        static bool IsList(ColumnProfile column) => column is { IsText: true, IsUnique: true, Filled: > 1 };
        if ((headed ?? table.Names) is not [var first, .., var last] || !IsList(first) || !IsList(last))
            return Evidence.None;
        int left = Math.Min(first.Index, last.Index);
        bool areParted = Enumerable.Range(left, Math.Abs(last.Index - first.Index)).Any(j => table.At(j) is null);
        return areParted || first.Filled != last.Filled
            ? Evidence.Strong("it has separate lists side by side")
            : Evidence.None;
    }

    private static Evidence Name(string name)
    {
        string[] words = Spelling.Words(name);
        static bool Is(string word, Meaning meaning) => (Vocabulary.Of(word) & meaning) != 0;
        bool isTelling =
            words.Any(word => Is(word, Meaning.SideSheet))
            && words.All(word =>
                Is(word, Meaning.SideSheet | Meaning.NotesSheet | Meaning.Guild | Meaning.Species | Meaning.Weight)
            );
        return isTelling ? Evidence.Strong($"it is called {Wording.Quote(name)}") : Evidence.None;
    }

    private static Evidence ColumnsOfMonths(TableProfile table)
    {
        bool areMonths =
            table.Texts.Length == 1
            && Share.Most(table.Numbers, column => Vocabulary.Means(column.Heading.Text, Meaning.Month));
        return areMonths ? Evidence.Strong("its columns are months") : Evidence.None;
    }

    private static Evidence RowsOfSites(TableProfile table) =>
        table.Texts is [{ IsUnique: true } only] && only.Heading.Names(Meaning.Site | Meaning.Context | Meaning.Date)
            ? Evidence.Weak($"it has a row for each {Wording.Quote(only.Heading.Text)}")
            : Evidence.None;
}
