using System.Collections.Concurrent;

namespace Coexist.Tests;

/// <summary>
/// The real networks and reference values beside the checkout. A test that asks for them is skipped where they are
/// absent.
/// </summary>
internal static class Shared
{
    private static readonly ConcurrentDictionary<string, Network> Loaded = new();

    public static string Repository { get; } = FindRepository();

    public static string Path(string relative)
    {
        string folder = System.IO.Path.GetFullPath(System.IO.Path.Combine(Repository, "..", "shared"));
        Assert.SkipUnless(
            Directory.Exists(folder),
            "The folder ../shared, with the real networks and reference values, is absent."
        );
        return System.IO.Path.Combine(folder, relative);
    }

    public static string[] DataFiles() =>
        [
            .. Directory
                .GetFiles(Path("data"), "*", SearchOption.AllDirectories)
                .Where(file => System.IO.Path.GetFileNameWithoutExtension(file) is not ("references" or "README"))
                .Order(StringComparer.Ordinal),
        ];

    public static string File(string name) =>
        DataFiles().Single(file => System.IO.Path.GetFileNameWithoutExtension(file) == name);

    public static Network Network(string name) =>
        Loaded.GetOrAdd(File(name), file =>
            NetworkFile
                .Read(
                    file,
                    new() { Kind = name.StartsWith("A_", StringComparison.Ordinal) ? NetworkKind.Antagonistic : null }
                )
                .Single()
        );

    public static BipartiteNetwork Web(string name) => (BipartiteNetwork)Network(name);

    public static Row[] Reference(string name) => Row.ReadAll(Path($"reference/{name}.csv"));

    private static string FindRepository()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!System.IO.File.Exists(System.IO.Path.Combine(folder.FullName, "Coexist.slnx")))
            folder = folder.Parent;
        return folder.FullName;
    }
}
