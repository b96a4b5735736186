namespace Coexist.Analyses.Overview;

/// <summary>Passes on the progress of an analysis' parts, each under its place in the whole.</summary>
internal sealed class StepProgress(IProgress<WorkProgress>? whole) : IProgress<WorkProgress>
{
    private string step = "Preparing";

    private WorkProgress Unmeasured => new(step, Done: 0, Total: 1);

    public void Begin(string name, int number, int count)
    {
        step = $"Step {number} of {count}, {name}";
        whole?.Report(Unmeasured);
    }

    // When one stage of a step is done, the step goes on.
    public void Report(WorkProgress value) =>
        whole?.Report(value.Done < value.Total ? value with { Stage = $"{step}: {value.Stage}" } : Unmeasured);

    public void End() => whole?.Report(Unmeasured with { Done = 1 });
}
