using Coexist.Analyses.Options;
using Coexist.Cli.Parsing;
using Coexist.Results.Views;
using Coexist.Runs.Folders;
using Coexist.Runs.Jobs;
using Coexist.Runs.Slurm;

namespace Coexist.Cli.Jobs;

/// <summary>Hands a job's run to Slurm, as --slurm and --sbatch ask.</summary>
internal sealed class SlurmLaunch(Job job, Invocation call)
{
    public static readonly Setting<int> Shards = Setting.Count(
        "slurm",
        "Submit the run to Slurm as a job array of at most this many shards and a summary job. Needs --out.",
        null,
        1,
        SlurmSubmission.MostShards
    );
    public static readonly Setting<string> Sbatch = Setting.Text(
        "sbatch",
        "OPTIONS",
        "Options for sbatch, as one text: --sbatch=\"--time=2:00:00 --cpus-per-task=4\"."
    );

    private readonly SbatchOptions options = new(call.Settings.Text(Sbatch) ?? "");

    /// <summary>Null if the command does not ask for Slurm.</summary>
    public static SlurmLaunch? IfAsked(Job job, Invocation call, string? folder)
    {
        bool isAsked = call.Settings.Has(Shards);
        if (!isAsked && call.Settings.Has(Sbatch))
            throw new UsageException("--sbatch needs --slurm, with the number of shards.");
        if (!isAsked)
            return null;
        if (folder is null)
            throw new UsageException("--slurm needs a run folder that the nodes can reach, given with --out.");
        if (call.Caller.HoldsData)
            throw new UsageException(
                "--slurm needs files that the nodes can read. Save the data, and give their paths."
            );
        return new(job, call);
    }

    /// <param name="run">The run.</param>
    /// <param name="folder">Its folder as the user named it.</param>
    public int Submit(RunFolder run, string folder)
    {
        using IDisposable claim = run.ClaimSubmission();
        SlurmQueue.Of(run.Location).CheckIdle(folder);
        SlurmSubmission submission = Plan(folder, run.Pending(Shard.Whole));
        run.Summary.Mark(call.Settings.Text(Saver.Report));
        var (array, summary) = submission.Submit();

        string jobs = array is null ? $"summary job {summary}" : $"job array {array} and summary job {summary}";
        string status = $"coexist status {Readable.Safe(Shell.Quote(folder))}";
        using TextWriter writer = call.Audience.OpenOutput();
        writer.WriteLine($"Submitted {jobs}. Follow the run with: {status}");
        return ExitCode.Done;
    }

    public SlurmSubmission Plan(string folder, int[] pending)
    {
        string Spelled(Setting setting) => $"--{setting.Name}={call.Settings.Text(setting)}";
        string[] figures = call.Settings.Get(Saver.NoFigures) ? ["--no-figures"] : [];
        string[] report = call.Settings.Text(Saver.Report) is { } page ? ["--report", Path.GetFullPath(page)] : [];
        int asked = call.Settings.Get(Shards);
        var submission = new SlurmSubmission(
            Path.GetFullPath(folder),
            Math.Clamp(job.Tasks.Count, 1, asked),
            pending,
            options
        )
        {
            ShardArguments = figures,
            SummaryArguments = [.. figures, .. report, .. FigureSettings.All.Where(call.Settings.Has).Select(Spelled)],
        };

        if (pending.Length == 0)
            call.Note("Every task is done, so there is only the summary job.");
        else if (submission.Queued.Length < asked)
        {
            string work = Wording.Count(pending.Length, "task is", "tasks are");
            call.Note($"Only {submission.Queued.Length} of the {asked} shards have work, since {work} still to run.");
        }
        if (options.Indices != "" && options.Indices != $"0-{asked - 1}")
            call.Audience.Warning("the indices of --array in --sbatch are not used, since --slurm sets the shards.");
        return submission;
    }
}
