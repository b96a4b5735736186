using Coexist.Drafts;
using Coexist.Sheets;

namespace Coexist.Layouts;

/// <summary>Reads a table with a row per link or per visit. That uses up its sheet.</summary>
internal sealed class LongLayout
{
    private readonly TableProfile profile;
    private readonly Sheet sheet;
    private readonly ReadOptions options;
    private readonly Remarks remarks = new();
    private readonly int start;
    private readonly CellRow header;
    private readonly TableColumns table;
    private readonly ColumnRoles roles;
    private readonly Clue? headings;

    public LongLayout(TableProfile profile, ReadOptions options)
    {
        this.profile = profile;
        this.options = options;
        sheet = profile.Sheet;
        int headerRows = options.HeaderRows ?? (LongHeader.IsThere(profile, options) ? 1 : 0);
        start = profile.Top + headerRows;
        if (start >= sheet.Rows.Count)
            throw new CoexistException("it has a header but no links.");
        header = headerRows switch
        {
            0 => CellRow.None,
            1 => profile.FirstRow,
            _ => sheet.Rows[start - 1],
        };
        table = new(headerRows == 1 ? profile.Columns : profile.ColumnsUnder(header, start), header);
        roles = ColumnRoles.Find(table, profile.Sample, options, remarks);
        headings = Clue.OfHeadings(roles.Rows.Main.Heading, roles.Columns.Main.Heading);
    }

    /// <param name="since">Why it is read in this way, as the end of a clause.</param>
    public List<Draft> Read(string since)
    {
        remarks.Note($"Read as a list of links{since}: {roles.Described(table)}");
        if (profile.Top > 0)
            remarks.Note($"Passed over {Wording.Count(profile.Top, "title line")} above the table.");
        List<CellRow> firstRows = [.. sheet.Rows.Take(start + Previews.BodyRows)];
        List<CellRow> rows = RowFilter.Apply(options.Where, table, TakeBody(), remarks);
        CellValues? values = null;
        if (roles.Weight is { Index: var weight })
            values = new(rows.Select(row => row[weight]), sheet.Separator, options.DecimalMark);

        List<RowGroup> groups = RowGroups.Split(sheet, table, roles.Groups, rows, remarks);
        RowGroups.Describe(groups, table, roles.Others);
        List<Draft> drafts = groups.ConvertAll(group => ReadOrFault(group, values));
        DropNameless(drafts);
        if (drafts.Exists(draft => draft.HasCounts))
            drafts.ForEach(draft => draft.IsAmongCounts = true);
        Draft? first = drafts.Find(draft => draft.Fault is null);
        first?.Preview = Previews.OfList(firstRows, start, table, roles, rows, options.Transpose, groups[0]);
        return drafts;
    }

    // The rows below the header, without repeats of it, and without lone cells where a site is needed. They may be
    // millions, so the sheet's own list is cut down to them.
    private List<CellRow> TakeBody()
    {
        List<CellRow> rows = sheet.Rows;
        rows.RemoveRange(0, start);
        int width = table.HasHeader ? header.Cells.Count : Sheet.UsualLength(profile.Sample);
        IEnumerable<ColumnProfile?> used = [.. roles.Rows.Parts, .. roles.Columns.Parts, .. roles.Groups, roles.Weight];
        int needed = used.Max(column => column?.Index ?? 0) + 1;
        foreach (CellRow row in rows)
        {
            if (row.Cells.Count > width && row.Extent > width)
                throw sheet.WrongLength(row, row.Extent, width);
            if (row.Cells.Count < needed && row.Filled > 1)
                throw sheet.WrongLength(row, row.Cells.Count, width);
        }

        int species = roles.Rows.Main.Index;
        string heading = header[species];
        int repeats = table.HasHeader
            ? rows.RemoveAll(row => row[species] == heading && row.Joined == header.Joined)
            : 0;
        if (repeats > 0)
            remarks.Note($"Passed over {Wording.Count(repeats, "repeat")} of the header, and read on as one table.");

        bool IsStray(CellRow row) => (roles.Rows.In(row) == "" || roles.Columns.In(row) == "") && LacksGroup(row);
        int strays = roles.Groups.Length > 0 ? rows.RemoveAll(IsStray) : 0;
        if (strays > 0)
            remarks.Note($"Passed over {Wording.Count(strays, "row")} of no network and without two species names.");
        return rows.Count > 0 ? rows : throw NoPairs();
    }

