namespace Coexist.Runs.Jobs;

/// <summary>One independent, seeded piece of a job.</summary>
/// <param name="Name">What it is, for messages.</param>
/// <param name="Cost">Its effort relative to the job's other tasks.</param>
/// <param name="Run">Computes it. The results must not depend on the threads.</param>
internal sealed record JobTask(string Name, double Cost, Func<Execution, TaskOutcome> Run)
{
    /// <summary>The folder that keeps its figures apart from those of other files.</summary>
    public string FileFolder { get; init; } = "";

    /// <summary>The same among the networks of its file, if that has several.</summary>
    public string? NetworkFolder { get; init; }
}
