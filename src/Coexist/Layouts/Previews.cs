using Coexist.Networks;
using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>Records the part that a table's first rows and its columns were given.</summary>
internal static class Previews
{
    public const int BodyRows = 4;

    private const int MostRowsAbove = 6;

    private const int MostRowsBelow = 8;
    private const int MostColumns = 40;
    private const int SpeciesColumns = 4;
    private const string Unused = "not used";

    public static TablePreview OfList(
        List<CellRow> firstRows,
        int start,
        TableColumns table,
        ColumnRoles roles,
        List<CellRow> kept,
        bool isTransposed,
        RowGroup group
    )
    {
        string PartOfColumn(ColumnProfile column)
        {
            bool isFirst = roles.Rows.Parts.Contains(column);
            if (isFirst || roles.Columns.Parts.Contains(column))
            {
                if (roles.Type is not null && column.Heading.Guild is null or { Nature: Nature.End })
                    return isFirst ? "first species" : "second species";
                return isFirst != isTransposed ? "row species" : "column species";
            }
            if (roles.Groups.Contains(column))
                return "network";
            if (column == roles.Type)
                return "type of link";
            if (column == roles.Weight)
                return "weight";
            return group.Attributes.ContainsKey(table.HeadingOf(column)) ? "carried" : Unused;
        }
        string PartOfRow(CellRow row, int place)
        {
            if (place < start)
                return table.HasHeader && place == start - 1 ? "header" : "title";
            if (!kept.Take(BodyRows).Any(other => other.Line == row.Line))
                return "left out";
            return LoneNames.IsNobody(roles.Rows.In(row)) || LoneNames.IsNobody(roles.Columns.In(row))
                ? "no link"
                : "link";
        }

        ColumnProfile[] usedFirst =
        [
            .. table
                .All.OrderBy(column =>
                    PartOfColumn(column) switch
                    {
                        Unused => 2,
                        "carried" => 1,
                        _ => 0,
                    }
                )
                .Take(MostColumns),
        ];
        int[] shown = [.. usedFirst.Take(TablePreview.CellsShown).Select(column => column.Index).Order()];
        CellRow AsRead(CellRow row, int place) => table.HasHeader && place == start - 1 ? table.Header : row;
        IEnumerable<PreviewRow> rows = firstRows.Select(
            (row, place) => Row(AsRead(row, place), PartOfRow(row, place), shown)
        );
        return new(
            [.. rows.Skip(start - MostRowsAbove)],
            [.. usedFirst.Select(column => Column(column, table.HeadingOf(column), PartOfColumn(column), shown))]
        );
    }

    public static TablePreview OfMatrix(
        Sheet sheet,
        MatrixFrame frame,
        TableColumns margin,
        ColumnProfile[] groupedBy,
        List<CellRow> body,
        MatrixCells cells
    )
    {
        int[] shown = [.. frame.Labels.Concat(frame.Columns).Take(TablePreview.CellsShown).Order()];
        int firstLine = frame.Header.Concat(frame.Body).First().Line;
        IEnumerable<PreviewRow> titles = sheet
            .Rows.TakeWhile(row => row.Line < firstLine)
            .Select(row => Row(row, "title", shown));
        IEnumerable<PreviewRow> header = frame.Header.Select(row => Row(row, "header", shown));
        HashSet<int> keptRows = [.. cells.Rows.Kept];
        IEnumerable<PreviewRow> first = body.Index()
            .Where(row => row.Index < BodyRows || !keptRows.Contains(row.Index))
            .Select(row => Row(row.Item, keptRows.Contains(row.Index) ? "species" : "total or effort", shown));

        string PartOfMargin(ColumnProfile column)
        {
            if (groupedBy.Contains(column))
                return "network";
            return frame.Labels.Contains(column.Index) ? "labels" : Unused;
        }
        HashSet<int> keptColumns = [.. cells.Columns.Kept];
        CellRow[] sample = TableProfile.Spread(body, 0);
        PreviewColumn OfNumbers(int j)
        {
            // These are known to be weights, so neither a heading nor a run of numbers is to make more of them.
            var profile = new ColumnProfile(frame.Columns[j], "weight", sample);
            return Column(
                profile,
                cells.Columns.Names[j],
                keptColumns.Contains(j) ? "species" : "total or effort",
                shown
            );
        }
        IEnumerable<PreviewColumn> columns = margin
            .All.Select(column => Column(column, margin.HeadingOf(column), PartOfMargin(column), shown))
            .Concat(
                Enumerable
                    .Range(0, frame.Columns.Count)
                    .Where(j => j < SpeciesColumns || !keptColumns.Contains(j))
                    .Select(OfNumbers)
            );
        return new(
            [.. titles.Concat(header).TakeLast(MostRowsAbove), .. first.Take(MostRowsBelow)],
            [.. columns.Take(MostColumns).OrderBy(column => column.Number)]
        );
    }

    private static PreviewRow Row(CellRow row, string part, int[] shown) =>
        new(row.Line, part, part == "title" ? [row.Joined] : Array.ConvertAll(shown, column => row[column]));

    private static PreviewColumn Column(ColumnProfile column, string heading, string part, int[] shown)
    {
        int cell = Array.IndexOf(shown, column.Index);
        return new(column.Index + 1, heading, Wording.Hyphenated(column.Content), part, cell < 0 ? null : cell + 1);
    }
}
