using System.Numerics;
using Coexist.Results.Model;
using Coexist.Sheets;

namespace Coexist.Results.Views;

/// <summary>Tables as CSV, with every digit. Null is an empty cell.</summary>
internal static class CsvView
{
    public static void Write(Table table, TextWriter writer)
    {
        writer.Write(string.Join(',', table.Columns.Select(column => Cell(column.Name))) + "\n");
        foreach (object?[] row in table.Rows)
            writer.Write(string.Join(',', row.Select(Cell)) + "\n");
    }

    private static string Cell(object? value) =>
        value switch
        {
            double number => CsvText.Number(number),
            BigInteger count => Readable.Value(count),
            bool truth => truth ? "true" : "false",
            string text => CsvText.Text(Readable.Safe(text)),
            _ => "",
        };
}
