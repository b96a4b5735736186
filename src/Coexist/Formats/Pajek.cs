using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;

namespace Coexist.Formats;

/// <summary>Pajek networks (.net) and projects (.paj), with one or two modes.</summary>
internal static partial class Pajek
{
    private const string KindComment = "% kind: ";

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
        var graphs = new List<NodeGraph>();
        var roles = new List<string>();
        string section = "";
        string owner = "*network";
        string? title = null;
        NetworkKind? stated = null;
        int number = 0;
        int matrixRow = 0;
        int rows = 0;
        using var lines = new StringReader(text);
        while (lines.ReadLine()?.Trim() is { } line)
        {
            string place = $"line {++number}";
            if (line.StartsWith(KindComment, StringComparison.Ordinal))
                stated = Wording.Member<NetworkKind>(line[KindComment.Length..]);
            if (line is "" or ['%', ..])
                continue;
            string[] words =
            [
                .. Word().Matches(line).Select(match => match.Groups[1].Success ? match.Groups[1].Value : match.Value),
            ];
            if (line[0] == '*')
            {
                section = words[0].ToLowerInvariant();
                matrixRow = 0;
                if (section == "*network")
                {
                    owner = section;
                    title = line[words[0].Length..].Trim();
                }
                else if (section == "*vertices" && owner == "*network")
                    graphs.Add(Start(words, place, title, stated, out rows));
                else if (
                    section is not ("*vertices" or "*arcs" or "*edges" or "*arcslist" or "*edgeslist" or "*matrix")
                )
                {
                    owner =
                        section == "*partition" && line.Contains("ECO", StringComparison.Ordinal) ? "roles" : section;
                }
                ReadLimits.Check(graphs.Count, 100, "networks");
                continue;
            }
            if (owner == "roles")
                roles.Add(words[0]);
            if (owner != "*network")
                continue;
            NodeGraph graph =
                graphs.Count > 0 && section != "*network"
                    ? graphs[^1]
                    : throw new CoexistException(
                        $"{place} comes before *Vertices. Add that line, with the number of species."
                    );
            int Node(string word) =>
                int.TryParse(word, out int node) && node >= 1 && node <= graph.Names.Count
                    ? node - 1
                    : throw new CoexistException(
                        $"{place}: {Wording.Quote(word)} is not a vertex. Use numbers from 1 to {graph.Names.Count}."
                    );
            graph.IsUndirected |= section.StartsWith("*edges", StringComparison.Ordinal);
            if (section == "*vertices")
            {
                graph.Names[Node(words[0])] = WebUtility.HtmlDecode(words[Math.Min(1, words.Length - 1)]).Trim();
            }
            else if (section == "*matrix")
            {
                if (words.Length != graph.Names.Count - rows || matrixRow >= (rows > 0 ? rows : graph.Names.Count))
                {
                    throw new CoexistException(
                        $"{place} does not fit the matrix. Each of its rows needs {graph.Names.Count - rows} numbers."
                    );
                }
                for (int j = 0; j < words.Length; j++)
                    graph.Add(matrixRow, rows + j, words[j], place, options);
                matrixRow++;
            }
            else if (section.EndsWith("list", StringComparison.Ordinal))
            {
                foreach (string word in words.Skip(1))
                    graph.Add(Node(words[0]), Node(word), "1", place, options);
            }
            else
            {
                // Drawing attributes, such as "c Blue", may stand where the weight would.
                bool weighted =
                    words.Length > 2
                    && !(words.Length > 3 && words[2].Take(1).Any(char.IsLetter) && !CellValues.IsMissing(words[2]));
                graph.Add(
                    Node(words[0]),
                    Node(words.Length > 1 ? words[1] : ""),
                    weighted ? words[2] : "1",
                    place,
                    options
                );
            }
        }
        if (graphs is [var only] && !options.KeepMargins && roles.Count == only.Names.Count)
            DropBookkeeping(only, roles);
        return [.. graphs.Select(graph => graph.ToDraft(options))];
    }

    public static void Write(Network network, TextWriter writer)
    {
        writer.Write(
            $"{KindComment}{Wording.Hyphenated(network.Kind)}\n*Vertices "
                + $"{network.Species.Count}{(network is BipartiteNetwork web ? $" {web.RowCount}" : "")}\n"
        );
        for (int i = 0; i < network.Species.Count; i++)
        {
            string name = string.Concat(
                network
                    .Species[i]
                    .Select(letter =>
                        letter is '"' or '&' || char.IsControl(letter) ? $"&#{(int)letter};" : letter.ToString()
                    )
            );
            writer.Write($"{i + 1} \"{name}\"\n");
        }
        writer.Write(network is BipartiteNetwork ? "*Edges\n" : "*Arcs\n");
        foreach (Link link in network.Links)
            writer.Write($"{link.From + 1} {link.To + 1} {CsvText.Number(link.Weight)}\n");
    }

    private static NodeGraph Start(string[] words, string place, string? title, NetworkKind? stated, out int rows)
    {
        rows = 0;
        if (
            words.Length < 2
            || !double.TryParse(words[1], NumberStyles.None, CultureInfo.InvariantCulture, out double count)
            || !(count >= 0)
            || (words.Length > 2 && !(int.TryParse(words[2], out rows) && rows >= 0 && rows <= count))
        )
        {
            throw new CoexistException(
                $"{place} must give the number of vertices, and for two modes also the number in the first."
            );
        }
        ReadLimits.Check((long)Math.Min(count, 1e15), ReadLimits.Species, "species");
        var graph = new NodeGraph { Part = title, StatedKind = stated };
        graph.Names.AddRange(Network.Numbered("species", (int)count));
        for (int i = 0; rows > 0 && i < count; i++)
            graph.IsColumn.Add(i >= rows);
        return graph;
    }

    // In Ulanowicz's partition, 1 is living and 2 detritus; 3, 4 and 5 are import, export and respiration.
    private static void DropBookkeeping(NodeGraph graph, List<string> roles)
    {
        int[] dropped = [.. Enumerable.Range(0, roles.Count).Where(node => roles[node] is "3" or "4" or "5")];
        if (dropped.Length == 0 || graph.IsColumn.Count > 0)
            return;
        graph.Notes.Add(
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

    [GeneratedRegex("\"([^\"]*)\"|\\S+")]
    private static partial Regex Word();
}
