namespace Coexist.Sheets;

/// <summary>One line of trimmed cells.</summary>
internal readonly record struct CellRow(int Line, ArraySegment<string> Cells, bool IsComment = false)
{
    public static CellRow None => new(0, ArraySegment<string>.Empty);

    public string this[int column] => column < Cells.Count ? Cells[column] : "";

    public int Filled => Cells.Count - Cells.AsSpan().Count("");

    /// <summary>The number of cells up to the last that holds something.</summary>
    public int Extent => Cells.AsSpan().LastIndexOfAnyExcept("") + 1;

    /// <summary>The cells that hold something, as one text.</summary>
    public string Joined => string.Join(' ', Cells.Where(cell => cell != ""));

    /// <summary>The row with a blank cell before it, where R leaves out the corner of a header.</summary>
    public CellRow WithCorner() => this with { Cells = (string[])["", .. Cells] };
}

/// <summary>The rows of a text table or a worksheet that are not blank.</summary>
/// <param name="Rows">The rows.</param>
/// <param name="Separator">What stood between the cells; null in a workbook.</param>
/// <param name="Name">The worksheet's name.</param>
internal sealed record Sheet(List<CellRow> Rows, char? Separator, string Name = "")
{
    public string Place(CellRow row) => $"{(Separator is null ? "row" : "line")} {row.Line}";

    /// <summary>The most frequent number of cells in a row; the larger on a tie.</summary>
    public static int UsualLength(IEnumerable<CellRow> rows) =>
        rows.CountBy(row => row.Cells.Count).OrderBy(pair => pair.Value).ThenBy(pair => pair.Key).LastOrDefault().Key;

    /// <summary>The remedy for a row of the wrong length.</summary>
    public CoexistException WrongLength(CellRow row, int found, int expected)
    {
        string remedy =
            found > expected
                ? "Remove the extra cell, or put a name that holds the separator in double quotes."
                : "Add the missing cells, with 0 for no link.";
        return new(
            $"{Place(row)} ({Wording.Quote(row[0])}) has {Wording.Count(found, "cell")} where the "
                + $"table has {expected}. {remedy}"
        );
    }
}
