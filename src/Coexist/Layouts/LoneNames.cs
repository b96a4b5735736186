using Coexist.Drafts;
using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>
/// Rows of a long table that name one species or none. A blank can mean that there was no partner, or "as above".
/// </summary>
internal sealed class LoneNames(Sheet sheet, ColumnRoles roles)
{
    // Where a name is written only on the first of its rows, many cells are blank.
    private const double LeastShareAsAbove = 0.25;

    private readonly List<CellRow> rows = [];

    /// <summary>Whether a cell stands where a partner would: "-", "none" or "no visitors seen".</summary>
    public static bool IsNobody(string name)
    {
        if (name is "" or "-" or "–" or "—" || Vocabulary.Means(name, Meaning.Nobody))
            return true;
        return name.StartsWith("no ", StringComparison.OrdinalIgnoreCase)
            && Spelling.Words(name) is [_, var what, ..]
            && Vocabulary.Means(what, Meaning.Guild | Meaning.Weight | Meaning.Record);
    }

    public void Add(CellRow row) => rows.Add(row);

    /// <param name="all">All the network's rows.</param>
    /// <param name="remarks">Where it is told.</param>
    public void Report(List<CellRow> all, Remarks remarks)
    {
        if (rows.Count == 0)
            return;
        remarks.Note($"Passed over {Wording.Count(rows.Count, "row")} without two species names.");
        Report(roles.Rows, roles.Columns, all, remarks);
        Report(roles.Columns, roles.Rows, all, remarks);
    }

    private void Report(NameColumns blank, NameColumns named, List<CellRow> all, Remarks remarks)
    {
        // A basal species of a food web is listed without a resource, and is another row's resource.
        HashSet<string> partners = [.. all.Select(blank.In)];
        bool IsUnexplained(CellRow row) =>
            row[blank.Main.Index] == ""
            && !IsNobody(named.In(row))
            && !partners.Contains(named.In(row))
            && !HasNoWeight(row);
        List<CellRow> unexplained = rows.FindAll(IsUnexplained);
        if (unexplained.Count == 0)
            return;

        string first = $"{sheet.Place(unexplained[0])} has {Wording.Quote(named.In(unexplained[0]))} but no partner";
        const string Remedy = "Repeat the name on every row, or write NA if there was none.";
        bool neverRepeats = !all.Zip(all.Skip(1))
            .Any(pair => blank.In(pair.First) != "" && blank.In(pair.First) == blank.In(pair.Second));
        bool seemsAsAbove =
            blank.In(all[0]) != "" && neverRepeats && unexplained.Count >= Math.Max(2, LeastShareAsAbove * all.Count);
        if (seemsAsAbove && blank == roles.Rows)
            throw new CoexistException($"{first}, as if a blank meant the name above. {Remedy}");

        // A plant that had no visitor is a usual record, and a visitor without a plant is not.
        if (seemsAsAbove || blank == roles.Rows)
        {
            string count = Wording.Count(unexplained.Count, "row");
            remarks.Warn($"Made no link of {count} where a blank may mean the name above: {first}. {Remedy}");
        }
    }

    private bool HasNoWeight(CellRow row) =>
        roles.Weight is { } column && (row[column.Index] is "" or "0" || CellValues.IsMissing(row[column.Index]));
}
