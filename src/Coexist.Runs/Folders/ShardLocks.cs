using Coexist.Results.Views;
using Coexist.Runs.Jobs;

namespace Coexist.Runs.Folders;

/// <summary>
/// A file for each shard, locked while a process works on it. The system drops a lock when its process ends, however it
/// ends.
/// </summary>
internal sealed class ShardLocks(string folder)
{
    private const int Attempts = 10;
    private const int PauseInMilliseconds = 50;

    /// <summary>Null if another process holds the shard.</summary>
    public IDisposable? TryClaim(Shard shard)
    {
        Destination.Probe(folder);
        string path = Path.Combine(folder, $"shard-{shard.Index}-of-{shard.Count}");

        // Another process may be looking at the lock for a moment, so it is tried a few times.
        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            if (TryLock(path, FileAccess.ReadWrite) is { } claim)
                return claim;
            Thread.Sleep(PauseInMilliseconds);
        }
        return null;
    }

    public int CountHeld() => Directory.Exists(folder) ? Directory.GetFiles(folder, "shard-*").Count(IsHeld) : 0;

    private static bool IsHeld(string path)
    {
        using FileStream? free = TryLock(path, FileAccess.Read);
        return free is null;
    }

    private static FileStream? TryLock(string path, FileAccess access)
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
