using Coexist.Results.Model;

namespace Coexist.Studies.Plans;

/// <summary>The tables of a study's tasks, and the result that its summary fills.</summary>
internal sealed class StudyTables(IReadOnlyList<Result> tasks, StudyPlan plan)
{
    public const string TooFew = "the networks are too few, or do not differ in this";

    public static readonly Field NetworkCount = new("network_count") { Label = "Networks", Meaning = "given and used" };

    public StudyPlan Plan => plan;

    public Result Summary => plan.Summary;

    /// <summary>Puts all tasks' rows of a table into the summary, and returns them.</summary>
    public TRow[] AddRows<TRow>(RowTable<TRow> declared, params (string Column, string Reason)[] whyNull)
    {
        Table[] parts = [.. tasks.SelectMany(task => task.Tables).Where(table => table.Name == declared.Name)];
        if (parts.Length == 0)
            return [];
        Table whole = Table.Stack(parts);
        Summary.Add(whole, whyNull);
        return declared.Read(whole);
    }

    /// <summary>Adds a finding on one of the paper's claims. That of a quick run says so, as it may be quoted alone.</summary>
    public void Add(Finding finding) =>
        Summary.Add(finding.Assuming(plan.IsPaper ? null : "This is from a quick run, below the paper's scale"));
}
