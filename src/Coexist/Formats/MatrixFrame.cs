namespace Coexist.Formats;

/// <summary>Finds where a matrix's title, header rows, label columns and numbers are.</summary>
internal sealed class MatrixFrame
{
    private static readonly HashSet<string> CornerWords =
    [
        "",
        "id",
        "species",
        "sp",
        "name",
        "names",
        "taxon",
        "taxa",
        "code",
        "label",
        "index",
        "rownames",
        "no",
        "nr",
        "unnamed0",
    ];

    private readonly Sheet sheet;

    public MatrixFrame(Sheet sheet, ReadOptions options, List<string> notes)
    {
        this.sheet = sheet;
        List<CellRow> rows = [.. sheet.Rows];
        int start = options.HeaderRows is { } given ? CountTitles(rows) + given : FindFirstData(rows);
        if (start < 0 || start >= rows.Count)
        {
            throw new CoexistException(
                "it holds no rows of numbers. Check that it is a matrix or a list of links; "
                    + "--layout, --separator and --header-rows can say how to read it."
            );
        }
        Body = rows[start..];
        DropFootnotes(notes);
        int width = Sheet.UsualLength(Body.Where(row => row.Filled > 1).DefaultIfEmpty(Body[0]));
        int top = options.HeaderRows is { } count ? start - count : FindTop(rows, start);
        Header = [.. rows[top..start].Select(row => Aligned(row, width))];
        if (top > 0)
        {
            notes.Add(
                $"Passed over {Wording.Count(top, "title line")} above the table: "
                    + $"{Wording.Quote(string.Join(' ', rows[0].Cells.AsSpan()).Trim())}."
            );
        }

        // R leaves out the corner even where the header is numbers.
        if (
            Header.Count == 0
            && options.HeaderRows is null
            && Body.Count > 1
            && Body[0].Cells.Count == width - 1
            && Body[0].Cells.Distinct().Count() == width - 1
        )
        {
            Body[0] = Aligned(Body[0], width);
        }
        CheckLengths(width);
        int all = rows.Max(row => row.Cells.Count);
        ReadLimits.Check((long)all * Body.Count, ReadLimits.Cells, "cells");
        Columns =
        [
            .. Enumerable
                .Range(0, all)
                .Where(j => Body.Exists(row => row[j] != "") || Header.Exists(row => row[j] != "")),
        ];
        HasGaps = Columns[^1] - Columns[0] >= Columns.Count;
        SetTextColumnsAside(notes);
        int labels = options.LabelColumns ?? Columns.TakeWhile(IsLabelColumn).Count();
        if (labels >= Columns.Count)
        {
            throw new CoexistException(
                "it holds no columns of numbers. Check the separator, or give --layout long for a list of links."
            );
        }
        labels = FindNumericLabels(options, labels, notes);
        (Labels, Columns) = (Columns[..labels], Columns[labels..]);
        if (Header.Count > 1 && options.HeaderRows is null)
            notes.Add($"Joined {Header.Count} header rows into the column names; --header-rows sets their number.");
        if (labels > 1 && options.LabelColumns is null)
            notes.Add($"Joined {labels} label columns into the row names; --label-columns sets their number.");
    }

    public List<CellRow> Header { get; }

    public List<CellRow> Body { get; }

    public List<int> Labels { get; }

    public List<int> Columns { get; }

    /// <summary>Whether blank columns were passed over inside the table.</summary>
    public bool HasGaps { get; }

    /// <summary>The leading rows that hold a single piece of text.</summary>
    public static int CountTitles(List<CellRow> rows) =>
        rows.Take(60).Any(row => row.Filled > 1)
            ? rows.TakeWhile(row =>
                    row.Filled == 1 && row.Cells.Any(CellValues.IsText) && (row[0] != "" || row.Cells.Count > 2)
                )
                .Count()
            : 0;

