using System.Text;

namespace Coexist.Results.Saving;

/// <summary>
/// Knows results by their look, in a folder that has no record of them: one that the first release wrote, or a copy
/// that lacks the hidden files. A look is ground enough to replace a file by its like, but never to delete it.
/// </summary>
internal static class UnrecordedResults
{
    private const int BytesLookedAt = 1 << 16;
    private const string FirstColumn = "network";

    // How a figure's SVG starts in the first release, and what it has at its start since.
    private const string ReleasedSvg =
        "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=";
    private const string ReleasedBackground = "<rect fill=\"white\"";
    private const string OwnSvg = "stroke-linejoin=\"round\" xmlns=\"http://www.w3.org/2000/svg\"><desc>";
    private const string OwnPdf = "/Creator (Coexist)";

    private const string OwnGraphMl = "<key id=\"kind\" for=\"graph\" attr.name=\"kind\" attr.type=\"string\"/>";
    private static readonly string[] OwnNetworkStarts =
    [
        "\"\",\"",
        "row,column,weight\n",
        "resource,consumer,weight\n",
        "% kind: ",
    ];

    public static bool AreIn(string folder) => AreRecords(Header(Path.Combine(folder, ResultFolder.RecordsFile)));

    /// <summary>Whether a file is an earlier version of a table with these columns.</summary>
    public static bool IsTable(string path, IEnumerable<string> columns)
    {
        string[] header = Header(path);
        if (Path.GetFileName(path) == ResultFolder.RecordsFile)
            return AreRecords(header);

        // Options add and drop later columns, and a record's keys may come between these two.
        string[] own = [.. columns];
        return header is [var first, var second, ..] && first == own[0] && own.Contains(second);
    }

    /// <summary>A PNG goes by the SVG beside it.</summary>
    public static bool IsFigure(string path)
    {
        if (Path.GetExtension(path) == ".pdf")
            return Start(path).Contains(OwnPdf, StringComparison.Ordinal);
        string start = Start(Path.ChangeExtension(path, ".svg"));
        bool isReleased =
            start.StartsWith(ReleasedSvg, StringComparison.Ordinal)
            && start.Contains(ReleasedBackground, StringComparison.Ordinal);
        return isReleased || start.Contains(OwnSvg, StringComparison.Ordinal);
    }

    /// <summary>Whether a file starts as the networks that Coexist writes do, in any of their formats.</summary>
    public static bool IsNetwork(string path)
    {
        string start = Start(path);
        return start.Contains(OwnGraphMl, StringComparison.Ordinal)
            || OwnNetworkStarts.Any(own => start.StartsWith(own, StringComparison.Ordinal));
    }

    /// <summary>Whether a file could be any table or figure of an analysis.</summary>
    public static bool MayBeOne(string path) =>
        Path.GetExtension(path) switch
        {
            ".csv" => Header(path) is [FirstColumn, _, ..],
            ".svg" or ".png" or ".pdf" => IsFigure(path),
            _ => false,
        };

    private static bool AreRecords(string[] header) =>
        header is [FirstColumn, ..] && header.Contains("seed") && header.Contains("version");

    private static string[] Header(string path) => Start(path).Split('\n')[0].TrimEnd('\r').Split(',');

    // Empty for what cannot be read, and for a link or a pipe.
    private static string Start(string path)
    {
        if (new FileInfo(path) is not { Exists: true, LinkTarget: null, Length: > 0 })
            return "";
        try
        {
            using FileStream file = File.OpenRead(path);
            byte[] start = new byte[BytesLookedAt];
            return Encoding.Latin1.GetString(start, 0, file.ReadAtLeast(start, start.Length, false));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }
}
