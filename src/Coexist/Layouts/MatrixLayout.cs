using Coexist.Drafts;
using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>Reads a table as a matrix, or as one for each of its sites.</summary>
internal sealed class MatrixLayout
{
    private readonly Sheet sheet;
    private readonly ReadOptions options;
    private readonly Remarks remarks = new();
    private readonly MatrixFrame frame;

    // The columns that are not species, and those of them that say where or when a row was taken.
    private readonly TableColumns margin;
    private readonly ColumnProfile[] circumstances;

    public MatrixLayout(TableProfile table, ReadOptions options)
    {
        this.options = options;
        sheet = table.Sheet;
        frame = new(table, options, remarks);
        CellRow[] sample = TableProfile.Spread(frame.Body, 0);
        ColumnProfile Profile(int column) => new(column, frame.LastHeader[column], sample);
        margin = new([.. frame.Labels.Concat(frame.Descriptions).Order().Select(Profile)], frame.LastHeader);
        circumstances = [.. margin.All.Where(column => IsCircumstance(column) || NumbersIndividuals(column))];
    }

    public List<Draft> Read()
    {
        RefuseGapsWithoutNames();
        bool hasSamples = HasSamples();
        ColumnProfile[] usualGroups = hasSamples ? RowGroups.UsualColumns(margin, circumstances) : [];
        ColumnProfile[] groupedBy = options.Group is { } chosen ? margin.GetAll(chosen, "--group") : usualGroups;
        groupedBy = RowGroups.WithFurther(groupedBy, margin, options);
        int[] notNames = [.. groupedBy.Concat(hasSamples ? circumstances : []).Select(column => column.Index)];
        List<int> labels = [.. frame.Labels.Except(notNames)];
        NoteReading(labels, groupedBy, hasSamples);

        List<CellRow> body = RowFilter.Apply(options.Where, margin, FilledDown(groupedBy), remarks);
        List<RowGroup> groups = RowGroups.Split(sheet, margin, groupedBy, body, remarks);
        RowGroups.Describe(groups, margin, circumstances.Union(groupedBy));

        // Whoever has counted the headers and labels has also seen which way round the table is.
        var (clue, isCertain) = MatrixNames.Guilds(frame);
        bool isTurned = isCertain && clue?.RowSide == Side.Upper && options is { HeaderRows: null, LabelColumns: null };

        var drafts = new List<Draft>();
        foreach (RowGroup group in groups)
        {
            List<Draft> ReadOne() => [Read(group, labels, hasSamples, groupedBy, isFirst: drafts.Count == 0)];
            Draft draft = (groups.Count == 1 ? ReadOne() : Draft.OrFault(ReadOne))[0];
            draft.Part = group.Name;
            draft.Clue = clue;
            draft.IsTurned = isTurned;
            drafts.Add(draft);
        }
        return drafts;
    }

    private static bool IsCircumstance(ColumnProfile column)
    {
        const Meaning Circumstance = Meaning.Site | Meaning.Web | Meaning.Context | Meaning.Date | Meaning.Coordinate;
        return column.Content == Content.Date
            || (column.Heading.IsKnown && column.Heading.Has(Circumstance) && column.Heading.Guild is null);
    }

    // A list of species may have "sp." twice beside its numbers. Where a third of the rows repeat a name, each is an
    // individual.
    private bool NumbersIndividuals(ColumnProfile column)
    {
        if (column.Content != Content.Identifier || !column.Heading.IsIdentifier || frame.Labels.Count < 2)
            return false;
        string[] names = MatrixNames.OfRows(frame.Body, [.. frame.Labels.Where(label => label != column.Index)]);
        return Share.IsAThird(names.Length - names.Distinct().Count(), names.Length)
            && !names.Any(NameMatching.IsVague);
    }

    // Whether a species has a row for each site or date. Labels that the user has counted are all part of the name.
    private bool HasSamples()
    {
        List<int> names = [.. frame.Labels.Except(circumstances.Select(column => column.Index))];
        names.RemoveAll(column =>
            margin.All.Any(profile => profile.Index == column && profile.Content == Content.Identifier)
        );
        bool isAsked = options.Group is not null || options.Where is not null;
        if (circumstances.Length == 0 || names.Count == 0 || (options.LabelColumns is not null && !isAsked))
            return false;
        return isAsked || MatrixNames.OfRows(frame.Body, names).Distinct().Count() < frame.Body.Count;
    }

    // A site is often written once, in a cell that is merged down its rows.
    private List<CellRow> FilledDown(ColumnProfile[] groupedBy)
    {
        List<CellRow> rows = [.. frame.Body];
        foreach (int column in groupedBy.Select(profile => profile.Index))
        {
            for (int i = 1; i < rows.Count; i++)
            {
                if (rows[i][column] != "" || column >= rows[i].Cells.Count)
                    continue;
                string[] cells = [.. rows[i].Cells];
                cells[column] = rows[i - 1][column];
                rows[i] = rows[i] with { Cells = cells };
            }
        }
        return rows;
    }

    private void NoteReading(List<int> labels, ColumnProfile[] groupedBy, bool hasSamples)
    {
        if (frame.Header.Count > 1 && options.HeaderRows is null)
        {
            remarks.Note(
                $"Joined {frame.Header.Count} header rows into the column names; --header-rows sets their number."
            );
        }
        if (labels.Count > 1 && options.LabelColumns is null)
            remarks.Note($"Joined {labels.Count} label columns into the row names; --label-columns sets their number.");
        if (hasSamples)
        {
            remarks.Note(
                $"Took the rows of one name as samples of one species, told apart by {margin.Labels(circumstances)}."
            );
        }
        if (groupedBy.Length > 0)
            remarks.Note($"Read as a matrix, with {RowGroups.Described(margin, groupedBy)}.");
    }

    private Draft Read(RowGroup group, List<int> labels, bool hasSamples, ColumnProfile[] groupedBy, bool isFirst)
    {
        var cells = new MatrixCells(sheet, frame, group.Rows, labels, options);
        Draft draft = cells.ToDraft(sumsRepeats: hasSamples);
        draft.Remarks.After(remarks);
        draft.SiteColumn = RowGroups.SiteColumn(margin, groupedBy);
        draft.Attributes = group.Attributes;
        if (isFirst)
            draft.Preview = Previews.OfMatrix(sheet, frame, margin, groupedBy, group.Rows, cells);

        return draft;
    }

    private void RefuseGapsWithoutNames()
    {
        bool isBare = frame.Labels.Count == 0 && frame.Header.Count == 0;
        if (isBare && frame.HasGaps && options.Kind is NetworkKind.FoodWeb or NetworkKind.InteractionMatrix)
        {
            throw new CoexistException(
                "without names, blank columns leave it unclear which column is which species. Write 0 for no link."
            );
        }
    }
}
