using System.Collections.Concurrent;
using Coexist.Analyses.Options;
using Coexist.Cli.Parsing;
using Coexist.Results.Model;
using Coexist.Results.Saving;
using Coexist.Runs.Folders;
using Coexist.Runs.Jobs;
using Coexist.Runs.Slurm;

namespace Coexist.Cli.Jobs;

/// <summary>
/// Carries a job out as the options ask: at once, in a run folder, through Slurm, or only as an estimate.
/// </summary>
internal sealed class JobDriver(Job job, Invocation call)
{
    // A client may ask for any network's figures later, so they are kept for up to this many bytes of input.
    private const int MostCostWithFigures = 2 << 20;

    private readonly Saver saver = new(call, job);

    public static Setting[] OwnSettings => [SlurmLaunch.Shards, SlurmLaunch.Sbatch, DryRun.Option];

    /// <summary>Those of a job that can only be carried out at once.</summary>
    public static Setting[] OutputSettings =>
        [
            Presenter.Format,
            Presenter.OneTable,
            Saver.Out,
            Saver.Report,
            Saver.NoFigures,
            Invocation.Threads,
            Invocation.Quiet,
        ];

    public static Setting[] Settings => [.. OutputSettings, .. OwnSettings];

    private Execution Run => call.Run with { Seed = job.Seed };

    /// <param name="folder">Where the results go, if they are saved.</param>
    /// <param name="isOneFile">
    /// Whether the job is an analysis of a single file, whose folder need not be a run folder.
    /// </param>
    public int Start(string? folder, bool isOneFile = false)
    {
        SlurmLaunch? slurm = SlurmLaunch.IfAsked(job, call, folder);
        call.Note(job.Inputs.Notes);
        (call.Audience as IValueTaker)?.TakeSources([.. job.Inputs.Paths, .. job.OptionFiles]);
        if (call.Settings.Get(DryRun.Option))
            return DryRun.Show(job, call, folder, slurm);
        saver.CheckReport();
        OutputChecks.WarnIfNothingIsDrawn(call, folder, areMany: job.Tasks.Count > 1);
        if (folder is null)
            return AtOnce(null);

        if (slurm is not null)
        {
            RunFolder run = RunFolder.Start(folder, job);
            WarnOfVersion(run);
            return slurm.Submit(run, folder);
        }
        if (!isOneFile)
            return Finish(RunFolder.Start(folder, job), folder);
        if (SingleFileRun.ToReplace(folder, job, saver.DrawsFigures) is { } earlier)
            return TakeOver(earlier, folder);
        return SaveIn(SingleFileRun.Open(folder, job, saver.DrawsFigures, call), folder);
    }

    /// <summary>Runs a shard's pending tasks, and writes no summary.</summary>
    public int WorkOn(RunFolder run, Shard shard)
    {
        using IDisposable claim = run.Claim(shard);
        string[] errors = Work(run, shard);
        foreach (string error in errors)
            call.Audience.Error(error);
        return ExitCode.After(errors.Length);
    }

    /// <summary>Writes the summary of a run whose tasks have all been tried.</summary>
    /// <param name="run">The run.</param>
    /// <param name="mayBeSlurmJob">Whether this may be the run's own summary job, which is itself in the queue.</param>
    public int Summarise(RunFolder run, bool mayBeSlurmJob)
    {
        saver.CheckReport();
        using IDisposable claim = run.Claim(Shard.Whole);
        if (!mayBeSlurmJob)
            CheckNoJobs(run, run.Location);
        return SumUp(run);
    }

    // The earlier run goes only when a task has results and they have room, so that a mistyped name loses no work.
    private int TakeOver(RunFolder earlier, string folder)
    {
        SlurmQueue.Of(earlier.Location).CheckIdle(folder);
        ResultFolder saved = saver.Open(folder, Outdated.Everything);
        saved.CheckUsable();
        var (outcomes, continued) = TaskRunner.UntilResults(job, Run);
        if (outcomes[^1].Results.Count == 0)
            return Conclude(outcomes, output => saver.Save(output, saved: null));

        saved.CheckTablesOf(outcomes[^1].Results);
        earlier.Dissolve();
        call.Note($"{folder} held an earlier run of {earlier.Manifest.Command}, which this command replaces.");
        return new JobDriver(continued, call).SaveIn(SingleFileRun.Begin(folder, job, saver.DrawsFigures), folder);
    }

    private int SaveIn(RunFolder? run, string folder) => run is null ? AtOnce(folder) : Finish(run, folder);

    private void WarnOfVersion(RunFolder run)
    {
        if (run.Manifest.Version != Output.Version)
        {
            call.Audience.Warning(
                $"Version {run.Manifest.Version} started this run; its results are kept, and version "
                    + $"{Output.Version} computes the rest. For any that have been corrected since, which "
                    + "docs/upgrading.md lists, give --out a new folder."
            );
        }
    }

