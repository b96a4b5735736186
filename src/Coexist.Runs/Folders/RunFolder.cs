using Coexist.Formats;
using Coexist.Results.Saving;
using Coexist.Runs.Jobs;

namespace Coexist.Runs.Folders;

/// <summary>A folder that holds one job: its manifest, the outcomes of its tasks, and its final tables.</summary>
internal sealed class RunFolder
{
    private const string ManifestName = "manifest.json";
    private const string TaskFolderName = "tasks";
    private const string LockFolderName = "locks";

    private RunFolder(string path)
    {
        Location = Path.GetFullPath(path);
        Manifest = Manifest.Read(Path.Combine(path, ManifestName));
        Locks = new(Path.Combine(Location, LockFolderName));
        Summary = new(Location);
    }

    public string Location { get; }

    public Manifest Manifest { get; }

    public RunLocks Locks { get; }

    public OwedSummary Summary { get; }

    /// <summary>Whether its tables, figures and report have been written since a task last ran.</summary>
    public bool IsSummed => !Summary.IsOwed && File.Exists(Path.Combine(Location, ResultFolder.RecordsFile));

    private string TaskFolder => Path.Combine(Location, TaskFolderName);

    public static bool IsAt(string path) => File.Exists(Path.Combine(path, ManifestName));

    /// <summary>Whether the folder is absent or empty.</summary>
    public static bool IsVacant(string path) => Contents(path).Length == 0;

    public static RunFolder? TryOpen(string? path) => path is not null && IsAt(path) ? new(path) : null;

    public static RunFolder Open(string path) =>
        TryOpen(path)
        ?? throw new CoexistException(
            $"{path}: this is not a run folder, as it has no {ManifestName}. Give the folder that --out named."
        );

    /// <summary>
    /// The job's run at this place, if it has been started. A folder that holds anything else is refused.
    /// </summary>
    public static RunFolder? Find(string path, Job job)
    {
        // The listing comes first, so that a manifest that another process writes meanwhile is not taken for a foreign
        // file.
        string[] held = Contents(path);
        if (TryOpen(path) is not { } folder)
        {
            if (held.Length > 0)
            {
                throw new CoexistException(
                    $"{path}: this folder holds {Wording.List(held, 3)}, and is not a run folder. "
                        + "Give --out a new or empty folder."
                );
            }
            return null;
        }

        if (RunDifferences.LostInputs(folder.Manifest, job) is [_, ..] lost)
        {
            throw new CoexistException(
                $"{path}: this run needs {Wording.List(lost)}, which cannot be found or read. "
                    + "Put that back, or repeat the command with the place where its inputs are now."
            );
        }
        string[] differences = RunDifferences.Between(folder.Manifest, job, path);
        if (differences.Length > 0)
        {
            throw new CoexistException(
                $"{path}: this folder holds another run: {string.Join("; ", differences)}. "
                    + "Repeat that run's command to resume it, or give --out a new folder."
            );
        }
        return folder;
    }

    /// <summary>Starts the job's run in a vacant folder, or opens it where it was started.</summary>
    public static RunFolder Start(string path, Job job)
    {
        if (job.Inputs.Files.Any(file => file.IsStandardInput))
            throw new UsageException("A run folder cannot resume from standard input. Save it to a file first.");
        if (Find(path, job) is not { } started)
            return Create(path, job, null);
        started.FollowInputs(job);
        return started;
    }

    /// <summary>
    /// Of two processes that start one folder at once, one writes the manifest and both are checked against it.
    /// </summary>
    public static RunFolder Create(string path, Job job, Reuse? reuse)
    {
        Manifest manifest = Manifest.Of(job, path) with { Reusable = reuse };
        if (!IsAt(path))
            new ResultFolder(path, job.Destination, Outdated.Everything).Clear();
        AtomicFile.WriteStream(Path.Combine(path, ManifestName), manifest.Write, once: true);
        return Find(path, job) ?? Open(path);
    }

