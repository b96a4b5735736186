using Coexist.Networks;
using Coexist.Results.Model;

namespace Coexist.Analyses.Description;

/// <summary>How a table was read: its first rows and its columns, each with the part that it was given.</summary>
internal static class ReadingTables
{
    public static void Add(Network network, Result result)
    {
        if (network.Origin.Preview is not { } preview)
            return;
        result.Add(Rows(preview));
        result.Add(Columns(preview));
    }

    private static string CellName(int number) => $"cell_{number}";

    private static Table Rows(TablePreview preview)
    {
        TableBuilder<PreviewRow> table = Table
            .Of("file_rows", "How the first rows were read", preview.Rows)
            .With("line", "its line in the file, or its row in the sheet", row => row.Line)
            .With("part", "what it was taken for", row => row.Part);
        List<string> shown = ["line", "part"];
        foreach (int number in Enumerable.Range(1, TablePreview.CellsShown))
        {
            table.With(CellName(number), "one of its cells; file_columns says which", row =>
                row.Cells.ElementAtOrDefault(number - 1) ?? ""
            );
            if (preview.Rows.Any(row => row.Cells.Length >= number))
                shown.Add(CellName(number));
        }
        return table.Previewing([.. shown]);
    }

    private static Table Columns(TablePreview preview) =>
        Table
            .Of("file_columns", "How the columns were read", preview.Columns)
            .With("column", "its place in the file", column => column.Number)
            .With("heading", "what stands above it", column => column.Heading)
            .With("holds", "what its heading and cells look like", column => column.Holds)
            .With("part", "what it was taken for", column => column.Part)
            .With("shown_as", "where file_rows has it, if anywhere", column =>
                column.Cell is { } number ? CellName(number) : ""
            )
            .Previewing("column", "heading", "holds", "part", "shown_as");
}
