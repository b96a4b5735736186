using System.Text.Json;
using Coexist.Formats;

namespace Coexist.Studies;

/// <summary>Every <paramref name="Count"/>-th task, starting at <paramref name="Index"/>.</summary>
internal readonly record struct Shard(int Index, int Count)
{
    public static Shard Whole => new(0, 1);

    public bool Holds(int task) => task % Count == Index;
}

/// <summary>A folder that holds one job: its manifest, the outcomes of its tasks, and its final tables.</summary>
internal sealed class RunFolder
{
    private const string ManifestName = "manifest.json";

    private RunFolder(string path)
    {
        Location = Path.GetFullPath(path);
        Manifest = Manifest.Read(Path.Combine(path, ManifestName));
    }

    public string Location { get; }

    public Manifest Manifest { get; }

    private string TaskFolder => Path.Combine(Location, "tasks");

    private string LockFolder => Path.Combine(Location, "locks");

    public static bool IsAt(string path) => File.Exists(Path.Combine(path, ManifestName));

    public static RunFolder Open(string path) =>
        IsAt(path)
            ? new(path)
            : throw new CoexistException(
                $"{path}: this is not a run folder, as it has no {ManifestName}. Give the folder that --out named."
            );

    /// <summary>
    /// The job's run at this place, if it has been started. A folder that holds anything else is refused.
    /// </summary>
    public static RunFolder? Find(string path, Job job)
    {
        string[] held = Directory.Exists(path)
            ?
            [
                .. Directory
                    .GetFileSystemEntries(path)
                    .Select(entry => Path.GetFileName(entry))
                    .Where(name => !name.EndsWith(AtomicFile.PartialEnding, StringComparison.Ordinal))
                    .Order(StringComparer.Ordinal),
            ]
            : [];
        if (!IsAt(path))
        {
            return held.Length == 0
                ? null
                : throw new CoexistException(
                    $"{path}: this folder holds {Wording.List(held, 3)}, and is not a run folder. "
                        + "Give --out a new or empty folder."
                );
        }
        var folder = new RunFolder(path);
        string[] differences = [.. folder.Manifest.Differences(Manifest.Of(job, path), job.Settings)];
        return differences.Length == 0
            ? folder
            : throw new CoexistException(
                $"{path}: this folder holds another run: {string.Join("; ", differences)}. "
                    + "Repeat that run's command to resume it, or give --out a new folder."
            );
    }

    /// <summary>
    /// Of two processes that start one folder at once, one writes the manifest and both are checked against it.
    /// </summary>
    public static RunFolder Start(string path, Job job)
    {
        if (job.Inputs.Files.Any(file => file.IsStandardInput))
            throw new UsageException("A run folder cannot resume from standard input. Save it to a file first.");
        if (Find(path, job) is { } started)
            return started;
        AtomicFile.WriteStream(
            Path.Combine(path, ManifestName),
            stream => JsonSerializer.Serialize(stream, Manifest.Of(job, path), RunJson.Default.Manifest),
            once: true
        );
        return Find(path, job) ?? Open(path);
    }

    public (SortedDictionary<int, TaskOutcome> Outcomes, int Damaged) Read(bool withResults) =>
        TaskLog.ReadAll(TaskFolder, withResults);

    /// <summary>The tasks that have not succeeded yet.</summary>
    public int[] Pending(Shard shard)
    {
        SortedDictionary<int, TaskOutcome> outcomes = Read(false).Outcomes;
        return
        [
            .. Enumerable
                .Range(0, Manifest.Tasks)
                .Where(task => shard.Holds(task) && outcomes.GetValueOrDefault(task) is not { Error: null }),
        ];
    }

    /// <summary>
    /// Runs a shard's pending tasks. <paramref name="beforeStoring"/> may write what belongs to a task.
    /// </summary>
    public void Work(Job job, Shard shard, Execution run, Action<TaskOutcome> beforeStoring)
    {
        Destination.Probe(LockFolder);

        // Another process may be looking at the lock for a moment, so it is tried a few times.
        FileStream? claim = null;
        for (
            int attempt = 0;
            attempt < 10
                && (claim = TryLock(Path.Combine(LockFolder, $"shard-{shard.Index}-of-{shard.Count}"))) is null;
            attempt++
        )
        {
            Thread.Sleep(50);
        }
        using FileStream held = claim
            ?? throw new CoexistException(
                $"{Location}: another process is working on this run. Wait for it; "
                    + "`coexist status` shows how far it is."
            );
        using var log = new TaskLog(TaskFolder);
        TaskRunner.Run(job, Pending(shard), run, outcome =>
        {
            beforeStoring(outcome);
            log.Append(outcome);
        });
    }

    /// <summary>
    /// The shards that a process holds now. The system drops a lock when its process ends, however it ends.
    /// </summary>
    public int WorkingProcesses() =>
        !Directory.Exists(LockFolder)
            ? 0
            : Directory
                .GetFiles(LockFolder, "shard-*")
                .Count(path =>
                {
                    using FileStream? free = TryLock(path, FileAccess.Read);
                    return free is null;
                });

    private static FileStream? TryLock(string path, FileAccess access = FileAccess.ReadWrite)
    {
        try
        {
            return new(path, FileMode.OpenOrCreate, access, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
    }
}
