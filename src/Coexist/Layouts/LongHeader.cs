using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>Decides whether the first row of a long table is a header or a link.</summary>
internal static class LongHeader
{
    public static bool IsThere(TableProfile table, ReadOptions options)
    {
        if (GuildColumns.Among(table.Columns) is ([_, ..], [_, ..]) || HasNamedColumn(table, options))
            return true;

        // A column of numbers has text above it, or nothing if it numbers the rows.
        ColumnProfile[] numbers = Array.FindAll(table.Columns, column => column.IsNumeric);
        if (numbers.Length > 0)
        {
            return Array.Exists(numbers, column =>
                CellValues.IsText(column.Heading.Text) || column is { Index: 0, Heading.Text: "" }
            );
        }

        bool Recurs(ColumnProfile column) =>
            table.Sheet.Rows.Skip(table.Top + 1).Any(row => row[column.Index] == column.Heading.Text);
        if (Array.Exists(table.Columns, column => column.Heading.Text != "" && Recurs(column)))
            return false;
        if (Array.Exists(table.Columns, column => column.Heading.IsKnown || column.Heading.Text == "V1"))
            return true;
        if (
            Array.TrueForAll(table.Columns, column =>
                column.HasBinomials
                && Spelling.IsBinomial(column.Heading.Text)
                && !column.Heading.Has(Meaning.InHeading)
            )
        )
        {
            return false;
        }
        throw new CoexistException(
            $"{table.Sheet.Place(table.FirstRow)} may be a header or a link. Give --header-rows 1 or --header-rows 0."
        );
    }

    private static bool HasNamedColumn(TableProfile table, ReadOptions options)
    {
        string?[] asked =
        [
            options.RowSpecies,
            options.ColumnSpecies,
            options.Weight,
            .. options.Group?.Split(',') ?? [],
        ];
        return table.FirstRow.Cells.Any(cell =>
            CellValues.IsText(cell) && asked.Contains(cell, StringComparer.OrdinalIgnoreCase)
        );
    }
}
