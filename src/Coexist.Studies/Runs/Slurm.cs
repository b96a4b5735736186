using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using Coexist.Formats;

namespace Coexist.Studies;

/// <summary>A run as a Slurm job array of shards, and a summary job that waits for it.</summary>
/// <param name="folder">The run folder's full path.</param>
/// <param name="shards">The size of the array.</param>
/// <param name="options">Options for sbatch.</param>
/// <param name="shardArguments">Further arguments for each shard.</param>
/// <param name="summaryArguments">Further arguments for the summary.</param>
internal sealed class Slurm(
    string folder,
    int shards,
    string[] options,
    string[] shardArguments,
    string[] summaryArguments
)
{
    /// <summary>Slurm's usual MaxArraySize allows indices up to 1000.</summary>
    public const int MostShards = 1000;

    private const string Threads = "--threads \"${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}\"";

    // Users' text appears only inside single quotes in a script, and as whole arguments to sbatch.
    public (string Name, string Text)[] Scripts =>
        [
            (
                "shard.sh",
                Script(
                    $"#SBATCH --job-name=coexist\n#SBATCH --array=0-{shards - 1}\n",
                    $"--shard \"$SLURM_ARRAY_TASK_ID/{shards}\"",
                    shardArguments
                )
            ),
            (
                "summary.sh",
                Script(
                    "#SBATCH --job-name=coexist-summary\n#SBATCH --kill-on-invalid-dep=yes\n",
                    "--summary-only",
                    summaryArguments
                )
            ),
        ];

    public static string Quote(string text) => $"'{text.Replace("'", "'\\''", StringComparison.Ordinal)}'";

    /// <summary>Splits at blanks outside quotes, as a shell would, and expands nothing.</summary>
    public static IEnumerable<string> Words(string text)
    {
        var word = new StringBuilder();
        char open = '\0';
        foreach (char letter in text + " ")
        {
            if (letter == open || (open == '\0' && letter is '"' or '\''))
                open = open == '\0' ? letter : '\0';
            else if (open != '\0' || !char.IsWhiteSpace(letter))
                word.Append(letter);
            else if (word.Length > 0)
            {
                yield return word.ToString();
                word.Clear();
            }
        }
        if (open != '\0')
            throw new UsageException("--sbatch has a quote that is never closed.");
    }

    /// <summary>The id and state of each of the run's jobs that Slurm still has queued or running.</summary>
    public static string[][] Queue(RunFolder run)
    {
        string path = Path.Combine(run.Location, "slurm", "jobs.txt");
        string[] ids = File.Exists(path)
            ? [.. File.ReadLines(path).Where(id => id.Length > 0 && id.All(char.IsAsciiDigit))]
            : [];
        return
            ids.Length > 0
            && Call("squeue", ["--noheader", "--format=%i %T", $"--jobs={string.Join(',', ids)}"]) is (0, var listing)
            ? [.. listing.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(' '))]
            : [];
    }

    /// <summary>Returns the ids of the array and of the summary.</summary>
    public (string Array, string Summary) Submit()
    {
        string home = Path.Combine(folder, "slurm");
        foreach (var (name, text) in Scripts)
            AtomicFile.Write(Path.Combine(home, name), writer => writer.Write(text));
        string Batch(string script, string log, params string[] more)
        {
            var (code, reply) = Call(
                "sbatch",
                [
                    "--parsable",
                    $"--output={Path.Combine(home.Replace("%", "%%", StringComparison.Ordinal), log)}",
                    .. options,
                    .. more,
                    Path.Combine(home, script),
                ]
            );
            string id =
                code == 0
                    ? reply.Trim().Split(';')[0]
                    : throw new CoexistException(
                        $"sbatch did not take {script}: {reply.Trim().ReplaceLineEndings(" ")} The scripts are in "
                            + $"{home}. Run this on a Slurm login node, and check --sbatch."
                    );
            File.AppendAllText(Path.Combine(home, "jobs.txt"), id + "\n");
            return id;
        }
        string array = Batch("shard.sh", "shard-%A_%a.log");

        // The summary runs however the shards end, and says what is missing.
        return (array, Batch("summary.sh", "summary-%j.log", $"--dependency=afterany:{array}"));
    }

    private static (int Code, string Reply) Call(string program, string[] arguments)
    {
        try
        {
            using Process process = Process.Start(
                new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
            ) ?? throw new Win32Exception();
            Task<string> complaint = process.StandardError.ReadToEndAsync();
            string reply = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return (process.ExitCode, process.ExitCode == 0 ? reply : complaint.Result);
        }
        catch (Win32Exception)
        {
            return (127, $"there is no {program} on this machine.");
        }
    }

    private string Script(string directives, string role, string[] arguments)
    {
        string host = Environment.ProcessPath ?? "coexist";
        string[] command =
            Path.GetFileNameWithoutExtension(host) == "dotnet" ? [host, Environment.GetCommandLineArgs()[0]] : [host];
        return $"#!/bin/sh\n{directives}exec {string.Join(' ', command.Select(Quote))} resume {Quote(folder)} {role} "
            + $"{Threads}{string.Concat(arguments.Select(argument => " " + Quote(argument)))}\n";
    }
}
