namespace Coexist.Sheets;

/// <summary>Collects the filled cells of a worksheet. Cells that are only formatted cost nothing.</summary>
internal sealed class Worksheet(string name, Allowance allowance)
{
    private readonly List<CellRow> rows = [];
    private int width;

    /// <summary>The place of the sheet that --sheet names, by its name or its number.</summary>
    public static int PlaceOf(string chosen, List<string> names)
    {
        int place = names.FindIndex(name => name.Equals(chosen, StringComparison.OrdinalIgnoreCase));
        if (place >= 0)
            return place;
        if (int.TryParse(chosen, out int number) && number >= 1 && number <= names.Count)
            return number - 1;
        throw new CoexistException(
            $"it has no sheet {Wording.Quote(chosen)}. Give --sheet one of {Wording.List(names, 20)}."
        );
    }

    public void Add(int line, ReadOnlySpan<string> cells)
    {
        ReadOnlySpan<string> filled = cells[..(cells.LastIndexOfAnyExcept("") + 1)];
        bool isComment = filled is [['#', ' ', ..]];
        if (filled.IsEmpty || isComment)
            return;

        // Every row will be as wide as the widest.
        int wider = Math.Max(width, filled.Length);
        allowance.TakeCells(((long)(wider - width) * rows.Count) + wider);
        width = wider;
        rows.Add(new(line, filled.ToArray()));
    }

    public Sheet ToSheet() => new(rows.ConvertAll(Padded), null, name);

    private CellRow Padded(CellRow row)
    {
        if (row.Cells.Count == width)
            return row;
        return row with { Cells = (string[])[.. row.Cells, .. Enumerable.Repeat("", width - row.Cells.Count)] };
    }
}
