using Coexist.Formats;
using Coexist.Results.Figures;
using Coexist.Results.Model;

namespace Coexist.Results.Saving;

/// <summary>
/// A folder that tables and figures are saved in. It replaces and removes only what Coexist wrote there, and refuses
/// to save where any other file is in the way.
/// </summary>
internal sealed class ResultFolder
{
    public const string RecordsFile = "results.csv";

    /// <summary>The folder for replaced tables that were in no record, and so may hold a user's changes.</summary>
    public const string AsideFolder = "replaced";

    private readonly Destination destination;
    private readonly WrittenFiles written;
    private readonly bool isStartedRun;

    // They go only when there is something to save, so that a command that fails leaves them.
    private readonly Lazy<int> removal;

    /// <param name="location">The folder, which is made if need be.</param>
    /// <param name="destination">The inputs, which are never replaced or removed.</param>
    /// <param name="outdated">The earlier files that are to go.</param>
    public ResultFolder(string location, Destination destination, Outdated outdated)
    {
        Location = location;
        this.destination = destination;
        written = InputBytes.About(location, () => new WrittenFiles(location));
        isStartedRun = outdated != Outdated.Everything;
        if (!written.Existed)
            written.HasUnrecorded = isStartedRun || UnrecordedResults.AreIn(location);

        bool IsOutdated(string name) =>
            outdated == Outdated.Everything || (outdated == Outdated.Summary && !name.Contains('/'));
        string[] earlier = Array.FindAll(written.Names, IsOutdated);
        removal = new(() => earlier.Count(Remove));
    }

    public string Location { get; }

    /// <summary>The number of earlier files that have been replaced or removed.</summary>
    public int Removed => removal.IsValueCreated ? removal.Value : 0;

    /// <summary>Files beside the results that look like results too, but cannot be shown to be Coexist's own.</summary>
    public List<string> Leftovers { get; } = [];

    /// <summary>The tables that have been copied to <see cref="AsideFolder"/>.</summary>
    public List<string> SetAside { get; } = [];

    /// <summary>Fails now, before any long work, if no results could be saved here.</summary>
    public void CheckUsable()
    {
        Destination.Probe(Location);
        Check(ResultFiles.OfEveryOutput(new(Command: "", Results: [], Comparisons: [])));
    }

    /// <summary>Fails if a file is in the way of the tables that these records will be part of.</summary>
    public void CheckTablesOf(IEnumerable<Result> results) =>
        Check(ResultFiles.OfTables(new(Command: "", Results: [.. results], Comparisons: [])));

    /// <summary>Removes the outdated files at once, for a run that may be continued by another process.</summary>
    public void Clear()
    {
        RemoveOutdated();
        written.Merge();
    }

    /// <summary>Saves the figures of some records in a folder within this one. Several threads may do so.</summary>
    public void SaveFigures(IEnumerable<Result> results, string folder, FigureStyle style, Execution run)
    {
        ResultFile[] figures = [.. ResultFiles.OfFigures(results, folder, style)];
        if (figures.Length == 0)
            return;
        Check(figures);
        if (!isStartedRun && !removal.IsValueCreated)
            CheckTablesOf(results);
        RemoveOutdated();
        Write("Drawing the figures", figures, run);
    }

    public void Save(Output output, bool withFigures, Execution run)
    {
        ResultFile[] tables = ResultFiles.OfTables(output);
        ResultFile[] figures = withFigures
            ? [.. ResultFiles.OfFigures(output.Results, folder: "", output.Style), .. ResultFiles.OfComparisons(output)]
            : [];
        ResultFile[] all = [.. tables, .. figures];
        Check(all);
        RemoveOutdated();
        KeepUnrecorded(tables);
        Write("Saving the tables", tables, run);
        Write("Drawing the figures", figures, run);
        if (!isStartedRun)
            FindLeftovers(saved: all.Select(file => file.Name));
        written.Merge();
    }

    // The first call does it, and any other waits for that.
    private void RemoveOutdated() => _ = removal.Value;

    private string PathOf(string name) => Path.Combine(Location, name);

    private void Check(IEnumerable<ResultFile> files)
    {
        foreach (ResultFile file in files)
        {
            string path = destination.Checked(PathOf(file.Name));
            if (!Path.Exists(path) || written.IsUnchanged(file.Name))
                continue;
            bool isChanged = written.Lists(file.Name);
            if (!isChanged && written.HasUnrecorded && file.IsLike(path))
                continue;
            string fault = isChanged ? "it has been changed since Coexist wrote it" : "Coexist did not write it";
            throw new CoexistException(
                $"{path}: {fault}, and the results have a file of that name. It is left as it is. "
                    + "Rename or move it, or save in another folder."
            );
        }
    }

    private void KeepUnrecorded(ResultFile[] tables)
    {
        foreach (string name in tables.Select(table => table.Name))
        {
            if (written.Lists(name) || !File.Exists(PathOf(name)))
                continue;
            string aside = PathOf(AsideFolder);
            Destination.Probe(aside);
            var taken = new HashSet<string>(
                Directory.GetFileSystemEntries(aside).Select(path => Path.GetFileName(path))
            );
            File.Copy(PathOf(name), Path.Combine(aside, Destination.FileName(name, taken)));
            SetAside.Add(name);
        }
    }

    // Some figures compute what they show, on all threads.
    private void Write(string stage, ResultFile[] files, Execution run) =>
        (run with { Threads = 1 }).For(stage, files.Length, index => Write(files[index]));

    private void Write(ResultFile file)
    {
        void WriteAndRecord(Stream stream)
        {
            file.Write(stream);
            stream.Position = 0;
            written.Add(file.Name, Sha256.Of(stream));
        }
        AtomicFile.WriteStream(PathOf(file.Name), WriteAndRecord);
    }

    private bool Remove(string name)
    {
        string path = PathOf(name);
        if (destination.IsInput(path) || !written.IsUnchanged(name))
            return false;
        File.Delete(path);
        written.Forget(name);

        string? parent = Path.GetDirectoryName(name);
        while (!string.IsNullOrEmpty(parent) && IsEmptyFolder(PathOf(parent)))
        {
            Directory.Delete(PathOf(parent));
            parent = Path.GetDirectoryName(parent);
        }
        return true;
    }

    private static bool IsEmptyFolder(string path) =>
        new DirectoryInfo(path) is { LinkTarget: null } folder && !folder.EnumerateFileSystemInfos().Any();

    private void FindLeftovers(IEnumerable<string> saved)
    {
        bool IsLeftover(string name)
        {
            if (written.Lists(name))
                return !written.IsUnchanged(name) && !destination.IsInput(PathOf(name));
            return written.HasUnrecorded && UnrecordedResults.MayBeOne(PathOf(name));
        }
        IEnumerable<string> present = new DirectoryInfo(Location).EnumerateFiles().Select(file => file.Name);
        Leftovers.AddRange(present.Except(saved, Destination.Paths).Where(IsLeftover).Order(StringComparer.Ordinal));
    }
}
