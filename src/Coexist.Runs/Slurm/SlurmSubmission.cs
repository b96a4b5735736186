using Coexist.Formats;

namespace Coexist.Runs.Slurm;

/// <summary>A run as a Slurm job array of shards, and a summary job that waits for it.</summary>
/// <param name="Folder">The run folder's full path.</param>
/// <param name="Shards">The size of the array.</param>
internal sealed record SlurmSubmission(string Folder, int Shards)
{
    /// <summary>Slurm's usual MaxArraySize allows indices up to 1000.</summary>
    public const int MostShards = 1000;

    private const string ShardScript = "shard.sh";
    private const string SummaryScript = "summary.sh";
    private const string Threads = "--threads \"${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}\"";

    public string[] SbatchOptions { get; init; } = [];

    public string[] ShardArguments { get; init; } = [];

    public string[] SummaryArguments { get; init; } = [];

    // Users' text appears only inside single quotes in a script, and as whole arguments to sbatch.
    public (string Name, string Text)[] Scripts =>
        [
            (
                ShardScript,
                Script(
                    ["--job-name=coexist", $"--array=0-{Shards - 1}"],
                    $"--shard \"$SLURM_ARRAY_TASK_ID/{Shards}\"",
                    ShardArguments
                )
            ),
            (
                SummaryScript,
                Script(["--job-name=coexist-summary", "--kill-on-invalid-dep=yes"], "--summary-only", SummaryArguments)
            ),
        ];

    private string Home => SlurmQueue.Home(Folder);

    /// <summary>Returns the ids of the array and of the summary.</summary>
    public (string Array, string Summary) Submit()
    {
        foreach (var (name, text) in Scripts)
            AtomicFile.Write(Path.Combine(Home, name), writer => writer.Write(text));
        string array = Batch(ShardScript, "shard-%A_%a.log");

        // The summary runs however the shards end, and says what is missing.
        string summary = Batch(SummaryScript, "summary-%j.log", $"--dependency=afterany:{array}");
        return (array, summary);
    }

    private string Batch(string script, string log, params string[] more)
    {
        string logPattern = Path.Combine(Home.Replace("%", "%%", StringComparison.Ordinal), log);
        var (code, reply) = Shell.Call(
            "sbatch",
            ["--parsable", $"--output={logPattern}", .. SbatchOptions, .. more, Path.Combine(Home, script)]
        );
        if (code != 0)
        {
            string complaint = reply.Trim().ReplaceLineEndings(" ");
            throw new CoexistException(
                $"sbatch did not take {script}: {complaint} The scripts are in {Home}. "
                    + "Run this on a Slurm login node, and check --sbatch."
            );
        }

        string id = reply.Trim().Split(';')[0];
        SlurmQueue.Remember(Folder, id);
        return id;
    }

    private string Script(string[] directives, string role, string[] arguments)
    {
        string host = Environment.ProcessPath ?? "coexist";
        string[] program =
            Path.GetFileNameWithoutExtension(host) == "dotnet" ? [host, Environment.GetCommandLineArgs()[0]] : [host];
        string[] command =
        [
            "exec",
            .. program.Select(Shell.Quote),
            "resume",
            Shell.Quote(Folder),
            role,
            Threads,
            .. arguments.Select(Shell.Quote),
        ];
        string[] lines =
        [
            "#!/bin/sh",
            .. directives.Select(directive => $"#SBATCH {directive}"),
            string.Join(' ', command),
        ];
        return string.Join('\n', lines) + "\n";
    }
}
