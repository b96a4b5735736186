using Coexist.Analyses.Options;
using Coexist.Cli.Parsing;
using Coexist.Results.Views;
using Coexist.Runs.Folders;
using Coexist.Runs.Jobs;
using Coexist.Runs.Slurm;

namespace Coexist.Cli.Jobs;

/// <summary>--dry-run: what a job would do, and how long that would take.</summary>
internal static class DryRun
{
    public static readonly Setting<bool> Option = Setting.Flag(
        "dry-run",
        "Print the number of tasks, a measured estimate of the time and any job scripts, and change nothing."
    );

    public static int Show(Job job, Invocation call, string? folder, SlurmLaunch? slurm)
    {
        RunFolder? started = folder is null ? null : RunFolder.Find(folder, job);
        int[] pending = started?.Pending(Shard.Whole) ?? Shard.Whole.Of(job.Tasks.Count);
        SlurmSubmission? submission = folder is null ? null : slurm?.Plan(folder, pending);
        var (seconds, timed) = TaskRunner.Estimate(job, pending, call.Run with { Seed = job.Seed });
        int workers = Math.Max(1, submission?.Queued.Length ?? call.Run.Threads);
        string bound = timed == 0 && seconds > 0 ? "more than" : "about";
        string alone = $"{Readable.Duration(seconds)} on one thread";
        string together = $"{Readable.Duration(seconds / workers)} on {workers}";

        using TextWriter writer = call.Audience.OpenOutput();
        writer.WriteLine($"{Wording.Count(job.Tasks.Count, "task")}, {pending.Length} of them still to run.");
        writer.WriteLine($"Estimate: {bound} {alone}, or {together}, from timing {Wording.Count(timed, "task")} here.");
        foreach (var (name, text) in submission?.Scripts ?? [])
            writer.Write($"\n# slurm/{name}\n{string.Join('\n', text.Split('\n').Select(Readable.Safe))}");
        return ExitCode.Done;
    }
}