    private int Finish(RunFolder run, string folder)
    {
        using IDisposable claim = run.Claim(Shard.Whole);
        WarnOfVersion(run);
        CheckNoJobs(run, folder);
        saver.Open(run.Location, Outdated.Nothing).CheckUsable();
        if (run.Pending(Shard.Whole).Length > 0)
            run.Summary.Mark(call.Settings.Text(Saver.Report));
        try
        {
            Work(run, Shard.Whole);
            return SumUp(run);
        }
        catch (OperationCanceledException)
        {
            call.Note($"What is done is kept in {folder}. Repeat the command to resume.");
            throw;
        }
    }

    private void CheckNoJobs(RunFolder run, string folder)
    {
        // Slurm has no part in a run that is complete.
        if (run.IsSummed)
            return;
        SlurmQueue queue = SlurmQueue.Of(run.Location);
        queue.CheckIdle(folder);
        if (!queue.IsInstalled)
        {
            call.Audience.Warning(
                $"{folder} was submitted to Slurm, which cannot be asked from here. Jobs that are still queued there "
                    + "will be turned away while this command works."
            );
        }
    }

    // A task's figures are saved before it counts as done. Returns the errors of those that failed.
    private string[] Work(RunFolder run, Shard shard)
    {
        ResultFolder saved = saver.Open(run.Location, Outdated.Nothing);
        var errors = new ConcurrentQueue<string>();
        void BeforeStoring(int task, TaskOutcome outcome)
        {
            JobTask done = job.Tasks[task];
            string parent = run.Manifest.Reusable is null ? ResultFiles.Join("figures", done.FileFolder) : "";
            saver.SaveFigures(outcome.Results, saved, ResultFiles.Join(parent, done.NetworkFolder));
            if (outcome.Error is not null)
                errors.Enqueue(outcome.Error);
        }
        run.Work(job, shard, Run, BeforeStoring);
        return [.. errors];
    }

    private int SumUp(RunFolder run)
    {
        SortedDictionary<int, TaskOutcome> outcomes = run.Read(withResults: true).ByTask;
        int missing = run.Manifest.Tasks - outcomes.Count;
        if (missing > 0)
        {
            throw new CoexistException(
                $"{run.Location}: {missing} of {run.Manifest.Tasks} tasks have not run, so there is no summary yet. "
                    + "Repeat the command to resume."
            );
        }

        // A summary from before the last tasks ran may have tables and figures that this one lacks.
        ResultFolder saved = saver.Open(run.Location, run.Summary.IsOwed ? Outdated.Summary : Outdated.Nothing);
        run.Summary.Mark(call.Settings.Text(Saver.Report));
        return Conclude([.. outcomes.Values], output =>
        {
            saver.Save(output, saved, OwedReport(run));
            run.Summary.Settle();
        });
    }

    private string? OwedReport(RunFolder run)
    {
        if (!run.Summary.IsReportBlocked)
            return run.Summary.Report;
        call.Audience.Warning(
            $"the report was not written, since another file has come to be at {run.Summary.Report}. "
                + "`coexist resume` with --report writes it where you say."
        );
        return null;
    }

    private int AtOnce(string? folder)
    {
        ResultFolder? saved = folder is null ? null : saver.Open(folder, Outdated.Everything);
        saved?.CheckUsable();
        var outcomes = new TaskOutcome[job.Tasks.Count];
        bool keepsFigures = call.Audience is IValueTaker && job.Tasks.Sum(task => task.Cost) <= MostCostWithFigures;
        void Keep(int task, TaskOutcome outcome)
        {
            outcomes[task] = outcome;
            if (outcomes.Length == 1)
                return;

            // A report of many networks shows no single network's figures, which can hold much memory.
            JobTask done = job.Tasks[task];
            if (saved is not null)
                saver.SaveFigures(outcome.Results, saved, done.NetworkFolder ?? done.FileFolder);
            if (keepsFigures)
                return;
            foreach (Result result in outcome.Results)
                result.DropFigures();
        }
        int[] all = Shard.Whole.Of(outcomes.Length);
        TaskRunner.Run(job, all, pending: all, Run, Keep);
        return Conclude(outcomes, output => saver.Save(output, saved));
    }

    private int Conclude(TaskOutcome[] outcomes, Action<Output> save)
    {
        string[] errors = [.. job.Problems, .. outcomes.Select(outcome => outcome.Error).OfType<string>()];
        Run.Progress?.Report(new("Summing up", Done: 0, Total: 1));
        Output summary = job.Summarise([.. outcomes.SelectMany(outcome => outcome.Results)], errors.Length);
        Output output = summary with { Style = saver.Style };

        // The results are saved even if they cannot be shown, as on a full disk or for a --table that they lack.
        try
        {
            new Presenter(call, output).Show();
        }
        finally
        {
            save(output);
        }
        foreach (string error in errors)
            call.Audience.Error(error);
        return ExitCode.After(errors.Length);
    }
}
