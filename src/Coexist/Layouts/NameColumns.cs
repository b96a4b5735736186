using Coexist.Sheets;

namespace Coexist.Layouts;

/// <summary>The column, or the columns of a genus and an epithet, that name one species of each link.</summary>
internal sealed record NameColumns(ColumnProfile[] Parts)
{
    // Longer names need not be looked up.
    private const int LongestMarkForMissing = 4;

    public ColumnProfile Main => Parts[^1];

    /// <summary>The name in a row; blank if it has none. Among names, a 0 is none.</summary>
    public string In(CellRow row) => Parts is [var only] ? Name(row, only) : Joined(row);

    private static string Name(CellRow row, ColumnProfile column)
    {
        string cell = row[column.Index];
        if (cell.Length > LongestMarkForMissing)
            return cell;
        return CellValues.IsMissing(cell) || (cell == "0" && column.HasBinomials) ? "" : cell;
    }

    private string Joined(CellRow row) =>
        string.Join(' ', Parts.Select(part => Name(row, part)).Where(name => name != ""));
}
