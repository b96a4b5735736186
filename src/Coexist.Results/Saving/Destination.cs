using Coexist.Formats;

namespace Coexist.Results.Saving;

/// <summary>The places that output may go to: never over an input, and under names that are safe.</summary>
internal sealed class Destination(IEnumerable<string> inputs)
{
    public static readonly StringComparer Paths = OperatingSystem.IsLinux()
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

    public bool IsInput(string path) => protectedFiles.Value.Contains(Resolved(path));

    public string Checked(string path)
    {
        if (IsInput(path))
        {
            throw new CoexistException(
                $"{path}: it is an input of this command, and output never overwrites an input. Choose another place."
            );
        }
        return path;
    }

    // On Windows no file or folder can have such a name, with any ending. CON is a common code for a control.
    private static bool IsDevice(string name) =>
        name.ToUpperInvariant() switch
        {
            "CON" or "PRN" or "AUX" or "NUL" => true,
            [.. "COM" or "LPT", >= '0' and <= '9'] => true,
            _ => false,
        };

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
