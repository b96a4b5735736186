using Coexist.Runs.Jobs;

namespace Coexist.Runs.Folders;

/// <summary>What the task files of a run hold.</summary>
/// <param name="ByTask">Each task's outcome, a success before any failure.</param>
/// <param name="DamagedLines">The lines that could not be read.</param>
internal sealed record StoredOutcomes(SortedDictionary<int, TaskOutcome> ByTask, int DamagedLines)
{
    public bool HasSucceeded(int task) => ByTask.GetValueOrDefault(task) is { Error: null };
}
