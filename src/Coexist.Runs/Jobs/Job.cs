using Coexist.Results.Model;
using Coexist.Results.Saving;

namespace Coexist.Runs.Jobs;

/// <summary>A list of tasks and a summary step: a study, or an analysis of files.</summary>
internal sealed record Job
{
    /// <summary>The command that makes it, such as "structure" or "study competition".</summary>
    public required string Command { get; init; }

    /// <summary>Every option that affects the results and has a value.</summary>
    public required Dictionary<string, string> Parameters { get; init; }

    /// <summary>The values that those options have unless given.</summary>
    public required Dictionary<string, string> Defaults { get; init; }

    public required long Seed { get; init; }

    public required InputFiles Inputs { get; init; }

    /// <summary>The further input files that options name.</summary>
    public required string[] OptionFiles { get; init; }

    /// <summary>The tasks, always in the same order.</summary>
    public required IReadOnlyList<JobTask> Tasks { get; init; }

    /// <summary>Turns the tasks' results, in order, and the number of failures into the output.</summary>
    public required Func<IReadOnlyList<Result>, int, Output> Summarise { get; init; }

    /// <summary>How many of the tasks belong to each input file; null where tasks are not of one file.</summary>
    public int[]? TasksPerFile { get; init; }

    /// <summary>Inputs that could not be read when the tasks were planned, and have no task.</summary>
    public IReadOnlyList<string> Problems { get; init; } = [];

    /// <summary>Guards every input against being overwritten.</summary>
    public Destination Destination => new([.. Inputs.Paths, .. OptionFiles]);
}
