namespace Coexist.Studies;

/// <summary>`status`: what is done, running or failed in a run folder.</summary>
internal static class RunStatus
{
    public static Result Of(RunFolder folder)
    {
        var (outcomes, damaged) = folder.Read(false);
        var result = new Result(Path.GetFileName(Path.TrimEndingDirectorySeparator(folder.Location)));
        TaskOutcome[] failed = [.. outcomes.Values.Where(outcome => outcome.Error is not null)];
        int tasks = folder.Manifest.Tasks;
        int done = outcomes.Count - failed.Length;
        int working = folder.WorkingProcesses();
        string[][] queue = Slurm.Queue(folder);
        string state =
            working > 0 ? "running"
            : queue.Length > 0 ? "queued"
            : done == tasks && File.Exists(Path.Combine(folder.Location, "results.csv")) ? "complete"
            : failed.Length > 0 && outcomes.Count == tasks ? "failed"
            : "stopped";
        result
            .Section("How far is the run?")
            .Add("command", "Command", "", "what it runs", folder.Manifest.Command)
            .Add("state", "State", "", "complete, running, queued, failed or stopped", state)
            .Add("tasks", "Tasks", "", "in all", tasks)
            .Add("done", "Done", "", "tasks with a stored result", done)
            .Add("failed", "Failed", "", "tasks to be tried again on resuming", failed.Length)
            .Add("remaining", "Remaining", "", "tasks under way or not started", tasks - outcomes.Count)
            .Add("running", "Running", "", "processes at work on it now", working);
        result.Setting("version", "The version of Coexist that started the run.", folder.Manifest.Version);
        if (failed.Length > 0)
        {
            result.Add(
                Table
                    .Of("failures", "Failed tasks", failed)
                    .With("task", "its number", outcome => outcome.Task)
                    .With("error", "why it failed", outcome => outcome.Error)
            );
        }
        if (queue.Length > 0)
        {
            result.Add(
                Table
                    .Of("slurm_jobs", "In Slurm's queue", queue)
                    .With("job", "its id", job => job[0])
                    .With("state", "its state", job => job[^1])
                    .Previewing("job", "state")
            );
        }
        foreach (TaskOutcome outcome in failed.Take(10))
            result.Findings.Add($"Failed: {outcome.Error}");
        if (damaged > 0 && working == 0)
        {
            result.Note(
                $"{Wording.Count(damaged, "stored line")} could not be read; any task lost with them is run again."
            );
        }
        if (state is "stopped" or "failed")
            result.Note("The same command again, or `coexist resume`, continues the run.");
        return result;
    }
}
