namespace Coexist.Results.Report;

/// <summary>The questions of one command's report.</summary>
/// <param name="Questions">In their order.</param>
/// <param name="Own">The command's own question, which gets all that none of those claims.</param>
internal sealed record ReportPlan(IReadOnlyList<Question> Questions, string Own);
