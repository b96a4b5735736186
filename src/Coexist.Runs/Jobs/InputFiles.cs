using Coexist.Formats;
using Coexist.Runs.Folders;

namespace Coexist.Runs.Jobs;

/// <summary>The files behind a command's arguments, with folders searched to any depth.</summary>
internal sealed class InputFiles
{
    private readonly string? output;

    /// <param name="arguments">Files and folders.</param>
    /// <param name="output">A folder that is not searched.</param>
    public InputFiles(IReadOnlyList<string> arguments, string? output = null)
    {
        this.output = output is null ? null : Path.TrimEndingDirectorySeparator(Path.GetFullPath(output));
        Arguments = arguments;
        foreach (string argument in arguments)
            Add(argument);
        string[] stems = FileNames.DistinctStems([.. Files.Select(file => Path.GetFullPath(file.Label))]);
        Files = [.. Files.Zip(stems, (file, stem) => file with { Stem = stem })];
    }

    /// <summary>What a client gave, each under its own name.</summary>
    public InputFiles(List<InputFile> given)
    {
        Arguments = [];
        Files = given;
        AreFromClient = true;
    }

    public bool AreFromClient { get; }

    /// <summary>The files and folders as they were typed; none for what a client gave.</summary>
    public IReadOnlyList<string> Arguments { get; }

    /// <summary>Those that are on the disk.</summary>
    public IEnumerable<string> Paths => Files.Where(file => file.Held is null).Select(file => file.Path);

    public List<InputFile> Files { get; } = [];

    /// <summary>The files as a run of format 1 names them, where two can have one name.</summary>
    public List<InputFile> UnderOwnNames => Files.ConvertAll(file => file with { Stem = null });

    public List<string> Notes { get; } = [];

    public bool AreMany => Files.Count > 1 || Arguments.Any(Directory.Exists);

    private void Add(string argument)
    {
        if (argument.Length == 0)
            throw new UsageException("A file name is empty. Give a file or a folder.");
        if (!Directory.Exists(argument))
        {
            Files.Add(new(argument, Path.GetFileName(argument)));
            return;
        }

        int before = Files.Count;
        Search(argument, argument);
        if (Files.Count == before)
        {
            throw new CoexistException(
                $"{argument}: this folder holds no network files. Give a folder of networks, or a file."
            );
        }
    }

    private void Search(string root, string folder)
    {
        string[] entries = InputBytes.About(folder, () => Directory.GetFileSystemEntries(folder));
        foreach (string path in entries.Order(StringComparer.Ordinal))
        {
            if (FileNames.IsHidden(Path.GetFileName(path)) || Path.GetFullPath(path) == output)
                continue;
            if (Directory.Exists(path))
                Enter(root, path);
            else if (path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase))
                Notes.Add($"Passed over {path}, which may be a copy of other files. Give it by name to read it.");
            else if (FileNames.IsOtherMaterial(path))
                Notes.Add($"Passed over {path}, which is not a network.");
            else
                Files.Add(new(path, Path.GetRelativePath(root, path).Replace(Path.DirectorySeparatorChar, '/')));
        }
    }

    // Links could lead in a circle, and a run folder holds results.
    private void Enter(string root, string folder)
    {
        if (new DirectoryInfo(folder).LinkTarget is null && !RunFolder.IsAt(folder))
            Search(root, folder);
        else
            Notes.Add($"Passed over the folder {folder}, which is a link or holds a run.");
    }
}
