using System.Globalization;
using Coexist.Drafts;
using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>The rows of one network.</summary>
/// <param name="Name">The values that they share; null if the table is not parted.</param>
/// <param name="Rows">The rows.</param>
internal sealed record RowGroup(string? Name, List<CellRow> Rows)
{
    /// <summary>The columns that have one value in each of the table's networks, with their values in this.</summary>
    public OrderedDictionary<string, object?> Attributes { get; } = [];
}

/// <summary>Parts a table's rows into networks.</summary>
internal static class RowGroups
{
    /// <summary>Without --group, a column "web" or "network" parts the table, or else a column "site".</summary>
    public static ColumnProfile[] UsualColumns(TableColumns table, IEnumerable<ColumnProfile> among)
    {
        ColumnProfile[] usable = [.. among.Where(column => table.HasHeader && !column.IsEmpty)];
        ColumnProfile? Named(Meaning thing) =>
            usable
                .Where(column => column.Heading.Names(thing))
                .OrderByDescending(column => column.Distinct.Length)
                .ThenByDescending(column => column.IsText)
                .FirstOrDefault();
        ColumnProfile? web = Named(Meaning.Web);
        ColumnProfile? site = Named(Meaning.Site);
        ColumnProfile? found = web is null || (web.Distinct.Length == 1 && site is not null) ? site : web;
        return found is null ? [] : [found];
    }

    /// <summary>The columns found so far, and any that a comparison needs besides.</summary>
    public static ColumnProfile[] WithFurther(ColumnProfile[] found, TableColumns table, ReadOptions options) =>
        [.. found.Union(options.AlsoGroup.Select(table.Find).OfType<ColumnProfile>())];

    /// <summary>
    /// The heading of the column that names places: one headed as a site, or else the first that is no time.
    /// </summary>
    public static string? SiteColumn(TableColumns table, ColumnProfile[] by)
    {
        ColumnProfile? site = Array.Find(by, column =>
            column.Heading.Names(Meaning.Site) || column.Heading.Names(Meaning.Web)
        );
        if (by.Length > 1)
            site ??= Array.Find(by, column => !column.Heading.Has(Meaning.Date));
        return site is null ? null : table.HeadingOf(site);
    }

    public static string Described(TableColumns table, ColumnProfile[] by) =>
        $"a network per {string.Join(" and ", by.Select(table.Label))} (--group none pools them)";

    public static List<RowGroup> Split(
        Sheet sheet,
        TableColumns table,
        ColumnProfile[] by,
        List<CellRow> rows,
        Remarks remarks
    )
    {
        if (by.Length == 0)
            return [new(null, rows)];
        var groups = new OrderedDictionary<string, RowGroup>();
        foreach (CellRow row in rows)
        {
            string key = by is [var only] ? row[only.Index] : Key(row, by);
            if (!groups.TryGetValue(key, out RowGroup? group))
            {
                if (Array.IndexOf(key.Split('\0'), "") is >= 0 and var blank)
                {
                    throw new CoexistException(
                        $"{sheet.Place(row)} has no {table.Label(by[blank])}. "
                            + "Fill it in or remove the row; or, if no column need part the table, give --group none."
                    );
                }
                ReadLimits.Check(groups.Count + 1, ReadLimits.Networks, "networks");
                group = new(key.Replace('\0', '_'), []);
                groups[key] = group;
            }
            group.Rows.Add(row);
        }
        WarnOfSpellings([.. groups.Values], remarks);
        return [.. groups.Values];
    }

    // Such as "North" and "north".
    private static void WarnOfSpellings(List<RowGroup> groups, Remarks remarks)
    {
        IEnumerable<string> names = groups
            .Select(group => group.Name)
            .OfType<string>()
            .Where(name => !CellValues.IsNumber(name));
        var spellings = names.GroupBy(name => Spelling.Spaced(name, atCapitals: false));
        if (spellings.FirstOrDefault(alike => alike.Key.Length > 1 && alike.Count() > 1) is { } found)
        {
            remarks.Warn(
                $"{Wording.List(found)} are nearly the same, and each is a network of its own. "
                    + "If they are one, spell them alike, or give --group another column."
            );
        }
    }

    /// <summary>Gives each group its attributes. A column about one guild describes species, and is left out.</summary>
    public static void Describe(List<RowGroup> groups, TableColumns table, IEnumerable<ColumnProfile> columns)
    {
        foreach (ColumnProfile column in columns)
        {
            string heading = table.HeadingOf(column);
            bool isOfSpecies = column.Heading.Guild is not null || column.Heading.Has(Meaning.Genus);
            if (
                heading == ""
                || column.IsEmpty
                || isOfSpecies
                || !groups.TrueForAll(group => IsConstant(group.Rows, column.Index))
            )
            {
                continue;
            }
            object?[] values = Typed([.. groups.Select(group => group.Rows[0][column.Index])]);
            foreach (var (group, value) in groups.Zip(values))
                group.Attributes.TryAdd(heading, value);
        }
    }

    /// <summary>
    /// A column's cells as numbers if all are, and otherwise as text. One that is blank or missing is null.
    /// </summary>
    public static object?[] Typed(string[] cells)
    {
        string?[] values = Array.ConvertAll(cells, cell => cell == "" || CellValues.IsMissing(cell) ? null : cell);
        bool areNumbers = values.OfType<string>().All(cell => AsNumber(cell) is not null);
        return Array.ConvertAll(values, value => areNumbers && value is not null ? AsNumber(value) : (object?)value);
    }

    private static string Key(CellRow row, ColumnProfile[] by) =>
        string.Join('\0', by.Select(column => row[column.Index]));

    private static bool IsConstant(List<CellRow> rows, int column) =>
        rows.TrueForAll(row => row[column] == rows[0][column]);

    // "007" is a code, and stays text.
    private static double? AsNumber(string cell)
    {
        bool isPadded = cell is ['0', >= '0' and <= '9', ..];
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        bool parses = double.TryParse(cell, Plain, CultureInfo.InvariantCulture, out double number);
        return parses && !isPadded && double.IsFinite(number) ? number : null;
    }
}
