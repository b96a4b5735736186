namespace Coexist.Studies;

/// <summary>
/// A paper's whole experiment: tasks that each give rows of tables, and a summary that reads those tables.
/// </summary>
/// <param name="Name">The name after `coexist study`.</param>
/// <param name="Question">What it asks.</param>
/// <param name="Example">Its arguments in an example.</param>
/// <param name="Own">Its own options.</param>
/// <param name="Design">Lists the tasks, and returns the summary step.</param>
internal sealed record Study(
    string Name,
    string Question,
    string Example,
    Setting[] Own,
    Func<StudyPlan, Action<StudyTables>> Design
)
{
    public static readonly Setting<string> Scale = Setting.Choice(
        "scale",
        "The effort: quick takes seconds, on a sample of the smaller networks; paper is the published scale.",
        "quick",
        "quick",
        "paper"
    );

    public static IReadOnlyList<Study> All =>
        [
            HybridArchitectures.Definition,
            CompetitionStudy.Definition,
            StructuralStability.Definition,
            LinkScalingStudy.Definition,
            MaxEntNestedness.Definition,
        ];

    public Setting[] Settings => [Scale, .. Own, .. StudyPlan.Settings, Analysis.Seed, .. ReadSettings.All];

    public Job Plan(Settings settings, InputFiles inputs)
    {
        var plan = new StudyPlan(Name, settings, inputs);
        plan.Summary.Setting("study", "The study.", Name);
        settings.Use(Scale, plan.Summary);
        Action<StudyTables> summarise = Design(plan);
        return new($"study {Name}", settings, inputs, plan.Tasks, results =>
        {
            summarise(new(results, plan.Summary));
            Analysis.Sign(plan.Summary, settings);
            return new($"study {Name}", [plan.Summary], []);
        }) { Problems = plan.Problems };
    }
}

/// <summary>The tables of a study's tasks, and the result that its summary fills.</summary>
internal sealed class StudyTables(IReadOnlyList<Result> tasks, Result summary)
{
    public Result Summary => summary;

    /// <summary>All tasks' rows of a table, which also goes into the summary.</summary>
    public TableRow[] Rows(string name, params (string Column, string Reason)[] whyNull)
    {
        Table[] parts = [.. tasks.SelectMany(task => task.Tables).Where(table => table.Name == name)];
        if (parts.Length == 0)
            return [];
        summary.Add(Table.Stack(parts), whyNull);
        return summary.Tables[^1].Read();
    }
}
