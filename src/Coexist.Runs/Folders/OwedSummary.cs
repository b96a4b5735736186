using Coexist.Formats;

namespace Coexist.Runs.Folders;

/// <summary>
/// The mark of a run whose tables, figures or report are still to be written. It holds the report's path from the run
/// folder, so that `resume` writes the report that the first command asked for.
/// </summary>
internal sealed class OwedSummary(string folder)
{
    private readonly string path = Path.Combine(folder, "unfinished");

    public bool IsOwed => File.Exists(path);

    /// <summary>The report's full path. A folder may be someone else's, so it can name nothing but a page.</summary>
    public string? Report
    {
        get
        {
            string named = IsOwed ? File.ReadAllText(path).TrimEnd('\n') : "";
            bool isPage = Path.GetExtension(named).ToLowerInvariant() is ".html" or ".htm";
            return isPage ? Path.GetFullPath(named, folder) : null;
        }
    }

    /// <param name="report">The report that is asked for; null keeps any that was asked for before.</param>
    public void Mark(string? report = null)
    {
        if (IsOwed && report is null)
            return;
        string line = report is null ? "" : $"{Path.GetRelativePath(folder, report)}\n";
        AtomicFile.WriteStream(path, AtomicFile.AsUtf8(writer => writer.Write(line)), once: report is null);
    }

    public void Settle() => File.Delete(path);
}
