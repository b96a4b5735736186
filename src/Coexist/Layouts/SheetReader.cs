using Coexist.Drafts;
using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>Turns the sheets of a file into drafts.</summary>
internal static class SheetReader
{
    /// <summary>The visible sheets of a workbook.</summary>
    public static List<Draft> Read(List<Sheet> sheets, ReadOptions options)
    {
        bool isAlone = sheets.Count == 1;
        var drafts = new List<Draft>();
        foreach (Sheet sheet in sheets)
        {
            string label = $"sheet {Wording.Quote(sheet.Name)}";
            bool isProse =
                sheet.Rows.TrueForAll(row => row.Filled == 1) || Vocabulary.Means(sheet.Name, Meaning.NotesSheet);
            List<Draft> found =
                isProse && !isAlone
                    ? [new() { Fault = "it holds notes.", WhyNoNetwork = "it holds notes" }]
                    : Draft.OrFault(() => Read(sheet, options, isAlone ? "" : sheet.Name));
            Draft.Locate(
                found,
                isAlone && found.Count > 1 ? null : sheet.Name,
                isAlone ? label : $"{label} (--sheet picks one sheet)"
            );
            drafts.AddRange(found);
        }
        return drafts;
    }

    /// <param name="sheet">A worksheet or a text table, which may hold several tables.</param>
    /// <param name="options">The user's choices.</param>
    /// <param name="name">Its name, where it is one of several in its file.</param>
    public static List<Draft> Read(Sheet sheet, ReadOptions options, string name)
    {
        if (sheet.Rows.Count == 0)
            return [];
        bool hasChosenSpecies = (options.RowSpecies ?? options.ColumnSpecies) is not null;
        var whole = new TableProfile(hasChosenSpecies ? sheet : AssociatedTaxa.Unfolded(sheet));
        if (!ReferenceEquals(whole.Sheet, sheet))
        {
            List<Draft> unfolded = ReadTable(whole, options, name);
            unfolded.ForEach(draft => draft.Remarks.Notes.Insert(0, AssociatedTaxa.Note));
            return unfolded;
        }
        List<Sheet> tables = StackedTables.In(whole);
        if (tables.Count == 1)
            return ReadTable(whole, options, name);

        var drafts = new List<Draft>();
        foreach (Sheet table in tables)
        {
            string place = $"the table from {sheet.Place(table.Rows[0])}";
            List<Draft> found = ReadTable(new(table), options, name: "");
            Draft.Locate(found, table.Name, place);
            found.ForEach(draft =>
                draft.Remarks.Note($"Read {place} by itself, as one of {tables.Count} that are stacked.")
            );
            drafts.AddRange(found);
        }
        return drafts;
    }

    private static List<Draft> ReadTable(TableProfile table, ReadOptions options, string name)
    {
        var choice = new LayoutChoice(table, options, name);
        if (choice.IsNoNetwork)
        {
            string fault =
                $"it seems to be no network, since {choice.WhyNoNetwork}. If it is one, name its columns of species "
                + "with --row-species and --column-species, or give --layout matrix.";
            return [new() { Fault = fault, WhyNoNetwork = choice.WhyNoNetwork }];
        }
        List<Draft> drafts = Draft.OrFault(() =>
            choice.Winner.IsMatrix
                ? new MatrixLayout(table, options).Read()
                : new LongLayout(table, options).Read(choice.Since)
        );
        string? doubt = choice.Doubt;
        foreach (Draft draft in drafts)
        {
            draft.WhyNoNetwork = choice.WhyNoNetwork;
            if (doubt is not null && draft.Fault is not null && choice.WhyNoNetwork is { } reason)
                draft.Fault = $"it seems to be no network, since {reason}. As {choice.Winner.Name}: {draft.Fault}";
            else if (doubt is not null && draft.Fault is not null)
                draft.Fault += $" {doubt}";
            else if (doubt is not null)
                draft.Remarks.Warnings.Insert(0, doubt);
        }
        return drafts;
    }
}
