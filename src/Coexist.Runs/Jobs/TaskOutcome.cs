using Coexist.Results.Model;

namespace Coexist.Runs.Jobs;

/// <summary>What became of a task. One with an error counts as failed, and is tried again on resuming.</summary>
internal sealed record TaskOutcome(IReadOnlyList<Result> Results, string? Error = null)
{
    public static TaskOutcome Failed(string error) => new([], error);

    /// <summary>Does some work, and turns its failure into an outcome that names the place.</summary>
    public static TaskOutcome Attempt(string place, Func<TaskOutcome> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (error is not (OperationCanceledException or UsageException))
        {
            return Failed($"{place}: {Failure.Explain(error)}");
        }
    }
}
