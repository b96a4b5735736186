using System.Diagnostics;
using Coexist.Runs.Jobs;

namespace Coexist.Runs.Folders;

/// <summary>
/// One process's file of task outcomes. No other process writes to it, and it only grows, so that a kill or a full disk
/// can damage at most its last line.
/// </summary>
internal sealed class TaskLog(string folder) : IDisposable
{
    private const string Ending = ".jsonl";
    private static readonly TimeSpan TimeBetweenSyncs = TimeSpan.FromSeconds(5);

    private readonly string path = Path.Combine(folder, NewName());
    private readonly Lock writing = new();
    private readonly Stopwatch sinceSync = Stopwatch.StartNew();
    private FileStream? file;

    public static StoredOutcomes ReadAll(string folder, bool withResults)
    {
        var outcomes = new SortedDictionary<int, TaskOutcome>();
        int damaged = 0;
        foreach (string log in Logs(folder))
        {
            using var reader = new StreamReader(
                new FileStream(log, FileMode.Open, FileAccess.Read, FileShare.ReadWrite)
            );
            while (reader.ReadLine() is { } line)
            {
                if (OutcomeLine.Read(line, withResults) is not var (task, outcome))
                    damaged++;
                else if (outcomes.GetValueOrDefault(task) is not { Error: null })
                    outcomes[task] = outcome;
            }
        }
        return new(outcomes, damaged);
    }

    public static void DeleteAll(string folder)
    {
        foreach (string log in Logs(folder))
            File.Delete(log);
    }

    public void Append(int task, TaskOutcome outcome)
    {
        byte[] line = OutcomeLine.Write(task, outcome);
        try
        {
            lock (writing)
                Append(line);
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            throw new CoexistException(
                $"{folder}: a result cannot be written; the disk may be full. Finished tasks are kept: "
                    + "make room, and run the command again.",
                error
            );
        }
    }

    public void Dispose() => file?.Dispose();

    private static string NewName()
    {
        string unique = Guid.NewGuid().ToString("N")[..12];
        return $"{DateTime.UtcNow:yyyyMMdd-HHmmss}-{unique}{Ending}";
    }

    private static string[] Logs(string folder) =>
        Directory.Exists(folder) ? [.. Directory.GetFiles(folder, "*" + Ending).Order(StringComparer.Ordinal)] : [];

    private void Append(byte[] line)
    {
        Directory.CreateDirectory(folder);
        file ??= new(path, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 0);
        file.Write(line);
        if (sinceSync.Elapsed < TimeBetweenSyncs)
            return;
        file.Flush(flushToDisk: true);
        sinceSync.Restart();
    }
}
