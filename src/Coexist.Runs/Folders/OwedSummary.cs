using Coexist.Formats;

namespace Coexist.Runs.Folders;

/// <summary>
/// The mark of a run whose tables, figures or report are still to be written. It holds the report's path from the run
/// folder, so that `resume` writes the report that the first command asked for; and then the hash of any file that the
/// report was to replace.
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
            string named = Line(0);
            bool isPage = Path.GetExtension(named).ToLowerInvariant() is ".html" or ".htm";
            return isPage ? Path.GetFullPath(named, folder) : null;
        }
    }

    /// <summary>Whether a file is in the report's place that was not there, as after the run has moved.</summary>
    public bool IsReportBlocked => Report is { } report && HashOf(report) is not "" and var hash && hash != Line(1);

    /// <param name="report">The report that is asked for; null keeps any that was asked for before.</param>
    public void Mark(string? report = null)
    {
        if (IsOwed && report is null)
            return;
        string text = report is null ? "" : $"{Path.GetRelativePath(folder, report)}\n{HashOf(report)}\n";
        AtomicFile.WriteStream(path, AtomicFile.AsUtf8(writer => writer.Write(text)), once: report is null);
    }

    public void Settle() => File.Delete(path);

    // A device or a pipe has no length, and must not be read.
    private static string? HashOf(string file) =>
        new FileInfo(file) is { Exists: true, Length: > 0 } ? Sha256.OfFile(file) : "";

    private string Line(int number) => (IsOwed ? File.ReadLines(path).ElementAtOrDefault(number) : null) ?? "";
}
