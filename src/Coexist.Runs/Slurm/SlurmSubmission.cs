using Coexist.Formats;

namespace Coexist.Runs.Slurm;

/// <summary>A run as a Slurm job array of shards, and a summary job that waits for it.</summary>
/// <param name="Folder">The run folder's full path.</param>
/// <param name="Shards">The number of shards that the tasks are dealt to.</param>
/// <param name="Pending">The tasks that are still to run. A shard without any is not queued.</param>
/// <param name="Options">The user's options for sbatch.</param>
internal sealed record SlurmSubmission(string Folder, int Shards, int[] Pending, SbatchOptions Options)
{
    /// <summary>Slurm's usual MaxArraySize allows indices up to 1000.</summary>
    public const int MostShards = 1000;

    private const string ShardScript = "shard.sh";
    private const string SummaryScript = "summary.sh";
    private const string Threads = "--threads \"${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}\"";

    // A job that is requeued adds to its log.
    private const string KeepLog = "--open-mode=append";

    private static readonly LogName ShardLog = new(
        "shard-%A_%a.log",
        "shard-${SLURM_ARRAY_JOB_ID}_${SLURM_ARRAY_TASK_ID}.log"
    );
    private static readonly LogName SummaryLog = new("summary-%j.log", "summary-${SLURM_JOB_ID}.log");

    public string[] ShardArguments { get; init; } = [];

    public string[] SummaryArguments { get; init; } = [];

    /// <summary>The shards that have work.</summary>
    public int[] Queued => [.. Pending.Select(task => task % Shards).Distinct().Order()];

    /// <summary>The same as sbatch takes them, such as "0-3,7".</summary>
    public string Indices
    {
        get
        {
            // Neighbours lie equally far from their places in the list.
            var stretches = Queued.Index().GroupBy(shard => shard.Item - shard.Index, shard => shard.Item);
            return string.Join(
                ',',
                stretches.Select(own => own.Count() == 1 ? $"{own.First()}" : $"{own.First()}-{own.Last()}")
            );
        }
    }

    public IEnumerable<(string Name, string Text)> Scripts =>
        Pending.Length > 0 ? [(ShardScript, ShardText), (SummaryScript, SummaryText)] : [(SummaryScript, SummaryText)];

    private string Home => SlurmQueue.Home(Folder);

    // Slurm drops every backslash from the path of a log, so there a script opens its log itself.
    private bool SlurmOpensLogs => !Home.Contains('\\');

    private string ShardText =>
        Script(
            ["--job-name=coexist", $"--array={Indices}{Options.Throttle}"],
            ShardLog,
            $"--shard \"$SLURM_ARRAY_TASK_ID/{Shards}\"",
            ShardArguments
        );

    private string SummaryText =>
        Script(
            ["--job-name=coexist-summary", "--kill-on-invalid-dep=yes"],
            SummaryLog,
            "--summary-only",
            SummaryArguments
        );

    /// <summary>Returns the ids of the array, if there is work for one, and of the summary.</summary>
    public (string? Array, string Summary) Submit()
    {
        foreach (var (name, text) in Scripts)
            AtomicFile.Write(Path.Combine(Home, name), writer => writer.Write(text));
        string? array = Pending.Length > 0 ? Batch(ShardScript, ShardLog, []) : null;

        // The summary runs however the shards end, and says what is missing.
        string[] order = array is null ? [] : [$"--dependency=afterany:{array}"];
        string[] waiting = Options.Waits ? ["--wait"] : [];
        try
        {
            return (array, Batch(SummaryScript, SummaryLog, [.. order, .. waiting]));
        }
        catch (CoexistException error) when (array is not null && !Options.Waits)
        {
            throw new CoexistException(
                $"{error.Message} Job array {array} is queued: when it has ended, `coexist resume` writes the summary.",
                error
            );
        }
    }

    private static string[] Program()
    {
        string host = Environment.ProcessPath ?? "coexist";
        bool isRunByDotnet = Path.GetFileNameWithoutExtension(host) == "dotnet";
        return isRunByDotnet ? [host, Environment.GetCommandLineArgs()[0]] : [host];
    }

    // Users' text appears only inside single quotes in a script, and as whole arguments to sbatch.
    private string Script(string[] directives, LogName log, string role, string[] arguments)
    {
        string[] command =
        [
            "exec",
            .. Program().Select(Shell.Quote),
            "resume",
            Shell.Quote(Folder),
            role,
            Threads,
            .. arguments.Select(Shell.Quote),
        ];
        string[] redirection = SlurmOpensLogs ? [] : [$"exec >>{Shell.Quote(Home)}/\"{log.InShell}\" 2>&1"];
        string[] lines =
        [
            "#!/bin/sh",
            .. directives.Append(KeepLog).Select(directive => $"#SBATCH {directive}"),
            .. redirection,
            string.Join(' ', command),
        ];
        return string.Join('\n', lines) + "\n";
    }

    private string Batch(string script, LogName log, string[] own)
    {
        string path = Path.Combine(Home, script);
        string pattern = Path.Combine(Home.Replace("%", "%%", StringComparison.Ordinal), log.InSlurm);
        string output = $"--output={(SlurmOpensLogs ? pattern : "/dev/null")}";
        Reply reply = Shell.Call("sbatch", ["--parsable", output, .. Options.Shared, .. own, path]);

        // A site's own sbatch may print more than the id, or nothing.
        string? job = reply.Lines.LastOrDefault(line => SlurmQueue.IsId(line.Split(';')[0]));
        if (job is null && reply.HasSucceeded)
            job = SlurmQueue.IdOfScript(path);
        if (job is null)
            throw NoJob(script, reply);

        SlurmQueue.Remember(Folder, job);
        if (!reply.HasSucceeded)
            throw new CoexistException($"Slurm job {job} failed. Its log is in {Home}.");
        return job.Split(';')[0];
    }

    private CoexistException NoJob(string script, Reply reply)
    {
        if (reply.HasSucceeded)
        {
            return new(
                $"sbatch gave no job id for {script}, so the run cannot follow it. "
                    + "Look for the job with squeue and cancel it, and check --sbatch."
            );
        }
        return new(
            $"sbatch did not take {script}: {reply.Complaint}. The scripts are in {Home}. "
                + "Run this on a Slurm login node, and check --sbatch."
        );
    }

    /// <summary>The name of a job's log, with its ids as Slurm fills them in and as a shell does.</summary>
    private sealed record LogName(string InSlurm, string InShell);
}
