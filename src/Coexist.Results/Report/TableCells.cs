using System.Globalization;
using System.Text;
using Coexist.Results.Model;
using Coexist.Results.Names;
using Coexist.Results.Views;

namespace Coexist.Results.Report;

/// <summary>What a report shows of a table's cells, and by which its script sorts and lights up the rows.</summary>
internal sealed class TableCells(Table table, Cast cast)
{
    /// <summary>A longer table is left to --out.</summary>
    public const int MostRows = 3000;

    private readonly int species = table.IndexOf("species");
    private readonly int guild = table.IndexOf("guild");
    private readonly int from = Math.Max(table.IndexOf("row_species"), table.IndexOf("resource"));
    private readonly int to = Math.Max(table.IndexOf("column_species"), table.IndexOf("consumer"));

    /// <summary>The table as an address that holds it, with the bytes that --out would save.</summary>
    public static string AsCsvAddress(Table table)
    {
        using var csv = new StringWriter();
        CsvView.Write(table, csv);
        return "data:text/csv;charset=utf-8;base64," + Convert.ToBase64String(Encoding.UTF8.GetBytes(csv.ToString()));
    }

    /// <summary>A number to more digits than are shown; null where the cell's text is exact.</summary>
    public static string? SortKey(object? cell) =>
        cell is double number && !double.IsInteger(number) ? number.ToString("G8", CultureInfo.InvariantCulture) : null;

    public string Heading(Column column) => Readable.Safe(cast.WithGuilds(column.Name.Replace('_', ' ')));

    public string Meaning(Column column) => Readable.Safe(cast.WithGuilds(column.Meaning));

    public bool IsText(int column) =>
        table.Rows.Select(row => row[column]).FirstOrDefault(cell => cell is not null) is string;

    public string Shown(object?[] row, int column) => cast.Shown(table.Columns[column].Name, row[column]);

    /// <summary>The number of the species that a row is about, if any.</summary>
    public int? SpeciesOf(object?[] row)
    {
        if (species < 0 || row[species] is not string name)
            return null;
        SpeciesKey? key = guild < 0 ? cast.Named(name) : new(name, IsColumn: row[guild] is "column");
        return key is { } known ? cast.NumberOf(known) : null;
    }

    /// <summary>The numbers of the two species of a row that is about a link.</summary>
    public string? LinkOf(object?[] row)
    {
        if (from < 0 || to < 0 || row[from] is not string first || row[to] is not string second)
            return null;
        return $"{cast.NumberOf(new(first))} {cast.NumberOf(new(second, IsColumn: true))}".Trim();
    }
}
