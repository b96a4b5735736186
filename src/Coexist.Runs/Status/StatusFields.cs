using Coexist.Results.Model;
using Coexist.Runs.Folders;

namespace Coexist.Runs.Status;

/// <summary>The record that `status` prints.</summary>
internal static class StatusFields
{
    private const int MostFailuresTold = 10;

    private static readonly Field Command = new("command") { Label = "Command", Meaning = "what it runs" };
    private static readonly Field State = new("state")
    {
        Label = "State",
        Meaning = "complete, running, queued, failed, stopped, or unknown where Slurm does not answer",
    };
    private static readonly Field Tasks = new("tasks") { Label = "Tasks", Meaning = "in all" };
    private static readonly Field Done = new("done") { Label = "Done", Meaning = "tasks with a stored result" };
    private static readonly Field Failed = new("failed")
    {
        Label = "Failed",
        Meaning = "tasks to be tried again on resuming",
    };
    private static readonly Field Remaining = new("remaining")
    {
        Label = "Remaining",
        Meaning = "tasks under way or not started",
    };
    private static readonly Field Running = new("running")
    {
        Label = "Running",
        Meaning = "processes at work on it now",
    };

    public static Result Of(RunStatus status)
    {
        Manifest manifest = status.Folder.Manifest;
        RunState state = status.State;
        var result = new Result(Path.GetFileName(Path.TrimEndingDirectorySeparator(status.Folder.Location)));
        result
            .Section("How far is the run?")
            .Add(Command, manifest.Command)
            .Add(State, state)
            .Add(Tasks, status.Tasks)
            .Add(Done, status.Done)
            .Add(Failed, status.Failures.Length)
            .Add(Remaining, status.Tasks - status.Tried)
            .Add(Running, status.Processes);
        result.Setting(Result.VersionSetting, "The version of Coexist that started the run.", manifest.Version);

        if (status.Failures.Length > 0)
        {
            result.Add(
                Table
                    .Of("failures", "Failed tasks", status.Failures)
                    .With("task", "its number", failure => failure.Task)
                    .With("error", "why it failed", failure => failure.Error)
            );
        }
        if (status.Queue.Jobs.Length > 0)
        {
            result.Add(
                Table
                    .Of("slurm_jobs", "In Slurm's queue", status.Queue.Jobs)
                    .With("job", "its id", job => job.Id)
                    .With("state", "its state", job => job.State)
                    .Previewing("job", "state")
            );
        }

        foreach (var failure in status.Failures.Take(MostFailuresTold))
            result.Add(new Finding("failure", "Failed") { Evidence = failure.Error?.TrimEnd('.') });
        if (status.DamagedLines > 0 && status.Processes == 0)
        {
            result.Note(
                $"{Wording.Count(status.DamagedLines, "stored line")} could not be read; "
                    + "any task lost with them is run again."
            );
        }
        if (state == RunState.Unknown)
            result.Warnings.Add(
                $"Slurm cannot say whether this run's jobs are still queued: {status.Queue.Complaint}."
            );
        if (NextStep(status) is { } advice)
            result.Note(advice);
        return result;
    }

    private static string? NextStep(RunStatus status)
    {
        const string Again = "The same command again, or `coexist resume`,";
        return status.State switch
        {
            RunState.Stopped when status.Done == status.Tasks =>
                $"Every task is done, but the tables, figures or report are not all written. {Again} writes them.",
            RunState.Stopped => $"{Again} continues the run.",
            RunState.Failed => $"{Again} tries the failed tasks again. To correct an input, start a new folder.",
            _ => null,
        };
    }
}