    private int FindFirstData(List<CellRow> rows)
    {
        int usual = Sheet.UsualLength(rows.TakeLast(60).Where(row => row.Filled > 1).DefaultIfEmpty(rows[0])),
            extent = rows.Max(row => row.Extent);
        int first = Enumerable.Range(0, rows.Count).FirstOrDefault(i => HoldsData(rows[i]) && !IsPreamble(i), -1);

        // A species without links, written as a name and blanks, may stand between the header and the first numbers.
        while (first > 1 && rows[first - 1].Filled == 1 && rows[..(first - 1)].Exists(row => 2 * row.Filled > extent))
            first--;
        return first;

        static bool HoldsData(CellRow row)
        {
            string[] cells = [.. row.Cells.Where(cell => cell != "")];
            int labels = cells.TakeWhile(CellValues.IsText).Count(),
                text = cells.Skip(labels).Count(CellValues.IsText);
            return labels < cells.Length
                && (cells.Length - labels > text || cells.Any(CellValues.IsNumber))
                && !(row[0] == "" && labels + text > 1 && labels + text >= cells.Length / 2.0);
        }

        // "Year, 2024" above a header of names is part of the title.
        bool IsPreamble(int i) =>
            2 * rows[i].Filled <= extent + 1
                && rows.Skip(i + 1).Take(8).Any(row => row.Cells.Count(CellValues.IsText) >= Math.Max(3, extent - 1))
            || (
                sheet.Separator is not null
                && i < CountShort()
                && rows[i].Cells.Any(CellValues.IsText)
                && !rows[i].Cells.Skip(1).All(cell => !CellValues.IsText(cell))
            );
        int CountShort() => rows.TakeWhile(row => row.Cells.Count < usual - 1).Count();
    }

    // The header is the last row of text above the numbers, with the well-filled rows directly above it.
    private int FindTop(List<CellRow> rows, int start)
    {
        int extent = Body.Max(row => row.Extent),
            top = start,
            length = Body[0].Cells.Count;
        while (
            top > 0
            && (2 * rows[top - 1].Filled > extent || (top == start && rows[top - 1].Extent >= extent))
            && (
                top == start
                    ? rows[top - 1].Extent >= extent - 1
                        || rows[top - 1].Cells.Count >= length - 1
                        || sheet.Separator != ' '
                    : rows[top - 1].Line == rows[top].Line - 1 && rows[top - 1].Cells.Count == rows[top].Cells.Count
            )
        )
        {
            top--;
        }
        return top;
    }

    private void DropFootnotes(List<string> notes)
    {
        int extent = Body.Take(60).Max(row => row.Extent),
            end = Body.Count;
        bool IsProse(CellRow row) =>
            row.Cells.Any(CellValues.IsText)
            && (
                row.Filled == 1
                || (
                    2 * row.Filled <= extent
                    && !row.Cells.Any(CellValues.IsNumber)
                    && row.Cells.Skip(1).Any(CellValues.IsText)
                )
            );
        while (end > 1 && IsProse(Body[end - 1]))
            end--;
        while (end < Body.Count && Body[end].Line == Body[end - 1].Line + 1)
            end++;
        if (end == Body.Count)
            return;
        notes.Add($"Passed over the text below the table, from {sheet.Place(Body[end])}.");
        Body.RemoveRange(end, Body.Count - end);
    }

    // R's write.table gives the header no cell above the row names.
    private CellRow Aligned(CellRow header, int width) =>
        header.Cells.Count == width - 1 && header[0] != "" && Body.Exists(row => row[width - 1] != "")
            ? header with
            {
                Cells = (string[])["", .. header.Cells],
            }
            : header;

    private void CheckLengths(int width)
    {
        int expected = Header.Count > 0 ? Header[^1].Cells.Count : width,
            least = Header.Count > 0 ? Header[^1].Extent : Math.Min(width, Body.Max(row => row.Extent));
        foreach (CellRow row in Body)
        {
            if (row.Extent > expected)
                throw sheet.WrongLength(row, row.Extent, expected);
            if (row.Cells.Count < least && !(row.Filled == 1 && CellValues.IsText(row[0])))
                throw sheet.WrongLength(row, row.Cells.Count, least);
        }
    }

    // A last column of remarks is passed over. A last column of names, where the first has none, goes first.
    private void SetTextColumnsAside(List<string> notes)
    {
        if (Header.Count == 0 || Columns.Count < 3)
            return;
        int last = Columns[^1];
        if (ColumnRoles.Key(Header[^1][last]).TrimEnd('s') is "remark" or "note" or "comment")
        {
            notes.Add($"Passed over the column {Wording.Quote(Header[^1][last])}.");
            Columns.Remove(last);
        }
        else if (
            Header[^1][Columns[0]] != ""
            && !IsLabelColumn(Columns[0])
            && Body.TrueForAll(row => CellValues.IsText(row[last]))
        )
        {
            notes.Add("The last column was read as the row names.");
            Columns.Remove(last);
            Columns.Insert(0, last);
        }
    }

