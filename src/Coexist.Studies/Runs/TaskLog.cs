using System.Diagnostics;

namespace Coexist.Studies;

/// <summary>
/// One process's file of task outcomes. No other process writes to it, and it only grows, so that a kill or a full disk
/// can damage at most its last line.
/// </summary>
internal sealed class TaskLog(string folder) : IDisposable
{
    private const string Ending = ".jsonl";

    private readonly string path = Path.Combine(
        folder,
        $"{DateTime.UtcNow:yyyyMMdd-HHmmss}-{Guid.NewGuid().ToString("N")[..12]}{Ending}"
    );
    private readonly Lock writing = new();
    private readonly Stopwatch sinceSync = Stopwatch.StartNew();
    private FileStream? file;

    /// <summary>Each task's outcome, a success before any failure, and the number of damaged lines.</summary>
    public static (SortedDictionary<int, TaskOutcome> Outcomes, int Damaged) ReadAll(string folder, bool withResults)
    {
        var outcomes = new SortedDictionary<int, TaskOutcome>();
        int damaged = 0;
        foreach (
            string log in (Directory.Exists(folder) ? Directory.GetFiles(folder, "*" + Ending) : []).Order(
                StringComparer.Ordinal
            )
        )
        {
            using var reader = new StreamReader(
                new FileStream(log, FileMode.Open, FileAccess.Read, FileShare.ReadWrite)
            );
            while (reader.ReadLine() is { } line)
            {
                if (StoredOutcome.FromLine(line, withResults) is not { } outcome)
                    damaged++;
                else if (outcomes.GetValueOrDefault(outcome.Task) is not { Error: null })
                    outcomes[outcome.Task] = outcome;
            }
        }
        return (outcomes, damaged);
    }

    public void Append(TaskOutcome outcome)
    {
        byte[] line = StoredOutcome.ToLine(outcome);
        lock (writing)
        {
            try
            {
                Directory.CreateDirectory(folder);
                (file ??= new(path, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 0)).Write(line);
                if (sinceSync.Elapsed.TotalSeconds < 5)
                    return;
                file.Flush(flushToDisk: true);
                sinceSync.Restart();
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
    }

    public void Dispose() => file?.Dispose();
}
