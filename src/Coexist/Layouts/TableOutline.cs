using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>Tells a table's rows of values from the titles and headers above them.</summary>
internal sealed class TableOutline
{
    private const int RowsLookedAt = 60;

    // A title's second line may hold a number, and is known by a header this few rows further down.
    private const int LongestPreamble = 8;
    private const int FewestHeadings = 3;
    private const int ShortestNumbering = 2;

    private readonly Sheet sheet;
    private readonly List<CellRow> rows;
    private readonly bool[] isText;

    public TableOutline(Sheet sheet)
    {
        this.sheet = sheet;
        rows = sheet.Rows;
        isText = FindTextColumns();
        Titles = CountTitles();
        FirstData = FindFirstData();
    }

    /// <summary>The number of leading rows that hold a single piece of text.</summary>
    public int Titles { get; }

    /// <summary>The first row of numbers or marks; null if there is none.</summary>
    public int? FirstData { get; }

    public static bool IsValue(string cell) => cell != "" && !CellValues.IsText(cell);

    /// <summary>Whether a row has names, and no more than a few numbers, where the rows below have values.</summary>
    public bool IsHeader(CellRow row) => Share.Most(Over(row), CellValues.IsText);

    public bool HoldsValues(CellRow row) => Array.Exists(Over(row), IsValue) && !IsHeader(row);

    // The filled cells in the columns of values.
    private string[] Over(CellRow row) => [.. row.Cells.Where((cell, j) => cell != "" && !IsTextColumn(j))];

    private bool IsTextColumn(int column) => column < isText.Length && isText[column];

    // Judged by the lower half of the first rows that have any value, which is clear of the header.
    private bool[] FindTextColumns()
    {
        CellRow[] withValues =
        [
            .. rows.Take(RowsLookedAt * RowsLookedAt).Where(row => row.Cells.Any(IsValue)).Take(RowsLookedAt),
        ];
        int usual = Sheet.UsualLength(withValues);
        CellRow[] regular = Array.FindAll(withValues, row => row.Cells.Count == usual);
        CellRow[] lower = regular[(regular.Length / 2)..];
        bool IsMostlyText(int j) => lower.Count(row => CellValues.IsText(row[j])) > lower.Count(row => IsValue(row[j]));
        return [.. Enumerable.Range(0, usual).Select(IsMostlyText)];
    }

    private int CountTitles()
    {
        // A lone cell after one blank is the header of a matrix with a single column.
        static bool IsTitle(CellRow row) =>
            row.Filled == 1 && row.Cells.Any(CellValues.IsText) && (row[0] != "" || row.Cells.Count > 2);
        return rows.Take(RowsLookedAt).Any(row => row.Filled > 1) ? rows.TakeWhile(IsTitle).Count() : 0;
    }

    private int? FindFirstData()
    {
        if (isText.Length == 0)
            return null;
        int extent = rows.Take(RowsLookedAt).Max(row => row.Extent);
        int first = Titles;
        while (first < rows.Count && !IsData(first, extent))
            first++;
        if (first == rows.Count)
            return null;

        // A species without links, written as a name and blanks, may stand between the header and the first numbers.
        int header = rows.FindIndex(0, first, row => Share.IsMost(row.Filled, extent));
        while (header >= 0 && first > header + 1 && rows[first - 1].Filled == 1)
            first--;
        return first;
    }

    private bool IsData(int place, int extent)
    {
        if (place == rows.Count - 1)
            return HoldsValues(rows[place]);
        return HoldsValues(rows[place]) && !IsPreamble(place, extent) && !IsMixedHeader(place) && !IsNumbering(place);
    }

    // "Year, 2024" above a header of names, or a sentence that spaces have split, is part of the title.
    private bool IsPreamble(int place, int extent)
    {
        CellRow row = rows[place];
        bool IsFullHeader(CellRow below) =>
            below.Cells.Count(CellValues.IsText) >= Math.Max(FewestHeadings, extent - 1);
        if (!Share.IsMost(row.Filled, extent + 1) && rows.Skip(place + 1).Take(LongestPreamble).Any(IsFullHeader))
            return true;
        bool isAmongShortRows = rows.Take(place + 1).All(above => above.Cells.Count < isText.Length - 1);
        return sheet.Separator is not null && isAmongShortRows && row.Cells.Skip(1).Any(CellValues.IsText);
    }

    // Some of the columns' names are numbers. Below a header, only a row without a name of its own can be more of it.
    private bool IsMixedHeader(int place)
    {
        CellRow row = rows[place];
        string[] cells = Over(row);
        int texts = cells.Count(CellValues.IsText);
        if (place > 0 && rows[place - 1].Filled > 1 && IsHeader(rows[place - 1]))
            return row[0] == "" && texts > 1 && Share.IsHalf(texts, cells.Length);
        return texts > 1 && cells.Distinct().Count() == cells.Length;
    }

    // "no., 1, 2, 3" beside a header of names, as the Interaction Web Database has it.
    private bool IsNumbering(int place)
    {
        CellRow row = rows[place];
        bool isBesideHeader = IsHeader(rows[place + 1]) || (place > 0 && IsHeader(rows[place - 1]));
        string[] numbers = [.. Over(row).Where(CellValues.IsNumber).SkipWhile(cell => cell == "0")];
        if (!isBesideHeader || numbers.Length < ShortestNumbering || !new NumberRun(numbers).CountsUp)
            return false;
        Heading[] labels =
        [
            .. row.Cells.TakeWhile(cell => cell != "1").Where(CellValues.IsText).Select(cell => new Heading(cell)),
        ];
        if (labels.Length == 0)
            return row[0] == "" && isText.Contains(true);
        return Array.TrueForAll(labels, label => label.IsKnown)
            && Array.Exists(labels, label => label.Has(Meaning.Serial | Meaning.Code | Meaning.Genus));
    }
}
