using Coexist.Layouts;
using Coexist.Sheets;

namespace Coexist.Formats;

/// <summary>A user's table with a row for each site or species, under a header.</summary>
/// <param name="Headings">The header.</param>
/// <param name="Rows">
/// Each row's line, and its cells as a network's attributes have them: numbers, text or null.
/// </param>
internal sealed record SideTable(string[] Headings, (int Line, object?[] Cells)[] Rows)
{
    /// <param name="path">The file.</param>
    /// <param name="thing">What a row is of.</param>
    /// <param name="isHeader">
    /// Whether a first row that starts with this cell is a header, if the table may lack one.
    /// </param>
    public static SideTable Read(string path, string thing, Func<string, bool>? isHeader = null)
    {
        byte[] bytes = InputBytes.Load(path);
        return InputBytes.About(path, () => From(SpeciesFile.Cells(bytes, null), thing, isHeader));
    }

    private static SideTable From(Sheet sheet, string thing, Func<string, bool>? isHeader)
    {
        // Lone cells above the header are a title.
        CellRow[] rows = [.. sheet.Rows.SkipWhile(row => row.Extent < 2)];
        bool hasHeader = rows.Length == 0 || isHeader?.Invoke(rows[0][0]) != false;
        if (hasHeader && rows.Length < 2)
        {
            throw new CoexistException(
                $"it must have a header, and then a row for each {thing} with its name and its values."
            );
        }
        CellRow header = rows[0];
        CellRow[] body = hasHeader ? rows[1..] : rows;
        foreach (CellRow row in body.Where(row => row.Extent > header.Extent))
            throw sheet.WrongLength(row, row.Extent, header.Extent);

        // A comma between cells leaves none for the decimals.
        string Pointed(string cell) =>
            sheet.Separator != ',' && CellValues.IsNumber(cell) ? cell.Replace(',', '.') : cell;
        object?[] Column(int place)
        {
            object?[] values = RowGroups.Typed([.. body.Select(row => Pointed(row[place]))]);

            // Beside decimal commas, a point may part the thousands, so such a column stays text.
            bool Has(char mark) => body.Any(row => row[place].Contains(mark, StringComparison.Ordinal));
            bool isText = values.OfType<string>().Any() || (Has(',') && Has('.'));
            return isText ? RowGroups.Typed([.. body.Select(row => row[place])]) : values;
        }
        object?[][] columns = [.. Enumerable.Range(0, header.Extent).Select(Column)];
        return new(
            hasHeader ? [.. header.Cells.Take(header.Extent)] : Network.Numbered("column", header.Extent),
            [.. body.Select((row, i) => (row.Line, Array.ConvertAll(columns, column => column[i])))]
        );
    }
}
