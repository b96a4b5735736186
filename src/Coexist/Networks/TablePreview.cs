namespace Coexist.Networks;

/// <summary>The start of a table, with the part that each row and column was given.</summary>
internal sealed record TablePreview(IReadOnlyList<PreviewRow> Rows, IReadOnlyList<PreviewColumn> Columns)
{
    public const int CellsShown = 5;
}

/// <param name="Line">Its line in the file, or its row in the sheet.</param>
/// <param name="Part">What it was taken for.</param>
/// <param name="Cells">Up to five of its cells.</param>
internal sealed record PreviewRow(int Line, string Part, string[] Cells);

/// <param name="Number">Its place, counted from 1.</param>
/// <param name="Heading">What stands above it.</param>
/// <param name="Holds">What its cells look like.</param>
/// <param name="Part">What it was taken for.</param>
/// <param name="Cell">Which of the rows' cells are from it, counted from 1; null if none.</param>
internal sealed record PreviewColumn(int Number, string Heading, string Holds, string Part, int? Cell);