    // A site where nothing was seen, or a line of totals in the column of sites, is no network that has failed.
    private static void DropNameless(List<Draft> drafts)
    {
        List<Draft> nameless = drafts.FindAll(draft => draft.Rows.Count == 0 && draft.Fault is null);
        drafts.RemoveAll(nameless.ToHashSet().Contains);
        if (drafts.Count == 0)
            throw NoPairs();
        if (nameless.Count > 0)
        {
            drafts[0]
                .Remarks.Note(
                    $"Passed over {Wording.List(nameless.Select(draft => draft.Part ?? ""))}, where no row "
                        + "names two species."
                );
        }
    }

    private static CoexistException NoPairs() => new("none of its rows names two species.");

    private bool LacksGroup(CellRow row) => Array.Exists(roles.Groups, column => row[column.Index] == "");

    private Draft ReadOrFault(RowGroup group, CellValues? values)
    {
        Draft draft = Draft.OrFault(() => [Read(group, values)])[0];
        draft.Part = group.Name;
        draft.SiteColumn = RowGroups.SiteColumn(table, roles.Groups);
        draft.WeightColumn = roles.Weight is { } weight ? table.HeadingOf(weight) : null;
        draft.Attributes = group.Attributes;
        draft.Remarks.After(remarks);
        return draft;
    }

    private Draft Read(RowGroup group, CellValues? values)
    {
        var links = new LinkList(group.Name, options.KeepMargins);
        var lone = new LoneNames(sheet, roles);
        LinkTypes? types = roles.Type is { } type ? new(roles, type, table, group.Rows) : null;
        int blankWeights = 0;
        bool isSigned = options.Kind == NetworkKind.InteractionMatrix;
        foreach (CellRow row in group.Rows)
        {
            string first = roles.Rows.In(row);
            string second = roles.Columns.In(row);
            if (types?.IsReversed(row) == true)
                (first, second) = (second, first);
            string cell = roles.Weight is null ? "1" : row[roles.Weight.Index];
            double? weight = values is null ? 1 : values.Read(cell);
            string? fault = CellValues.Fault(cell, weight, isSigned);

            // Names are checked only the first time.
            if (fault is not null || !links.TryAddKnown(first, second, weight ?? 0))
            {
                if (LoneNames.IsNobody(first) || LoneNames.IsNobody(second))
                {
                    lone.Add(row);
                    continue;
                }
                if ((fault ?? CellValues.ErrorIn(first) ?? CellValues.ErrorIn(second)) is { } problem)
                {
                    throw new CoexistException(
                        $"{sheet.Place(row)} ({Wording.Quote(first)}, {Wording.Quote(second)}): {problem}"
                    );
                }
                links.Add(first, second, weight ?? 0);
            }
            blankWeights += cell == "" ? 1 : 0;
        }

        Draft draft = links.Draft;
        lone.Report(group.Rows, draft.Remarks);
        draft.Remarks.Notes.AddRange(values?.TakeNotes() ?? []);
        if (blankWeights > 0)
            draft.Remarks.Note($"Read {Wording.Count(blankWeights, "blank weight")} as no link.");

        draft.Clue = types is null ? headings : types.ClueBeside(headings, draft.Remarks);
        if (draft.Clue?.RowSide is null && SaysUndirected())
            draft.Direction = Direction.None;
        return draft;
    }

    // As Gephi and Mangal write it.
    private bool SaysUndirected() =>
        Array.Exists(roles.Others, column =>
            column.Distinct is [var only] && only.Equals("undirected", StringComparison.OrdinalIgnoreCase)
        );
}
