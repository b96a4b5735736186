using System.Globalization;
using System.Text.RegularExpressions;
using Coexist.Drafts;
using Coexist.Sheets;

namespace Coexist.Formats;

/// <summary>Reads a Pajek file line by line, keeping track of the section that each belongs to.</summary>
internal sealed partial class PajekReader(ReadOptions options)
{
    private const int MostNetworks = 100;
    private static readonly string[] NetworkSections =
    [
        "*vertices",
        "*arcs",
        "*edges",
        "*arcslist",
        "*edgeslist",
        "*matrix",
    ];

    private Subject subject = Subject.Network;
    private string section = "";
    private string? title;
    private NetworkKind? statedKind;
    private int statedRows;
    private int lineNumber;
    private int matrixRow;

    // The vertices of the first mode; 0 if there is one mode.
    private int firstMode;

    // What the lines describe. A project file also has partitions and vectors.
    private enum Subject
    {
        Network,
        Roles,
        Other,
    }

    public List<NodeGraph> Graphs { get; } = [];

    /// <summary>Each vertex's class in Ulanowicz's partition, if the file has it.</summary>
    public List<string> Roles { get; } = [];

    /// <summary>The numbers of the vertices that a comment marks as non-living.</summary>
    public HashSet<string> NonLiving { get; } = [];

    private string Place => $"line {lineNumber}";

    private NodeGraph Graph => Graphs[^1];

    public void Read(string line)
    {
        lineNumber++;
        if (line is "" or ['%', ..])
        {
            ReadComment(line);
            return;
        }

        string[] words =
        [
            .. Word().Matches(line).Select(word => word.Groups[1].Success ? word.Groups[1].Value : word.Value),
        ];
        if (line[0] == '*')
            StartSection(line, words);
        else if (subject == Subject.Roles)
            Roles.Add(words[0]);
        else if (subject == Subject.Network)
            ReadContent(words);
    }

    [GeneratedRegex("\"([^\"]*)\"|\\S+")]
    private static partial Regex Word();

    private void ReadComment(string line)
    {
        string? After(string start) => line.StartsWith(start, StringComparison.Ordinal) ? line[start.Length..] : null;
        if (After(Pajek.KindComment) is { } kind)
            statedKind = Wording.Member<NetworkKind>(kind);

        // Only Coexist states a kind, and another program's comment could mean anything.
        if (statedKind is null)
            return;
        if (int.TryParse(After(Pajek.RowsComment), out int rows))
            statedRows = rows;
        NonLiving.UnionWith(After(Pajek.NonLivingComment)?.Split(' ') ?? []);
    }

    private void StartSection(string line, string[] words)
    {
        section = words[0].ToLowerInvariant();
        matrixRow = 0;
        if (section == "*network")
        {
            subject = Subject.Network;
            title = line[words[0].Length..].Trim();
        }
        else if (section == "*vertices" && subject == Subject.Network)
            StartGraph(words);
        else if (!NetworkSections.Contains(section))
        {
            bool holdsRoles = section == "*partition" && line.Contains("ECO", StringComparison.Ordinal);
            subject = holdsRoles ? Subject.Roles : Subject.Other;
        }
        ReadLimits.Check(Graphs.Count, MostNetworks, "networks");
    }

    private void StartGraph(string[] words)
    {
        double count = 0;
        firstMode = statedRows;
        statedRows = 0;
        bool hasCount =
            words.Length >= 2 && double.TryParse(words[1], NumberStyles.None, CultureInfo.InvariantCulture, out count);
        bool hasModes = words.Length <= 2 || int.TryParse(words[2], out firstMode);
        if (!hasCount || !hasModes || !(firstMode >= 0 && firstMode <= count))
        {
            throw new CoexistException(
                $"{Place} must give the number of vertices, and for two modes also the number in the first."
            );
        }
        ReadLimits.Check((long)Math.Min(count, int.MaxValue), ReadLimits.Species, "species");

        var graph = new NodeGraph(options) { Part = title, StatedKind = statedKind };
        graph.Names.AddRange(Network.Numbered("species", (int)count));
        for (int i = 0; firstMode > 0 && i < count; i++)
            graph.IsColumn.Add(i >= firstMode);
        Graphs.Add(graph);
    }

    private void ReadContent(string[] words)
    {
        if (Graphs.Count == 0 || section == "*network")
            throw new CoexistException($"{Place} comes before *Vertices. Add that line, with the number of species.");
        Graph.IsUndirected |= section.StartsWith("*edges", StringComparison.Ordinal);
        switch (section)
        {
            case "*vertices":
                Graph.Names[Node(words[0])] = System
                    .Net.WebUtility.HtmlDecode(words[Math.Min(1, words.Length - 1)])
                    .Trim();
                break;
            case "*matrix":
                ReadMatrixRow(words);
                break;
            case "*arcslist" or "*edgeslist":
                foreach (string word in words.Skip(1))
                    Graph.Add(Node(words[0]), Node(word), "1", Place);
                break;
            default:
                ReadLink(words);
                break;
        }
    }

    private void ReadMatrixRow(string[] words)
    {
        int columns = Graph.Names.Count - firstMode;
        int rows = firstMode > 0 ? firstMode : Graph.Names.Count;
        if (words.Length != columns || matrixRow >= rows)
            throw new CoexistException($"{Place} does not fit the matrix. Each of its rows needs {columns} numbers.");
        for (int j = 0; j < words.Length; j++)
            Graph.Add(matrixRow, firstMode + j, words[j], Place);
        matrixRow++;
    }

    private void ReadLink(string[] words)
    {
        // Drawing attributes, such as "c Blue", may stand where the weight would.
        bool hasAttribute = words.Length > 3 && words[2].Take(1).Any(char.IsLetter) && !CellValues.IsMissing(words[2]);
        string weight = words.Length > 2 && !hasAttribute ? words[2] : "1";
        Graph.Add(Node(words[0]), Node(words.Length > 1 ? words[1] : ""), weight, Place);
    }

    private int Node(string word)
    {
        int count = Graph.Names.Count;
        if (!int.TryParse(word, out int node) || node < 1 || node > count)
        {
            throw new CoexistException(
                $"{Place}: {Wording.Quote(word)} is not a vertex. Use numbers from 1 to {count}."
            );
        }
        return node - 1;
    }
}