    public StoredOutcomes Read(bool withResults) => TaskLog.ReadAll(TaskFolder, withResults);

    /// <summary>The tasks that have not succeeded yet.</summary>
    public int[] Pending(Shard shard)
    {
        StoredOutcomes stored = Read(withResults: false);
        return Array.FindAll(shard.Of(Manifest.Tasks), task => !stored.HasSucceeded(task));
    }

    /// <summary>Keeps other processes off a shard's tasks. The summary belongs to the whole run's shard.</summary>
    public IDisposable Claim(Shard shard) => Locks.TryClaim(shard) ?? throw Busy();

    /// <summary>Keeps others from submitting the run too. No process may be at work on it.</summary>
    public IDisposable ClaimSubmission() =>
        (Locks.CountHeld() == 0 ? Locks.TryClaimSubmission() : null) ?? throw Busy();

    /// <summary>
    /// Runs the pending tasks of a shard that has been claimed. <paramref name="beforeStoring"/> may write what belongs
    /// to a task.
    /// </summary>
    public void Work(Job job, Shard shard, Execution run, Action<int, TaskOutcome> beforeStoring)
    {
        int[] pending = Pending(shard);
        if (pending.Length > 0)
            Summary.Mark();
        using var log = new TaskLog(TaskFolder);
        void Finish(int task, TaskOutcome outcome)
        {
            beforeStoring(task, outcome);
            log.Append(task, outcome);
        }
        TaskRunner.Run(job, shard.Of(Manifest.Tasks), pending, run, Finish);
    }

    /// <summary>Whether every task has been tried, and no process is at work.</summary>
    public bool HasEnded() => Read(withResults: false).ByTask.Count >= Manifest.Tasks && Locks.CountHeld() == 0;

    /// <summary>Makes this an ordinary folder again. Its tables and figures stay.</summary>
    public void Dissolve()
    {
        // The manifest goes last, so that no other run can take these outcomes for its own.
        TaskLog.DeleteAll(TaskFolder);
        Locks.DeleteAll();
        Summary.Settle();
        File.Delete(Path.Combine(Location, ManifestName));
        foreach (string own in new[] { TaskFolder, Path.Combine(Location, LockFolderName) })
        {
            if (Directory.Exists(own) && !Directory.EnumerateFileSystemEntries(own).Any())
                Directory.Delete(own);
        }
    }

    private static string[] Contents(string path)
    {
        if (!Directory.Exists(path))
            return [];
        return
        [
            .. Directory
                .GetFileSystemEntries(path)
                .Select(entry => Path.GetFileName(entry))
                .Where(name => !name.EndsWith(AtomicFile.PartialEnding, StringComparison.Ordinal))
                .Where(name => !WrittenFiles.IsRecord(name))
                .Order(StringComparer.Ordinal),
        ];
    }

    private CoexistException Busy() =>
        new($"{Location}: another process is working on this run. Wait for it; `coexist status` shows how far it is.");

    // Once the folder or its inputs have moved, `resume` and Slurm's jobs need the places that this command has shown.
    private void FollowInputs(Job job)
    {
        if (job.Inputs.AreFromClient || Manifest.FromClient)
            return;
        string origin = Path.GetFullPath(Manifest.Directory, Location);
        if (Manifest.MissingFrom(origin).Length > 0)
            AtomicFile.WriteStream(Path.Combine(Location, ManifestName), MovedWith(job).Write);
    }

    private Manifest MovedWith(Job job)
    {
        var parameters = new Dictionary<string, string>(Manifest.Parameters);
        foreach (var (option, path) in job.Parameters.Where(option => job.OptionFiles.Contains(option.Value)))
            parameters[option] = path;
        return Manifest with
        {
            Directory = Manifest.WayBack(Location),
            Arguments = [.. job.Inputs.Arguments],
            Parameters = parameters,
        };
    }
}
