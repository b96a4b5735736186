using Coexist.Formats;
using Coexist.Results.Drawing;
using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Results.Names;

namespace Coexist.Results.Views;

/// <summary>Writes output files, each whole or not at all, and never over an input.</summary>
internal sealed class Destination(IEnumerable<string> inputs)
{
    private static readonly StringComparer Paths = OperatingSystem.IsLinux()
        ? StringComparer.Ordinal
        : StringComparer.OrdinalIgnoreCase;

    private readonly Lazy<HashSet<string>> protectedFiles = new(() => inputs.Select(Resolved).ToHashSet(Paths));

    public IEnumerable<string> Inputs => inputs;

    /// <summary>A name that is safe as one part of a path on every system, numbered if it is already taken.</summary>
    public static string FileName(string name, HashSet<string> taken)
    {
        const int Longest = 80;
        static char Portable(char letter) => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.' ? letter : '_';
        string safe = string.Concat(name.Take(Longest).Select(Portable)).Trim('.').PadLeft(1, '_');
        if (OperatingSystem.IsWindows() && IsDevice(safe.Split('.')[0]))
            safe = $"_{safe}";
        string free = safe;
        for (int copy = 2; !taken.Add(free); copy++)
            free = $"{safe}_{copy}";
        return free;
    }

    public static string[] FileNames(IEnumerable<string> names)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return [.. names.Select(name => FileName(name, taken))];
    }

    /// <summary>Fails now, before any long work, if nothing can be written in a folder.</summary>
    public static void Probe(string folder)
    {
        try
        {
            Directory.CreateDirectory(folder);
            File.Create(
                    Path.Combine(folder, $".{Guid.NewGuid():N}{AtomicFile.PartialEnding}"),
                    1,
                    FileOptions.DeleteOnClose
                )
                .Dispose();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new CoexistException(
                $"{folder}: nothing can be written there{(File.Exists(folder) ? ", as it is a file" : "")}. "
                    + "Choose a folder that you may write to.",
                error
            );
        }
    }

    public string Checked(string path)
    {
        if (protectedFiles.Value.Contains(Resolved(path)))
        {
            throw new CoexistException(
                $"{path}: it is an input of this command, and output never overwrites an input. Choose another place."
            );
        }
        return path;
    }

    public void WriteTables(Output output, string folder)
    {
        Table Named(string name) =>
            name switch
            {
                "results" => output.RecordsWithWarnings,
                "warnings" => output.Warnings,
                "notes" => output.Notes,
                _ => output.Combined(name),
            };

        // Every place is checked before the first file is written.
        string[] names = ["results", "notes", .. output.TableNames];
        if (output.HasWarnings)
            names = ["warnings", .. names];
        string[] paths = Array.ConvertAll(names, name => Checked(Path.Combine(folder, $"{name}.csv")));
        foreach (var (name, path) in names.Zip(paths))
            AtomicFile.Write(path, writer => CsvView.Write(Named(name), writer));
        if (!output.HasWarnings)
            RemoveOld(Path.Combine(folder, "warnings.csv"), "network,message\n"u8);
        if (!names.Contains(Result.FindingTableName))
            RemoveOld(Path.Combine(folder, "findings.csv"), "network,topic,claim,"u8);
    }

    /// <summary>
    /// Saves the figures of records: in the folder itself for one network, and otherwise in a folder for each.
    /// </summary>
    public void WriteFigures(IEnumerable<Result> results, string folder, FigureStyle style, Execution run)
    {
        var networks = results.GroupBy(result => result.Network).ToArray();
        foreach (var (records, name) in networks.Zip(FileNames(networks.Select(network => network.Key))))
        {
            string own = networks.Length == 1 ? folder : Path.Combine(folder, name);
            WriteFigures([.. records.SelectMany(result => result.Figures)], records.First().Cast, own, style, run);
        }
    }

    public void WriteFigures(IReadOnlyList<Figure> figures, Cast cast, string folder, FigureStyle style, Execution run)
    {
        void Write(Figure figure)
        {
            Scene scene = FigureLayout.Of(figure, style, cast);
            string PathOf(string ending) => Checked(Path.Combine(folder, $"{figure.Name}.{ending}"));
            AtomicFile.Write(PathOf("svg"), writer => writer.Write(FigureFiles.Svg(scene)));
            AtomicFile.WriteStream(PathOf("pdf"), stream => FigureFiles.Pdf(scene, stream));
            AtomicFile.WriteStream(PathOf("png"), stream => FigureFiles.Png(scene, stream));
        }

        // Some figures compute what they show, on all threads.
        (run with { Threads = 1 }).For("Drawing the figures", figures.Count, index => Write(figures[index]));
    }

    // On Windows no file or folder can have such a name, with any ending. CON is a common code for a control.
    private static bool IsDevice(string name) =>
        name.ToUpperInvariant() switch
        {
            "CON" or "PRN" or "AUX" or "NUL" => true,
            [.. "COM" or "LPT", >= '0' and <= '9'] => true,
            _ => false,
        };

    // The warnings or findings of an earlier command would pass for this one's. A file of the user's own has another
    // header.
    private void RemoveOld(string path, ReadOnlySpan<byte> header)
    {
        if (!File.Exists(path) || protectedFiles.Value.Contains(Resolved(path)))
            return;
        if (InputBytes.Load(path).AsSpan().StartsWith(header))
            File.Delete(path);
    }

    // The full path with every link on the way followed.
    private static string Resolved(string path)
    {
        string full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } parent)
            return full;
        var file = new FileInfo(Path.Combine(Resolved(parent), Path.GetFileName(full)));
        return file.LinkTarget is not null && file.ResolveLinkTarget(true) is { } target
            ? Resolved(target.FullName)
            : file.FullName;
    }
}
