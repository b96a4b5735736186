using Coexist.Formats;

namespace Coexist.Results.Saving;

/// <summary>
/// The record of the files that Coexist wrote in a folder: a line for each, with its SHA-256 and its path from there. A
/// file that has been changed since is the user's. Each process adds to a journal of its own, since shards on several
/// machines cannot share a file, and the one that saves the tables merges them.
/// </summary>
internal sealed class WrittenFiles
{
    private const string Name = ".coexist-files";
    private const string Separator = "  ";
    private const string UnrecordedMark = "# The folder also holds results from before this record.";

    private readonly string folder;
    private readonly string journal;
    private readonly string[] records;
    private readonly Lock adding = new();

    // A file is recorded before it takes its place, so after a kill it has either of two hashes.
    private readonly Dictionary<string, List<string>> hashes = new(Destination.Paths);

    public WrittenFiles(string folder)
    {
        this.folder = folder;
        journal = Path.Combine(folder, $"{Name}-{Guid.NewGuid():N}");
        records = Directory.Exists(folder) ? Directory.GetFiles(folder, Name + "*") : [];
        foreach (string line in records.SelectMany(Lines))
            Read(line);
    }

    /// <summary>Whether the folder had a record when it was opened.</summary>
    public bool Existed => records.Length > 0;

    /// <summary>Whether the folder holds results that were written without a record.</summary>
    public bool HasUnrecorded { get; set; }

    public string[] Names
    {
        get
        {
            lock (adding)
                return [.. hashes.Keys];
        }
    }

    public static bool IsRecord(string fileName) => fileName.StartsWith(Name, StringComparison.Ordinal);

    public bool Lists(string name) => HashesOf(name).Length > 0;

    /// <summary>Whether the file is there, and is as Coexist wrote it.</summary>
    public bool IsUnchanged(string name)
    {
        var file = new FileInfo(Path.Combine(folder, name));
        return Lists(name) && file.LinkTarget is null && HashesOf(name).Contains(Sha256.OfFile(file.FullName));
    }

    public void Add(string name, string hash)
    {
        lock (adding)
        {
            using var writer = new StreamWriter(File.Open(journal, FileMode.Append, FileAccess.Write, FileShare.Read));
            string[] opening = writer.BaseStream.Length == 0 ? Heading() : [];
            writer.Write(Text([.. opening, Line(name, hash)]));
            Remember(name, hash);
        }
    }

    public void Forget(string name)
    {
        lock (adding)
            hashes.Remove(name);
    }

    /// <summary>Puts one record in place of the journals. No other process may be writing in the folder.</summary>
    public void Merge()
    {
        string merged = Path.Combine(folder, Name);
        IEnumerable<string> lines =
            from name in Names.Order(StringComparer.Ordinal)
            where File.Exists(Path.Combine(folder, name))
            from hash in HashesOf(name)
            select Line(name, hash);
        AtomicFile.Write(merged, writer => writer.Write(Text([.. Heading(), .. lines])));
        foreach (string other in records.Append(journal).Where(path => path != merged))
            File.Delete(other);
    }

    private static string Line(string name, string hash) => hash + Separator + name;

    private static string Text(string[] lines) => string.Concat(lines.Select(line => line + "\n"));

    // Another process may be adding to its journal, or may just have merged it.
    private static string[] Lines(string path)
    {
        try
        {
            using var reader = new StreamReader(File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
            return reader.ReadToEnd().Split('\n', StringSplitOptions.TrimEntries);
        }
        catch (FileNotFoundException)
        {
            return [];
        }
    }

    // A record may have come with the folder from someone else.
    private static bool StaysInside(string name) =>
        !Path.IsPathRooted(name) && !name.Contains('\0') && !name.Split('/', '\\').Contains("..");

    private string[] Heading() => HasUnrecorded ? [UnrecordedMark] : [];

    private void Read(string line)
    {
        if (line == UnrecordedMark)
            HasUnrecorded = true;
        else if (line.Split(Separator, 2) is [var hash, var name] && StaysInside(name))
            Remember(name, hash);
    }

    private void Remember(string name, string hash)
    {
        hashes.TryAdd(name, []);
        if (!hashes[name].Contains(hash))
            hashes[name].Add(hash);
    }

    private string[] HashesOf(string name)
    {
        lock (adding)
            return [.. hashes.GetValueOrDefault(name) ?? []];
    }
}
