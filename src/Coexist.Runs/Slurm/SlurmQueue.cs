namespace Coexist.Runs.Slurm;

/// <summary>The jobs that were submitted for a run.</summary>
internal static class SlurmQueue
{
    /// <summary>Where a run keeps its scripts, job ids and logs.</summary>
    public static string Home(string runFolder) => Path.Combine(runFolder, "slurm");

    public static void Remember(string runFolder, string id) => File.AppendAllText(IdFile(runFolder), id + "\n");

    public static QueuedJob[] Of(string runFolder)
    {
        string path = IdFile(runFolder);
        string[] ids = File.Exists(path) ? [.. File.ReadLines(path).Where(IsId)] : [];
        if (ids.Length == 0)
            return [];

        var (code, listing) = Shell.Call("squeue", ["--noheader", "--format=%i %T", $"--jobs={string.Join(',', ids)}"]);
        string[] lines = code == 0 ? listing.Split('\n', StringSplitOptions.RemoveEmptyEntries) : [];
        return [.. lines.Select(line => line.Split(' ')).Select(words => new QueuedJob(words[0], words[^1]))];
    }

    private static bool IsId(string line) => line.Length > 0 && line.All(char.IsAsciiDigit);

    private static string IdFile(string runFolder) => Path.Combine(Home(runFolder), "jobs.txt");
}
