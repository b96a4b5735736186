using Coexist.Analyses.Options;
using Coexist.Cli.Parsing;
using Coexist.Results.Model;
using Coexist.Results.Views;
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

    private static readonly Setting<int> Shards = Setting.Count(
        "slurm",
        "Submit the run to Slurm as a job array of this many shards and a summary job. Needs --out.",
        null,
        1,
        SlurmSubmission.MostShards
    );
    private static readonly Setting<string> Sbatch = Setting.Text(
        "sbatch",
        "OPTIONS",
        "Options for sbatch, as one text: --sbatch=\"--time=2:00:00 --cpus-per-task=4\"."
    );
    private static readonly Setting<bool> DryRun = Setting.Flag(
        "dry-run",
        "Print the number of tasks, a measured estimate of the time and any job scripts, and change nothing."
    );

    private readonly Saver saver = new(call, job);

    public static Setting[] OwnSettings => [Shards, Sbatch, DryRun];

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

    private bool UsesSlurm => call.Settings.Has(Shards);

    /// <param name="folder">Where the results go, if they are saved.</param>
    /// <param name="isOneFile">
    /// Whether the job is an analysis of a single file, whose folder need not be a run folder.
    /// </param>
    public int Start(string? folder, bool isOneFile = false)
    {
        if (call.Settings.Has(Sbatch) && !UsesSlurm)
            throw new UsageException("--sbatch needs --slurm, with the number of shards.");
        if (UsesSlurm && folder is null)
            throw new UsageException("--slurm needs a run folder that the nodes can reach, given with --out.");
        if (UsesSlurm && call.Caller.HoldsData)
            throw new UsageException(
                "--slurm needs files that the nodes can read. Save the data, and give their paths."
            );
        call.Note(job.Inputs.Notes);
        (call.Audience as IValueTaker)?.TakeSources([.. job.Inputs.Paths, .. job.OptionFiles]);
        if (call.Settings.Get(DryRun))
            return Estimate(folder);
        saver.CheckReport();
        OutputChecks.WarnIfNothingIsDrawn(call, folder, areMany: job.Tasks.Count > 1);
        if (folder is null)
            return AtOnce(null);

        RunFolder? run =
            isOneFile && !UsesSlurm
                ? SingleFileRun.Open(folder, job, saver.DrawsFigures, call)
                : RunFolder.Start(folder, job);
        if (run is null)
            return AtOnce(folder);
        if (run.Manifest.Version != Output.Version)
        {
            call.Note(
                $"Version {run.Manifest.Version} started this run; its results are kept, and version "
                    + $"{Output.Version} computes the rest."
            );
        }
        if (UsesSlurm)
            return Submit(folder);
        try
        {
            Work(run, Shard.Whole);
        }
        catch (OperationCanceledException)
        {
            call.Note($"What is done is kept in {folder}. Repeat the command to resume.");
            throw;
        }
        return Summarise(run);
    }

    /// <summary>Runs a shard's pending tasks. A task's figures are saved before it counts as done.</summary>
    public int Work(RunFolder run, Shard shard)
    {
        int failures = 0;
        void Finish(int task, TaskOutcome outcome)
        {
            JobTask done = job.Tasks[task];
            string parent = run.Manifest.Reusable is null ? Path.Combine("figures", done.FileFolder) : "";
            saver.SaveFigures(outcome.Results, Path.Combine(run.Location, parent, done.NetworkFolder ?? ""));

            // A whole run tells its errors with its summary.
            if (outcome.Error is null || shard == Shard.Whole)
                return;
            call.Audience.Error(outcome.Error);
            Interlocked.Increment(ref failures);
        }
        run.Work(job, shard, Run, Finish);
        return ExitCode.After(failures);
    }

    public int Summarise(RunFolder run)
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
        return Conclude([.. outcomes.Values], run.Location);
    }

    private int AtOnce(string? folder)
    {
        if (folder is not null)
            Destination.Probe(folder);
        var outcomes = new TaskOutcome[job.Tasks.Count];
        bool keepsFigures = call.Audience is IValueTaker && job.Tasks.Sum(task => task.Cost) <= MostCostWithFigures;
        void Finish(int task, TaskOutcome outcome)
        {
            outcomes[task] = outcome;
            if (outcomes.Length == 1)
                return;

            // A report of many networks shows no single network's figures, which can hold much memory.
            JobTask done = job.Tasks[task];
            if (folder is not null)
                saver.SaveFigures(outcome.Results, Path.Combine(folder, done.NetworkFolder ?? done.FileFolder));
            if (keepsFigures)
                return;
            foreach (Result result in outcome.Results)
                result.DropFigures();
        }
        int[] all = Shard.Whole.Of(outcomes.Length);
        TaskRunner.Run(job, all, pending: all, Run, Finish);
        return Conclude(outcomes, folder);
    }

    private int Conclude(TaskOutcome[] outcomes, string? folder)
    {
        string[] errors = [.. job.Problems, .. outcomes.Select(outcome => outcome.Error).OfType<string>()];
        Run.Progress?.Report(new("Summing up", Done: 0, Total: 1));
        Output output = job.Summarise([.. outcomes.SelectMany(outcome => outcome.Results)], errors.Length);

        // A table that these options do not give is refused only once all else is saved.
        var shown = new Presenter(call, output with { Style = saver.Style });
        if (shown.LacksTable)
        {
            saver.Save(output, folder);
            shown.Show();
        }
        else
        {
            shown.Show();
            saver.Save(output, folder);
        }
        foreach (string error in errors)
            call.Audience.Error(error);
        return ExitCode.After(errors.Length);
    }

    private int Submit(string folder)
    {
        var (array, summary) = Submission(folder).Submit();
        string status = $"coexist status {Readable.Safe(Shell.Quote(folder))}";
        using TextWriter writer = call.Audience.OpenOutput();
        writer.WriteLine($"Submitted job array {array} and summary job {summary}. Follow them with: {status}");
        return ExitCode.Done;
    }

    private int Estimate(string? folder)
    {
        RunFolder? started = folder is null ? null : RunFolder.Find(folder, job);
        int[] pending = started?.Pending(Shard.Whole) ?? Shard.Whole.Of(job.Tasks.Count);
        var (seconds, timed) = TaskRunner.Estimate(job, pending, Run);
        int workers = call.Settings.Optional(Shards) ?? Run.Threads;
        string bound = timed == 0 && seconds > 0 ? "more than" : "about";
        string alone = $"{Readable.Duration(seconds)} on one thread";
        string together = $"{Readable.Duration(seconds / workers)} on {workers}";

        using TextWriter writer = call.Audience.OpenOutput();
        writer.WriteLine($"{Wording.Count(job.Tasks.Count, "task")}, {pending.Length} of them still to run.");
        writer.WriteLine($"Estimate: {bound} {alone}, or {together}, from timing {Wording.Count(timed, "task")} here.");
        if (UsesSlurm && folder is not null)
        {
            foreach (var (name, text) in Submission(folder).Scripts)
                writer.Write($"\n# slurm/{name}\n{string.Join('\n', text.Split('\n').Select(Readable.Safe))}");
        }
        return ExitCode.Done;
    }

    private SlurmSubmission Submission(string folder)
    {
        string Spelled(Setting setting) => $"--{setting.Name}={call.Settings.Text(setting)}";
        string[] figures = saver.DrawsFigures ? [] : ["--no-figures"];
        string[] report = call.Settings.Text(Saver.Report) is { } page ? ["--report", Path.GetFullPath(page)] : [];
        return new(Path.GetFullPath(folder), call.Settings.Get(Shards))
        {
            SbatchOptions = [.. Shell.Words(call.Settings.Text(Sbatch) ?? "")],
            ShardArguments = figures,
            SummaryArguments = [.. figures, .. report, .. FigureSettings.All.Where(call.Settings.Has).Select(Spelled)],
        };
    }
}
