using System.Text.RegularExpressions;
using Coexist.Drafts;

namespace Coexist.Formats;

/// <summary>Pajek networks (.net) and projects (.paj), with one or two modes.</summary>
internal static partial class Pajek
{
    // What the format has no place for, or none that NetworkX reads, stands in comments before the vertices.
    public const string KindComment = "% kind: ";
    public const string RowsComment = "% rows: ";
    public const string NonLivingComment = "% non-living: ";

    // In Ulanowicz's partition, 1 is living, and 3, 4 and 5 are import, export and respiration.
    private const string NonLivingClass = "2";

    public static bool Recognises(string text)
    {
        foreach (ReadOnlySpan<char> line in text.AsSpan().EnumerateLines())
        {
            if (line.Trim() is [not '%', ..] content)
                return Opening().IsMatch(content);
        }
        return false;
    }

    public static List<Draft> Read(string text, ReadOptions options)
    {
        var reader = new PajekReader(options);
        using var lines = new StringReader(text);
        while (lines.ReadLine() is { } line)
            reader.Read(line.Trim());
        if (reader.Graphs is [var only] && reader.Roles.Count == only.Names.Count)
        {
            only.NonLiving.AddRange(only.Names.Where((_, node) => reader.Roles[node] == NonLivingClass));
            if (!options.KeepMargins)
                DropBookkeeping(only, reader.Roles);
        }
        if (reader.Graphs is [var marked])
            marked.NonLiving.AddRange(marked.Names.Where((_, node) => reader.NonLiving.Contains($"{node + 1}")));
        return [.. reader.Graphs.Select(graph => graph.ToDraft())];
    }

    private static void DropBookkeeping(NodeGraph graph, List<string> roles)
    {
        int[] dropped = [.. Enumerable.Range(0, roles.Count).Where(node => roles[node] is "3" or "4" or "5")];
        if (dropped.Length == 0 || graph.IsColumn.Count > 0)
            return;
        graph.Remarks.Note(
            $"Dropped {Wording.List(dropped.Select(node => graph.Names[node]))}: "
                + "the file marks them as flows in and out of the system, not species. --keep-margins keeps them."
        );
        int Shifted(int node) => node - dropped.Count(other => other < node);
        Link[] kept =
        [
            .. graph
                .Edges.Where(edge => !dropped.Contains(edge.From) && !dropped.Contains(edge.To))
                .Select(edge => new Link(Shifted(edge.From), Shifted(edge.To), edge.Weight)),
        ];
        graph.Edges.Clear();
        graph.Edges.AddRange(kept);
        foreach (int node in dropped.Reverse())
            graph.Names.RemoveAt(node);
    }

    [GeneratedRegex(
        @"^\*(vertices|network|partition|vector)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Opening();
}
