using Coexist.Formats;

namespace Coexist.Studies;

/// <summary>A file to read, or standard input.</summary>
/// <param name="Path">Where it is, or "-".</param>
/// <param name="Name">Its path within the folder that was given, or else its file name.</param>
internal sealed record InputFile(string Path, string Name)
{
    public bool IsStandardInput => Path == "-";

    public IReadOnlyList<Network> Read(ReadOptions options) =>
        IsStandardInput
            ? NetworkFile.Read(Console.OpenStandardInput(), "stdin", options)
            : NetworkFile.Read(Path, options);
}

/// <summary>The files behind a command's arguments, with folders searched to any depth.</summary>
internal sealed class InputFiles
{
    private static readonly string[] OtherEndings =
    [
        ".md",
        ".pdf",
        ".doc",
        ".docx",
        ".html",
        ".png",
        ".jpg",
        ".svg",
        ".r",
        ".rmd",
        ".py",
        ".sh",
        ".zip",
        ".log",
        ".bib",
    ];

    /// <param name="arguments">Files and folders.</param>
    /// <param name="output">A folder that is not searched.</param>
    public InputFiles(IReadOnlyList<string> arguments, string? output = null)
    {
        Arguments = arguments;
        foreach (string argument in arguments)
        {
            if (argument.Length == 0)
                throw new UsageException("A file name is empty. Give a file or a folder.");
            if (!Directory.Exists(argument))
            {
                Files.Add(new(argument, Path.GetFileName(argument)));
                continue;
            }
            int before = Files.Count;
            Search(
                argument,
                argument,
                output is null ? null : Path.TrimEndingDirectorySeparator(Path.GetFullPath(output))
            );
            if (Files.Count == before)
            {
                throw new CoexistException(
                    $"{argument}: this folder holds no network files. Give a folder of networks, or a file."
                );
            }
        }
    }

    public IReadOnlyList<string> Arguments { get; }

    public List<InputFile> Files { get; } = [];

    public List<string> Notes { get; } = [];

    public bool AreMany => Arguments.Count > 1 || Arguments.Any(Directory.Exists);

    private void Search(string root, string folder, string? output)
    {
        foreach (
            string path in InputBytes
                .About(folder, () => Directory.GetFileSystemEntries(folder))
                .Order(StringComparer.Ordinal)
        )
        {
            string stem = Path.GetFileNameWithoutExtension(path).ToLowerInvariant();
            if (Path.GetFileName(path) is ['.', ..] or ['~', '$', ..] || Path.GetFullPath(path) == output)
                continue;
            if (Directory.Exists(path))
            {
                // Links could lead in a circle, and a run folder holds results.
                if (new DirectoryInfo(path).LinkTarget is null && !RunFolder.IsAt(path))
                    Search(root, path, output);
                else
                    Notes.Add($"Passed over the folder {path}, which is a link or holds a run.");
            }
            else if (
                stem is "references" or "readme" or "license" or "licence" or "citation" or "kinds"
                || OtherEndings.Contains(Path.GetExtension(path).ToLowerInvariant())
            )
            {
                Notes.Add($"Passed over {path}, which is not a network.");
            }
            else
            {
                Files.Add(new(path, Path.GetRelativePath(root, path).Replace(Path.DirectorySeparatorChar, '/')));
            }
        }
    }
}
