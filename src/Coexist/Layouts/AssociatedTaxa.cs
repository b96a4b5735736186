using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>
/// Darwin Core lists a specimen's partners in one cell, as "visits flowers of: Rosa canina | eats: Rubus".
/// </summary>
internal static class AssociatedTaxa
{
    public const string Note =
        "Each partner in associatedTaxa was given a row, with what stood before its colon in a column "
        + "\"relation\", and \"source\" or \"target\" was put before the two species' headings.";

    /// <summary>Such a table with a row for each partner, and a last column of types; any other as it is.</summary>
    public static Sheet Unfolded(Sheet sheet)
    {
        string[] header = [.. sheet.Rows[0].Cells];
        int specimen = Array.FindIndex(header, cell => Spelling.Key(cell) == "scientificname");
        int partners = Array.FindIndex(header, cell => Spelling.Key(cell) == "associatedtaxa");
        return specimen < 0 || partners < 0 ? sheet : Unfolded(sheet, header, specimen, partners);
    }

    private static Sheet Unfolded(Sheet sheet, string[] header, int specimen, int partners)
    {
        var rows = new List<CellRow>();
        var allowance = new Allowance();
        foreach (CellRow row in sheet.Rows.Skip(1))
        {
            if (row.Extent > header.Length)
                throw sheet.WrongLength(row, row.Extent, header.Length);
            foreach (string entry in row[partners].Split('|', ';'))
            {
                allowance.TakeCells(header.Length + 1);
                string[] parts = entry.Split(':', 2);
                string[] cells = [.. header.Select((_, j) => row[j]), parts.Length > 1 ? Unquoted(parts[0]) : ""];
                cells[partners] = Unquoted(parts[^1]);
                rows.Add(row with { Cells = cells });
            }
        }

        // A type says what the specimen does. Without any, its partner is what it was found on.
        bool hasTypes = rows.Exists(row => Vocabulary.Interaction(row[header.Length]) is { First: not null });
        header[specimen] = $"{(hasTypes ? "source" : "target")} {header[specimen]}";
        header[partners] = $"{(hasTypes ? "target" : "source")} {header[partners]}";
        rows.Insert(0, sheet.Rows[0] with { Cells = (string[])[.. header, "relation"] });
        return sheet with { Rows = rows };
    }

    private static string Unquoted(string text) => text.Trim().Trim('"').Trim();
}
