using System.Net;
using System.Text.RegularExpressions;
using Coexist.Drafts;
using Coexist.Sheets;

namespace Coexist.Formats;

/// <summary>
/// GML, as NetworkX, igraph and Gephi write it: keys, each with a value or with more keys in brackets.
/// </summary>
internal static partial class Gml
{
    public static bool Recognises(string text) =>
        OtherFormats.Start(text) is var start && start.Contains('[') && Opening().IsMatch(start);

    public static List<Draft> Read(string text, ReadOptions options) =>
        [.. Parse(text).All("graph").Select(graph => Build(graph, options).ToDraft())];

    private static NodeGraph Build(Item source, ReadOptions options)
    {
        var graph = new NodeGraph(options)
        {
            Part = source.ValueOf("name"),
            IsUndirected = source.ValueOf("directed") != "1",
            StatedKind = Wording.Member<NetworkKind>(source.ValueOf("kind")),
        };
        Item[] nodes = source.All("node");
        Item[] edges = source.All("edge");
        string PlaceOf(int node) => $"the node on line {nodes[node].Line}";
        foreach (var (place, node) in nodes.Index())
        {
            graph.AddNode(
                node.ValueOf("id"),
                NodeGraph.NameAttributes.Select(node.ValueOf).FirstOrDefault(name => name is not null),
                PlaceOf(place)
            );
        }

        // Older files call the weight a value.
        bool hasValues = options.Weight is null && Array.TrueForAll(edges, edge => edge.ValueOf("weight") is null);
        string weight = hasValues ? "value" : graph.WeightAttribute;
        graph.Complete(
            attribute => Array.ConvertAll(nodes, node => node.ValueOf(attribute)),
            PlaceOf,
            edges.Select(edge => new Edge(
                edge.ValueOf("source"),
                edge.ValueOf("target"),
                edge.ValueOf(weight),
                edge.Line
            ))
        );
        graph.RemarkOnWeights(Array.Exists(edges, edge => edge.Items.Count > 2));
        return graph;
    }

    private static Item Parse(string text)
    {
        var open = new Stack<Item>([new("", 0)]);
        Item? awaitingValue = null;
        int line = 1;
        int counted = 0;
        long items = 0;
        foreach (ValueMatch match in Token().EnumerateMatches(text))
        {
            line += text.AsSpan(counted..match.Index).Count('\n');
            counted = match.Index;
            string token = text.Substring(match.Index, match.Length);
            if (token[0] == '#')
                continue;
            if (awaitingValue is not null && token != "]")
            {
                if (token == "[")
                    open.Push(awaitingValue);
                else
                    awaitingValue.Value = WebUtility.HtmlDecode(token.Trim('"')).ReplaceLineEndings(" ").Trim();
                awaitingValue = null;
            }
            else if (token == "]" && awaitingValue is null && open.Count > 1)
                open.Pop();
            else if (char.IsLetter(token[0]) || token[0] == '_')
            {
                awaitingValue = new(token, line);
                open.Peek().Items.Add(awaitingValue);
                ReadLimits.Check(++items, 5L * ReadLimits.Links, "entries");
            }
            else
            {
                throw new CoexistException(
                    $"line {line} is not GML: {Wording.Quote(token)} is out of place. Export the file again."
                );
            }
            ReadLimits.Check(open.Count, ReadLimits.Nesting, "levels of nesting");
        }
        if (open.Count > 1)
        {
            throw new CoexistException(
                $"the bracket on line {open.Peek().Line} is never closed. Export the file again."
            );
        }
        return open.Pop();
    }

    [GeneratedRegex(@"^((#|Creator\b|Version\b).*\n\s*)*graph\s*\[")]
    private static partial Regex Opening();

    [GeneratedRegex("""#.*|"[^"]*"|[\[\]]|[^\s\[\]]+""")]
    private static partial Regex Token();

    private sealed record Item(string Key, int Line)
    {
        public string? Value { get; set; }

        public List<Item> Items => field ??= [];

        public Item[] All(string key) => [.. Items.Where(item => item.Key == key)];

        public string? ValueOf(string key) =>
            Items.Find(item => item.Key.Equals(key, StringComparison.OrdinalIgnoreCase))?.Value;
    }
}
