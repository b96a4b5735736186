using Coexist.Results.Saving;
using Coexist.Runs.Jobs;

namespace Coexist.Runs.Folders;

/// <summary>
/// A file for each shard, locked while a process works on it. The system drops a lock when its process ends, however it
/// ends. On NFS an exclusive lock needs a handle for writing, so a look at a lock, which only reads, takes a shared one.
/// </summary>
internal sealed class RunLocks(string folder)
{
    private const int Attempts = 10;
    private const int PauseInMilliseconds = 50;
    private const string ShardPrefix = "shard-";
    private const string SubmissionName = "submission";

    /// <summary>Null if another process works on any of the shard's tasks.</summary>
    public IDisposable? TryClaim(Shard shard)
    {
        FileStream? claim = TryClaim($"{ShardPrefix}{shard.Index}{Ending(shard)}");

        // Only shards of the same division are sure to have no task in common.
        bool IsOfOtherDivision(string path) => !path.EndsWith(Ending(shard), StringComparison.Ordinal);
        if (!ShardFiles().Where(IsOfOtherDivision).Any(IsHeld))
            return claim;
        claim?.Dispose();
        return null;
    }

    /// <summary>Null if another process is submitting the run.</summary>
    public IDisposable? TryClaimSubmission() => TryClaim(SubmissionName);

    public int CountHeld() => ShardFiles().Count(IsHeld);

    /// <summary>No lock may be held.</summary>
    public void DeleteAll()
    {
        if (!Directory.Exists(folder))
            return;
        foreach (string path in ShardFiles().Append(Path.Combine(folder, SubmissionName)))
            File.Delete(path);
    }

    private static string Ending(Shard shard) => $"-of-{shard.Count}";

    private static bool IsHeld(string path)
    {
        using FileStream? free = TryOpen(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return free is null;
    }

    private static FileStream? TryOpen(string path, FileMode mode, FileAccess access, FileShare share)
    {
        try
        {
            return new(path, mode, access, share);
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
    }

    private string[] ShardFiles() => Directory.Exists(folder) ? Directory.GetFiles(folder, ShardPrefix + "*") : [];

    private FileStream? TryClaim(string name)
    {
        Destination.Probe(folder);
        string path = Path.Combine(folder, name);

        // Another process may be looking at the lock for a moment, so it is tried a few times.
        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            if (TryOpen(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None) is { } claim)
                return claim;
            Thread.Sleep(PauseInMilliseconds);
        }
        return null;
    }
}
