using Coexist.Drafts;
using Coexist.Sheets;

namespace Coexist.Layouts;

/// <summary>The header and the body of a matrix, without the titles above and the footnotes below.</summary>
internal sealed class MatrixRows
{
    private const int RowsLookedAt = 60;

    private readonly Sheet sheet;

    public MatrixRows(TableProfile table, int? headerRows, Remarks remarks)
    {
        sheet = table.Sheet;
        List<CellRow> rows = sheet.Rows;
        int? first = headerRows is null ? table.Outline.FirstData : table.Outline.Titles + headerRows;
        if (first is not { } start || start >= rows.Count)
        {
            throw new CoexistException(
                "it holds no rows of numbers. Check that it is a matrix or a list of links; "
                    + "--layout, --separator and --header-rows can say how to read it."
            );
        }
        Body = rows[start..];
        DropFootnotes(remarks);
        int width = Sheet.UsualLength(Body.Where(row => row.Filled > 1).DefaultIfEmpty(Body[0]));
        int top = start - (headerRows ?? CountHeaderRows(start));
        Header = [.. rows[top..start].Select(row => Aligned(row, width))];
        if (top > 0)
        {
            remarks.Note(
                $"Passed over {Wording.Count(top, "title line")} above the table: {Wording.Quote(rows[0].Joined)}."
            );
        }

        // R leaves out the corner even where the header is numbers.
        bool mayBeHeader = Header.Count == 0 && headerRows is null && Body.Count > 1;
        if (mayBeHeader && Body[0].Cells.Distinct().Count() == width - 1)
            Body[0] = Aligned(Body[0], width);
        CheckLengths(width);
    }

    public List<CellRow> Header { get; }

    public List<CellRow> Body { get; }

    // The row above the numbers, if it spans them, with the well-filled rows of its length directly above it.
    private int CountHeaderRows(int start)
    {
        List<CellRow> rows = sheet.Rows;
        int extent = Body.Max(row => row.Extent);
        bool IsWellFilled(CellRow row) => Share.IsMost(row.Filled, extent);
        bool IsLast(CellRow row)
        {
            // Spaces split a title into cells too, but into fewer.
            bool isLongEnough =
                sheet.Separator != ' ' || row.Extent >= extent - 1 || row.Cells.Count >= Body[0].Cells.Count - 1;
            return isLongEnough && (IsWellFilled(row) || row.Extent >= extent);
        }
        bool Continues(CellRow row, CellRow below) =>
            IsWellFilled(row) && row.Line == below.Line - 1 && row.Cells.Count == below.Cells.Count;

        if (start == 0 || !IsLast(rows[start - 1]))
            return 0;
        int top = start - 1;
        while (top > 0 && Continues(rows[top - 1], rows[top]))
            top--;
        return start - top;
    }

    // Prose at the end, from the first line of it that follows a blank one.
    private void DropFootnotes(Remarks remarks)
    {
        int extent = Body.Take(RowsLookedAt).Max(row => row.Extent);
        bool IsProse(CellRow row)
        {
            if (row.Filled == 1)
                return row.Cells.Any(CellValues.IsText);
            return !Share.IsMost(row.Filled, extent)
                && !row.Cells.Any(CellValues.IsNumber)
                && row.Cells.Skip(1).Any(CellValues.IsText);
        }
        int end = Body.Count;
        while (end > 1 && IsProse(Body[end - 1]))
            end--;
        while (end < Body.Count && Body[end].Line == Body[end - 1].Line + 1)
            end++;
        if (end == Body.Count)
            return;
        remarks.Note($"Passed over the text below the table, from {sheet.Place(Body[end])}.");
        Body.RemoveRange(end, Body.Count - end);
    }

    private CellRow Aligned(CellRow header, int width)
    {
        bool lacksCorner =
            header.Cells.Count == width - 1 && header[0] != "" && Body.Exists(row => row[width - 1] != "");
        return lacksCorner ? header.WithCorner() : header;
    }

    private void CheckLengths(int width)
    {
        int most = Header.Count > 0 ? Header[^1].Cells.Count : width;
        int least = Header.Count > 0 ? Header[^1].Extent : Math.Min(width, Body.Max(row => row.Extent));
        foreach (CellRow row in Body)
        {
            bool isNameAlone = row.Filled == 1 && CellValues.IsText(row[0]);
            if (row.Extent > most)
                throw sheet.WrongLength(row, row.Extent, most);
            if (row.Cells.Count < least && !isNameAlone)
                throw sheet.WrongLength(row, row.Cells.Count, least);
        }
    }
}