    // The first column holds names if most of it is text; any further one only if all of it is.
    private bool IsLabelColumn(int column)
    {
        string[] cells = [.. Body.Select(row => row[column]).Where(cell => cell != "")];
        int text = cells.Count(CellValues.IsText);
        return column == Columns[0] ? 2 * text > cells.Length : text > 1 && !cells.Any(CellValues.IsNumber);
    }

    // Labels that are numbers look like data. They are taken as labels on good evidence, and asked about on some.
    private int FindNumericLabels(ReadOptions options, int labels, List<string> notes)
    {
        int first = Columns[0],
            skip = Math.Max(labels, 1);
        string[] Inner() =>
            [
                .. Body.Skip(Header.Count == 0 ? 1 : 0)
                    .SelectMany(row => Columns.Skip(skip).Select(j => row[j]))
                    .Distinct(),
            ];
        if (Header.Count == 0 && options.HeaderRows is null && Body.Count > 1 && Columns.Count > skip)
        {
            string[] along = [.. Columns.Skip(skip).Select(j => Body[0][j])];
            bool bare = labels == 0 && Body[0][first] == "",
                sideCodes =
                    Body.Skip(1).Select(row => row[first]).Where(cell => cell != "").Distinct().Count()
                    == Body.Count - 1;
            if (
                !(bare && !sideCodes)
                && AreLabels(
                    along,
                    Body[0][first],
                    Inner(),
                    bare,
                    $"{sheet.Place(Body[0])} may hold column names or numbers. Give --header-rows 1 or --header-rows 0."
                )
            )
            {
                Header.Add(Body[0]);
                Body.RemoveAt(0);
                notes.Add(
                    "The first row was read as column names, although it holds numbers; "
                        + "--header-rows 0 reads it as data."
                );
            }
        }
        if (options.LabelColumns is not null || Columns.Count < 2)
            return labels;
        int side = Columns[labels];
        string corner = Header.Count > 0 ? Header[^1][side] : "0";
        if (labels > 0 && (Header.Count == 0 || corner == "" || !CornerWords.Contains(ColumnRoles.Key(corner))))
            return labels;
        bool beforeNames = labels == 0 && Body.Count > 1 && Body.TrueForAll(row => CellValues.IsText(row[Columns[1]]));
        if (
            !beforeNames
            && !AreLabels(
                [.. Body.Select(row => row[side])],
                corner,
                Inner(),
                false,
                $"column {side + 1} may hold row names or numbers. "
                    + $"Give --label-columns {labels + 1} or --label-columns {labels}."
            )
        )
        {
            return labels;
        }
        notes.Add(
            $"Column {side + 1} was read as row names, although it holds numbers; "
                + $"--label-columns {labels} reads it as data."
        );
        return labels + 1 + Columns.Skip(labels + 1).SkipLast(1).TakeWhile(IsLabelColumn).Count();
    }

    private static bool AreLabels(string[] cells, string corner, string[] inner, bool blanksMayBeZeros, string question)
    {
        if (corner == "" && !blanksMayBeZeros)
            return true;
        double[] codes =
        [
            .. cells.Where(cell => !Margins.IsMarginLabel(cell)).Select(cell => CellValues.Roughly(cell) ?? double.NaN),
        ];
        bool namedCorner =
            corner != ""
            && !CellValues.IsNumber(corner)
            && (
                CornerWords.Contains(ColumnRoles.Key(corner))
                || ColumnRoles.NamesAGuild(corner)
                || corner.Contains('\\', StringComparison.Ordinal)
            );
        if (cells.Contains("") || cells.Distinct().Count() < cells.Length)
            return false;
        if (codes.Length == 0 || !codes.All(double.IsInteger))
            return (namedCorner || corner == "") && cells.Any(CellValues.IsText);
        bool rising = codes.Zip(codes.Skip(1)).All(pair => pair.Second > pair.First),
            counting = rising && codes[0] is 0 or 1 && codes[^1] == codes[0] + codes.Length - 1;
        bool apart = codes.Length > 2 && codes.Min() > inner.Max(cell => CellValues.Roughly(cell) ?? 0);
        if (corner == "")
            return counting || !inner.Contains("") ? true : throw new CoexistException(question);
        if (namedCorner)
            return rising || apart ? true : throw new CoexistException(question);
        if (CellValues.IsNumber(corner))
            return counting && codes.Length > 4 ? throw new CoexistException(question) : false;
        if (counting && codes.Length > 4)
            return true;
        return
            (counting && codes.Length > 2) || (rising && codes.Length > 4) || (apart && (rising || codes.Min() >= 100))
            ? throw new CoexistException(question)
            : false;
    }
}
