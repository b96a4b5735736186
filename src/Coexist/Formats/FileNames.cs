namespace Coexist.Formats;

/// <summary>What files' names say: which are not networks, and what their networks are called.</summary>
internal static class FileNames
{
    private static readonly string[] OtherNames = ["references", "readme", "license", "licence", "citation", "kinds"];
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
        ".log",
        ".bib",
    ];

    /// <summary>The name without its folder and its ending: "web" for "data/web.csv.gz".</summary>
    public static string Stem(string path)
    {
        bool isCompressed = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);
        return Path.GetFileNameWithoutExtension(isCompressed ? path[..^".gz".Length] : path);
    }

    /// <summary>Whether a text that may be a species' name is more likely that of a small table's file.</summary>
    public static bool EndsAsTable(string text) => Path.GetExtension(text) is ".txt" or ".csv" or ".tsv" or ".xlsx";

    /// <summary>Dot files, and what Excel and macOS keep beside a file.</summary>
    public static bool IsHidden(string name) => name is ['.', ..] or ['~', '$', ..] or "__MACOSX";

    /// <summary>Documents, pictures and scripts.</summary>
    public static bool IsOtherMaterial(string path) =>
        OtherNames.Contains(Path.GetFileNameWithoutExtension(path).ToLowerInvariant())
        || OtherEndings.Contains(Path.GetExtension(path).ToLowerInvariant());

    /// <summary>
    /// Each file's stem. Those that share one get as many of their folders before it as tell them apart, and their
    /// ending after it if they are in one folder.
    /// </summary>
    public static string[] DistinctStems(string[] paths)
    {
        string[] stems = Array.ConvertAll(paths, Stem);
        foreach (
            int[] alike in Enumerable
                .Range(0, paths.Length)
                .GroupBy(i => stems[i], (_, places) => places.ToArray())
                .ToArray()
        )
        {
            string[][] folders = Array.ConvertAll(alike, i => paths[i].Split('/', '\\')[..^1]);
            string[] Nearest(int count) => Array.ConvertAll(folders, own => string.Join('_', own.TakeLast(count)));
            int distinct = Nearest(int.MaxValue).Distinct().Count();
            int depth = 0;
            while (Nearest(depth).Distinct().Count() < distinct)
                depth++;

            string[] prefixes = Nearest(depth);
            ILookup<string, string> byFolder = alike
                .Index()
                .ToLookup(file => prefixes[file.Index], file => paths[file.Item]);
            foreach (var (place, file) in alike.Index())
            {
                bool sharesFolder = byFolder[prefixes[place]].Distinct().Count() > 1;
                string name = sharesFolder ? Path.GetFileName(paths[file]).Replace('.', '_') : stems[file];
                stems[file] = prefixes[place] == "" ? name : $"{prefixes[place]}_{name}";
            }
        }
        return stems;
    }
}
