using Coexist.Sheets;

namespace Coexist.Layouts;

/// <summary>The columns of a table under its header, as the user's options name them.</summary>
/// <param name="all">The columns.</param>
/// <param name="header">The header; blank where the table has none.</param>
internal sealed class TableColumns(IReadOnlyList<ColumnProfile> all, CellRow header)
{
    /// <summary>How many columns, or values of a column, a message offers to choose from.</summary>
    public const int MostListed = 12;

    public IReadOnlyList<ColumnProfile> All => all;

    public CellRow Header => header;

    public bool HasHeader => header.Filled > 0;

    public string HeadingOf(ColumnProfile column) => header[column.Index];

    /// <summary>The heading in quotes, or else "column 3".</summary>
    public string Label(ColumnProfile column) =>
        HeadingOf(column) == "" ? $"column {column.Index + 1}" : Wording.Quote(HeadingOf(column));

    public string Labels(IEnumerable<ColumnProfile> columns) => Wording.List(columns, Label, MostListed);

    /// <summary>The column with this heading or number; null if there is none.</summary>
    public ColumnProfile? Find(string name)
    {
        ColumnProfile? Headed(StringComparison how) =>
            all.FirstOrDefault(column => HeadingOf(column).Equals(name, how));
        ColumnProfile? headed = Headed(StringComparison.Ordinal) ?? Headed(StringComparison.OrdinalIgnoreCase);
        if (headed is not null || !int.TryParse(name, out int number))
            return headed;
        return all.FirstOrDefault(column => column.Index == number - 1);
    }

    public ColumnProfile Get(string name, string option) =>
        Find(name)
        ?? throw new CoexistException(
            $"it has no column {Wording.Quote(name)} for {option}."
                + (all.Count == 0 ? "" : $" Choose one of {Labels(all)}.")
        );

    /// <summary>The columns of a list such as "site,year"; none for "none".</summary>
    public ColumnProfile[] GetAll(string names, string option)
    {
        if (Find(names) is { } only)
            return [only];
        if (names == "none")
            return [];
        return [.. names.Split(',', StringSplitOptions.TrimEntries).Select(name => Get(name, option)).Distinct()];
    }
}
