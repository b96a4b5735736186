using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>A table's columns, each profiled once. Every reading takes its evidence from here.</summary>
internal sealed class TableProfile
{
    private const int MostColumns = 200;
    private const int MostSampledRows = 2000;
    private const int FewestSampledRows = 50;
    private const int MostSampledCells = 10_000;
    private const int DeepestHeader = 20;
    private const int MostHeaderRows = 6;

    // In a list of links, at most this share of the pairs bring a new name, on either side.
    private const double MostNewNames = 0.8;

    private readonly int width;

    public TableProfile(Sheet sheet)
    {
        Sheet = sheet;
        Outline = new(sheet);
        List<CellRow> rows = sheet.Rows;
        Top = FindTop();
        int belowTop = Math.Min(Top + 1, rows.Count - 1);
        width = Sheet.UsualLength(Spread(rows, belowTop, FewestSampledRows));
        int sampleSize = Math.Clamp(
            MostSampledCells / Math.Min(width, MostColumns),
            FewestSampledRows,
            MostSampledRows
        );

        Sample = Spread(rows, BelowHeader() ?? belowTop, sampleSize);
        bool lacksCorner = rows[Top].Cells.Count == width - 1 && Array.Exists(Sample, row => row[width - 1] != "");
        FirstRow = lacksCorner ? rows[Top].WithCorner() : rows[Top];
        Columns = Profiled(FirstRow, Sample);
        CrossedNames = FindCrossedNames();
    }

    public Sheet Sheet { get; }

    public TableOutline Outline { get; }

    /// <summary>The place of the first row below any titles.</summary>
    public int Top { get; }

    /// <summary>That row, which is most often the header.</summary>
    public CellRow FirstRow { get; }

    /// <summary>Rows from below it, evenly spread.</summary>
    public CellRow[] Sample { get; }

    /// <summary>The columns that are not wholly blank.</summary>
    public ColumnProfile[] Columns { get; }

    /// <summary>Two columns of names that each recur with several of the other's; null if there are none.</summary>
    public (ColumnProfile, ColumnProfile)? CrossedNames { get; }

    public ColumnProfile[] Texts => field ??= Array.FindAll(Columns, column => column.IsText);

    public ColumnProfile[] Names => field ??= Array.FindAll(Texts, column => column.Content == Content.Names);

    public ColumnProfile[] Numbers => field ??= Array.FindAll(Columns, column => !column.IsText);

    /// <summary>The columns of numbers that could each be a species: their headings speak of no variable.</summary>
    public ColumnProfile[] OpenNumbers =>
        field ??= Array.FindAll(Numbers, column => !column.Heading.IsVariable && !IsRowNumbers(column));

    /// <summary>Whether its one column of text comes first, has no heading, and names each row.</summary>
    public bool HasBlankCorner => Texts is [{ Heading.Text: "", IsUnique: true } names] && names == Columns[0];

    /// <summary>Some of the rows from a place on, evenly spread.</summary>
    public static CellRow[] Spread(List<CellRow> rows, int from, int most = MostSampledRows)
    {
        int count = Math.Min(rows.Count - from, most);
        double step = (double)(rows.Count - from) / count;
        return [.. Enumerable.Range(0, count).Select(i => rows[from + (int)(i * step)])];
    }

    /// <summary>The columns, where the first row turns out not to be their header.</summary>
    public ColumnProfile[] ColumnsUnder(CellRow header, int start) => Profiled(header, Spread(Sheet.Rows, start));

    public ColumnProfile? At(int index) => Array.Find(Columns, column => column.Index == index);

    /// <summary>
    /// Whether it numbers the rows: first, and before names or without a heading, as R and pandas write it.
    /// </summary>
    public bool IsRowNumbers(ColumnProfile column) =>
        column is { Index: 0, IsNumeric: true, IsUnique: true }
        && Columns.Length > 2
        && (column.Heading.Text == "" || Columns[1].IsText);

    // Of a family and its species, only the family recurs.
    private (ColumnProfile, ColumnProfile)? FindCrossedNames()
    {
        const int MostCompared = 8;
        ColumnProfile[] names =
        [
            .. Names
                .Where(column => !column.IsUnique)
                .OrderByDescending(column => column.HasBinomials)
                .Take(MostCompared),
        ];
        foreach (var (place, first) in names.Index())
        {
            foreach (ColumnProfile second in names.Skip(place + 1))
            {
                (string, string)[] pairs = [.. Sample.Select(row => (row[first.Index], row[second.Index])).Distinct()];
                if (Math.Max(first.Distinct.Length, second.Distinct.Length) < MostNewNames * pairs.Length)
                    return (first, second);
            }
        }
        return null;
    }

    // Lines about the survey may stand between the titles and a header that names both guilds.
    private int FindTop()
    {
        int titles = Outline.Titles;
        List<CellRow> first = [.. Sheet.Rows.Take(DeepestHeader).Skip(titles)];
        int later = first.Count > 1 ? first.FindIndex(1, NamesBothSides) : -1;
        return later < 0 || NamesBothSides(first[0]) ? titles : titles + later;
    }

    // A matrix may have more rows of header, which would spoil its columns of numbers.
    private int? BelowHeader()
    {
        if (Outline.FirstData is not { } first || first <= Top + 1 || first > Top + MostHeaderRows)
            return null;
        List<CellRow> rows = Sheet.Rows;
        bool hasNumbers =
            rows[first].Cells.Any(CellValues.IsNumber) || rows[first].Cells.Count(TableOutline.IsValue) > 1;
        return hasNumbers && !NamesBothSides(rows[Top]) && rows[(Top + 1)..first].TrueForAll(Outline.IsHeader)
            ? first
            : null;
    }

    private ColumnProfile[] Profiled(CellRow header, CellRow[] sample) =>
        [
            .. Enumerable
                .Range(0, Math.Min(width, MostColumns))
                .Select(j => new ColumnProfile(j, header[j], sample))
                .Where(column => header[column.Index] != "" || !column.IsEmpty),
        ];

    private static bool NamesBothSides(CellRow row)
    {
        if (row.Filled < 2 || row.Cells.Any(CellValues.IsNumber))
            return false;
        Heading[] headings = [.. row.Cells.Take(MostColumns).Select(cell => new Heading(cell))];
        bool Names(Side side) =>
            Array.Exists(headings, heading => heading.Guild?.Side == side && heading.Precision != Precision.None);
        return Names(Side.Lower) && Names(Side.Upper);
    }
}
