namespace Coexist.Runs.Slurm;

/// <summary>What Slurm says of the jobs that were submitted for a run.</summary>
/// <param name="Jobs">Those that are still queued or running.</param>
/// <param name="Complaint">Why Slurm gave no answer, in which case there may be others; null if it gave one.</param>
/// <param name="IsInstalled">False where this machine has no Slurm to ask.</param>
internal sealed record SlurmQueue(QueuedJob[] Jobs, string? Complaint = null, bool IsInstalled = true)
{
    // How squeue answers for a single job that ended long enough ago to be forgotten.
    private const string Forgotten = "Invalid job id";

    public static SlurmQueue Empty { get; } = new([]);

    /// <summary>Where a run keeps its scripts, job ids and logs.</summary>
    public static string Home(string runFolder) => Path.Combine(runFolder, "slurm");

    /// <param name="runFolder">The run.</param>
    /// <param name="job">As sbatch names it: the id, with ";" and its cluster if that is another.</param>
    public static void Remember(string runFolder, string job) => File.AppendAllText(IdFile(runFolder), job + "\n");

    public static SlurmQueue Of(string runFolder)
    {
        string path = IdFile(runFolder);
        IEnumerable<string[]> jobs = File.Exists(path) ? File.ReadLines(path).Select(line => line.Split(';')) : [];
        SlurmQueue[] answers =
        [
            .. from job in jobs
            where IsId(job[0])
            group job[0] by job.ElementAtOrDefault(1) into ids
            select Ask(ids, cluster: ids.Key),
        ];
        SlurmQueue failed = answers.FirstOrDefault(answer => answer.Complaint is not null) ?? Empty;
        return failed with { Jobs = [.. answers.SelectMany(answer => answer.Jobs)] };
    }

    /// <summary>The id of the latest queued job that runs a script; null if there is none.</summary>
    public static string? IdOfScript(string script)
    {
        Reply reply = Shell.Call("squeue", ["--noheader", "--all", "--format=%F %o"]);
        return reply
            .Lines.Select(line => line.Split(' ', 2))
            .Where(words => words is [var id, var command] && IsId(id) && command == script)
            .Select(words => words[0])
            .MaxBy(long.Parse);
    }

    public static bool IsId(string text) => text.Length > 0 && text.All(char.IsAsciiDigit);

    /// <summary>Fails unless the run is free to be worked on or submitted.</summary>
    public void CheckIdle(string runFolder)
    {
        if (Jobs.Length > 0)
        {
            string[] ids = [.. Jobs.Select(job => job.Id.Split('_')[0]).Distinct()];
            throw new CoexistException(
                $"{runFolder}: this run already has jobs queued or running in Slurm, so nothing more was started. "
                    + $"Follow them with `coexist status`, or end them with `scancel {string.Join(' ', ids)}`."
            );
        }
        if (Complaint is not null && IsInstalled)
        {
            throw new CoexistException(
                $"{runFolder}: Slurm cannot say whether this run's jobs are still queued ({Complaint}), so nothing "
                    + $"was started. Try again later. If you know that they have ended, delete {IdFile(runFolder)}."
            );
        }
    }

    private static SlurmQueue Ask(IEnumerable<string> ids, string? cluster)
    {
        string[] elsewhere = cluster is null ? [] : [$"--clusters={cluster}"];
        Reply reply = Shell.Call(
            "squeue",
            ["--noheader", "--format=%i %T", $"--jobs={string.Join(',', ids)}", .. elsewhere]
        );
        if (!reply.HasSucceeded && !reply.Complaint.Contains(Forgotten, StringComparison.Ordinal))
            return new([], reply.Complaint, reply.WasFound);

        // The listing of another cluster has a heading.
        IEnumerable<string[]> rows = reply
            .Lines.Where(line => char.IsAsciiDigit(line[0]))
            .Select(line => line.Split(' '));
        return new([.. rows.Select(words => new QueuedJob(words[0], words[^1]))]);
    }

    private static string IdFile(string runFolder) => Path.Combine(Home(runFolder), "jobs.txt");
}
