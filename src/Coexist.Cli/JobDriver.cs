namespace Coexist.Cli;

/// <summary>
/// Carries a job out as the options ask: at once, in a run folder, through Slurm, or only as an estimate.
/// </summary>
internal sealed class JobDriver(Job job, Invocation call)
{
    private static readonly Setting<int> Shards = Setting.Count(
        "slurm",
        "Submit the run to Slurm as a job array of this many shards and a summary job. Needs --out.",
        null,
        1,
        Slurm.MostShards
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

    private readonly Presenter presenter = new(call, job.Destination);

    public static Setting[] Settings => [.. Presenter.Settings, Shards, Sbatch, DryRun];

    private Execution Run => call.Run with { Seed = (long)job.Settings.Get(Analysis.Seed) };

    public int Start(string? folder)
    {
        if (call.Settings.Has(Shards) ? folder is null : call.Settings.Has(Sbatch))
        {
            throw new UsageException(
                "--sbatch needs --slurm, and --slurm needs a run folder that the nodes can reach, given with --out."
            );
        }
        call.Note(job.Inputs.Notes);
        if (call.Settings.Get(DryRun))
            return Estimate(folder);
        presenter.CheckReport();
        if (
            folder is null
            || !(job.IsStudy || job.Inputs.AreMany || call.Settings.Has(Shards) || RunFolder.IsAt(folder))
        )
        {
            return AtOnce(folder);
        }
        RunFolder run = RunFolder.Start(folder, job);
        if (run.Manifest.Version != Output.Version)
        {
            call.Note([
                $"Version {run.Manifest.Version} started this run; its results are kept, and version "
                    + $"{Output.Version} computes the rest.",
            ]);
        }
        if (call.Settings.Has(Shards))
        {
            var (array, summary) = Cluster(folder).Submit();
            using TextWriter writer = Presenter.StandardOutput();
            writer.WriteLine(
                $"Submitted job array {array} and summary job {summary}. Follow them with: "
                    + $"coexist status {Readable.Safe(Slurm.Quote(folder))}"
            );
            return Program.Done;
        }
        Work(run, Shard.Whole);
        return Summarise(run);
    }

    /// <summary>Runs a shard's pending tasks. A file's figures are saved before its task counts as done.</summary>
    public int Work(RunFolder run, Shard shard)
    {
        string[] names = Destination.FileNames(
            job.Inputs.Files.Select(file => Path.GetFileNameWithoutExtension(file.Name))
        );
        int failed = 0;
        run.Work(job, shard, Run, outcome =>
        {
            if (!job.IsStudy)
                presenter.SaveFigures(outcome.Results, Path.Combine(run.Location, "figures", names[outcome.Task]));
            if (outcome.Error is null || shard == Shard.Whole)
                return;
            Messages.Error(outcome.Error);
            Interlocked.Increment(ref failed);
        });
        return failed > 0 ? Program.Failed : Program.Done;
    }

    public int Summarise(RunFolder run)
    {
        SortedDictionary<int, TaskOutcome> outcomes = run.Read(true).Outcomes;
        return outcomes.Count >= job.Tasks.Count
            ? Conclude([.. outcomes.Values], run.Location)
            : throw new CoexistException(
                $"{run.Location}: {job.Tasks.Count - outcomes.Count} of {job.Tasks.Count} tasks have not run, so "
                    + "there is no summary yet. Repeat the command to resume."
            );
    }

    private int AtOnce(string? folder)
    {
        if (folder is not null)
            Destination.Probe(folder);
        var outcomes = new TaskOutcome[job.Tasks.Count];
        TaskRunner.Run(job, Enumerable.Range(0, outcomes.Length), Run, outcome =>
        {
            // Figures of single networks are shown only for one file, and can hold much memory.
            foreach (Result result in outcome.Results.Where(_ => outcomes.Length > 1))
                result.Figures.Clear();
            outcomes[outcome.Task] = outcome;
        });
        return Conclude(outcomes, folder);
    }

    private int Conclude(TaskOutcome[] outcomes, string? folder)
    {
        string[] errors = [.. job.Problems, .. outcomes.Select(outcome => outcome.Error).OfType<string>()];
        Output output = job.Summarise([.. outcomes.SelectMany(outcome => outcome.Results)]);
        if (job.IsStudy && errors.Length > 0)
        {
            output
                .Results[0]
                .Note(
                    $"{Wording.Count(errors.Length, "file or task", "files or tasks")} failed, and the "
                        + "summary is without them."
                );
        }
        presenter.Present(output, folder);
        foreach (string error in errors)
            Messages.Error(error);
        return errors.Length > 0 ? Program.Failed : Program.Done;
    }

    private int Estimate(string? folder)
    {
        int[] pending = (folder is null ? null : RunFolder.Find(folder, job))?.Pending(Shard.Whole)
            ?? [.. Enumerable.Range(0, job.Tasks.Count)];
        var (seconds, timed) = TaskRunner.Estimate(job, pending, Run);
        int workers = call.Settings.Optional(Shards) ?? Run.Threads;
        using TextWriter writer = Presenter.StandardOutput();
        writer.WriteLine($"{Wording.Count(job.Tasks.Count, "task")}, {pending.Length} of them still to run.");
        writer.WriteLine(
            $"Estimate: {(timed == 0 && seconds > 0 ? "more than" : "about")} {Readable.Duration(seconds)} on one "
                + $"thread, or {Readable.Duration(seconds / workers)} on {workers}, from timing "
                + $"{Wording.Count(timed, "task")} here."
        );
        foreach (var (name, text) in call.Settings.Has(Shards) ? Cluster(folder ?? "").Scripts : [])
            writer.Write($"\n# slurm/{name}\n{string.Join('\n', text.Split('\n').Select(Readable.Safe))}");
        return Program.Done;
    }

    private Slurm Cluster(string folder)
    {
        string[] shared = call.Settings.Get(Presenter.NoFigures) ? ["--no-figures"] : [];
        return new(
            Path.GetFullPath(folder),
            call.Settings.Get(Shards),
            [.. Slurm.Words(call.Settings.Text(Sbatch) ?? "")],
            shared,
            call.Settings.Text(Presenter.Report) is { } report
                ? [.. shared, "--report", Path.GetFullPath(report)]
                : shared
        );
    }
}
