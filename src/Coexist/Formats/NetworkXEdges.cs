using System.Text.RegularExpressions;
using Coexist.Drafts;
using Coexist.Sheets;

namespace Coexist.Formats;

/// <summary>What NetworkX's write_edgelist gives: two names and a dictionary on each line.</summary>
internal static partial class NetworkXEdges
{
    public static bool Recognises(string text)
    {
        foreach (ReadOnlySpan<char> line in text.AsSpan().EnumerateLines())
        {
            if (line.Trim() is [not '#', ..] content)
                return content[^1] == '}' && Line().IsMatch(content);
        }
        return false;
    }

    public static Draft Read(string text, ReadOptions options)
    {
        var links = new LinkList(null, options.KeepMargins);
        string attribute = options.Weight ?? "weight";
        int edges = 0;
        int unweighted = 0;
        bool hasAttributes = false;
        using var lines = new StringReader(text);
        for (int number = 1; lines.ReadLine()?.Trim() is { } line; number++)
        {
            if (line is "" or ['#', ..])
                continue;
            Match parts = Line().Match(line);
            if (
                !parts.Success
                || parts.Groups["names"].Value.Split(parts.Groups["gap"].Value) is not [[_, ..] first, [_, ..] second]
            )
            {
                throw new CoexistException(
                    $"line {number} is not two names and a dictionary. If the names have spaces, give NetworkX's "
                        + "write_edgelist delimiter=\"\\t\"."
                );
            }
            string? cell = ValueIn(parts.Groups["attributes"].Value, attribute);
            double? weight = cell is null ? 1 : CellValues.WeightIn(cell);
            if (CellValues.Fault(cell ?? "", weight, options.Kind == NetworkKind.InteractionMatrix) is { } fault)
                throw new CoexistException($"line {number} ({Wording.Quote(first)}, {Wording.Quote(second)}): {fault}");
            links.Add(first.Trim(), second.Trim(), weight ?? 0);
            edges++;
            unweighted += cell is null ? 1 : 0;
            hasAttributes |= parts.Groups["attributes"].Length > 0;
        }

        // The format is the same with directions and without.
        links.Draft.Direction = Direction.None;
        links.Draft.Remarks.Note("Read as a NetworkX edge list.");
        NodeGraph.RemarkOnWeights(links.Draft.Remarks, attribute, unweighted, edges, hasAttributes);
        return links.Draft;
    }

    // NumPy's numbers are written as np.int64(2).
    private static string? ValueIn(string attributes, string name)
    {
        string key = $"'{name}':";
        int at = attributes.IndexOf(key, StringComparison.Ordinal);
        return at < 0 ? null : attributes[(at + key.Length)..].Split(',')[0].Split('(')[^1].Trim(' ', ')', '\'');
    }

    [GeneratedRegex(@"^(?<names>[^{]+)(?<gap>[ \t,;|])\{(?<attributes>('.*)?)\}$")]
    private static partial Regex Line();
}
