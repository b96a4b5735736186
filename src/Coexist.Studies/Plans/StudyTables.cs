using Coexist.Results.Model;

namespace Coexist.Studies.Plans;

/// <summary>The tables of a study's tasks, and the result that its summary fills.</summary>
internal sealed class StudyTables(IReadOnlyList<Result> tasks, Result summary)
{
    public const string TooFew = "the networks are too few, or do not differ in this";

    public static readonly Field NetworkCount = new("network_count") { Label = "Networks", Meaning = "given and used" };

    public Result Summary => summary;

    /// <summary>All tasks' rows of a table, which also goes into the summary.</summary>
    public TRow[] Rows<TRow>(RowTable<TRow> declared, params (string Column, string Reason)[] whyNull)
    {
        Table[] parts = [.. tasks.SelectMany(task => task.Tables).Where(table => table.Name == declared.Name)];
        if (parts.Length == 0)
            return [];
        Table whole = Table.Stack(parts);
        summary.Add(whole, whyNull);
        return declared.Read(whole);
    }
}
