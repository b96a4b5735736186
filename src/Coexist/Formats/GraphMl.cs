using System.Xml;

namespace Coexist.Formats;

/// <summary>GraphML, with guilds as igraph (<c>type</c>) or NetworkX (<c>bipartite</c>) marks them.</summary>
internal static class GraphMl
{
    public static bool Recognises(string text) =>
        text.AsSpan().TrimStart() is var start
        && (start.StartsWith("<?xml") || start.StartsWith("<graphml") || start.StartsWith("<!"));

    public static List<Draft> Read(string text, ReadOptions options)
    {
        try
        {
            List<Element> elements = Elements(text);
            var keys = elements.Where(element => element.Tag == "key").ToList();
            List<Draft> drafts =
            [
                .. elements
                    .Where(element => element.Tag == "graph")
                    .Select(graph => Build(graph, keys, options).ToDraft(options)),
            ];
            if (drafts.Count == 0)
            {
                throw new CoexistException(
                    "it is XML, but holds no GraphML graph. Save the network as GraphML or CSV."
                );
            }
            return drafts;
        }
        catch (XmlException error)
        {
            throw new CoexistException(
                $"line {error.LineNumber} is not well-formed XML, or uses an entity, which is never followed. "
                    + "Export the file again.",
                error
            );
        }
    }

    public static void Write(Network network, TextWriter writer)
    {
        static string Escaped(string name) =>
            System.Security.SecurityElement.Escape(
                string.Concat(name.Select(letter => char.IsControl(letter) || letter >= '\uFFFE' ? ' ' : letter))
            );
        var web = network as BipartiteNetwork;
        writer.Write(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n"
        );
        foreach (
            var (id, owner, type) in new[]
            {
                ("kind", "graph", "string"),
                ("name", "node", "string"),
                ("type", "node", "boolean"),
                ("bipartite", "node", "int"),
                ("weight", "edge", "double"),
            }
        )
        {
            if (web is not null || id is not ("type" or "bipartite"))
                writer.Write($"  <key id=\"{id}\" for=\"{owner}\" attr.name=\"{id}\" attr.type=\"{type}\"/>\n");
        }
        writer.Write(
            $"  <graph edgedefault=\"{(web is null ? "directed" : "undirected")}\">\n    <data "
                + $"key=\"kind\">{Wording.Hyphenated(network.Kind)}</data>\n"
        );
        for (int i = 0; i < network.Species.Count; i++)
        {
            string guild = web is null
                ? ""
                : $"<data key=\"type\">{(i < web.RowCount ? "false" : "true")}</data><data "
                    + $"key=\"bipartite\">{(i < web.RowCount ? 0 : 1)}</data>";
            writer.Write(
                $"    <node id=\"n{i}\"><data key=\"name\">{Escaped(network.Species[i])}</data>{guild}</node>\n"
            );
        }
        foreach (Link link in network.Links)
        {
            writer.Write(
                $"    <edge source=\"n{link.From}\" target=\"n{link.To}\"><data "
                    + $"key=\"weight\">{CsvText.Number(link.Weight)}</data></edge>\n"
            );
        }
        writer.Write("  </graph>\n</graphml>\n");
    }

    private static NodeGraph Build(Element source, List<Element> keys, ReadOptions options)
    {
        var graph = new NodeGraph
        {
            Part = source.First,
            IsUndirected = source.Second == "undirected",
            StatedKind = Wording.Member<NetworkKind>(ValueOf(source, KeyFor(keys, "graph", "kind"))),
        };
        List<Element> nodes = source.Children.FindAll(child => child.Tag == "node");
        List<Element> edges = source.Children.FindAll(child => child.Tag == "edge");
        Dictionary<string, int> placeOfId = AddNodes(graph, nodes, KeyFor(keys, "node", "name", "label"));
        AddGuilds(graph, nodes, KeyFor(keys, "node", "bipartite", "type"));

        string weightName = options.Weight ?? "weight";
        Element? weightKey = KeyFor(keys, "edge", weightName);
        int unweighted = 0;
        foreach (Element edge in edges)
        {
            string place = $"the edge on line {edge.Line}";
            int End(string? id)
            {
                if (!placeOfId.TryGetValue(id ?? "", out int node))
                {
                    throw new CoexistException(
                        $"{place} names the unknown node {Wording.Quote(id ?? "")}. Declare it."
                    );
                }
                return node;
            }
            string weight = ValueOf(edge, weightKey) ?? "";
            unweighted += weight == "" ? 1 : 0;
            graph.Add(End(edge.Second), End(edge.Third), weight == "" ? "1" : weight, place, options);
        }

        bool expectsWeights = unweighted < edges.Count || keys.Exists(key => key.Third == "edge");
        if (unweighted > 0 && expectsWeights)
        {
            graph.Notes.Add(
                $"Gave weight 1 to {Wording.Count(unweighted, "edge")} without the attribute "
                    + $"{Wording.Quote(weightName)}; --weight names another."
            );
        }
        return graph;
    }

    // The key of the first of these attributes that the file declares for nodes, edges or graphs.
    private static Element? KeyFor(List<Element> keys, string owner, params string[] names)
    {
        List<Element> own = keys.FindAll(key => key.Third is null or "all" || key.Third == owner);
        Element? Named(string name) => own.Find(key => name.Equals(key.Second, StringComparison.OrdinalIgnoreCase));
        return names.Select(Named).FirstOrDefault(key => key is not null);
    }

    private static string? ValueOf(Element element, Element? key)
    {
        if (key is null)
            return null;
        Element? given = element.Children.Find(data => data.Tag == "data" && data.First == key.First);
        return (given ?? key.Children.Find(child => child.Tag == "default"))?.Text.Trim();
    }

    private static Dictionary<string, int> AddNodes(NodeGraph graph, List<Element> nodes, Element? nameKey)
    {
        ReadLimits.Check(nodes.Count, ReadLimits.Species, "species");
        var placeOfId = new Dictionary<string, int>();
        foreach (Element node in nodes)
        {
            if (node.First is null || !placeOfId.TryAdd(node.First, placeOfId.Count))
                throw new CoexistException($"the node on line {node.Line} has no id of its own. Give each node one.");
            graph.Names.Add(ValueOf(node, nameKey) is { Length: > 0 } label ? label : node.First.Trim());
        }
        return placeOfId;
    }

    private static void AddGuilds(NodeGraph graph, List<Element> nodes, Element? guildKey)
    {
        bool? IsColumn(Element node) =>
            ValueOf(node, guildKey)?.ToLowerInvariant() switch
            {
                "true" or "1" or "1.0" => true,
                "false" or "0" or "0.0" => false,
                _ => null,
            };
        if (nodes.TrueForAll(node => IsColumn(node) is null))
            return;
        foreach (Element node in nodes)
        {
            if (IsColumn(node) is not { } isColumn)
            {
                throw new CoexistException(
                    $"the node on line {node.Line} has no guild. Give it the type that the others have."
                );
            }
            graph.IsColumn.Add(isColumn);
        }
    }

    // The children of the root, with only the few attributes that matter.
    private static List<Element> Elements(string text)
    {
        var path = new List<Element> { new("", 0, null, null, null) };
        long count = 0;
        foreach (XmlReader node in SafeXml.Nodes(new StringReader(text.TrimStart())))
        {
            if (node.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
                path[node.Depth].Text += node.Value;
            if (node.NodeType != XmlNodeType.Element)
                continue;
            ReadLimits.Check(++count, 3L * ReadLimits.Links, "elements");
            var element = new Element(
                node.LocalName,
                ((IXmlLineInfo)node).LineNumber,
                node["id"] ?? node["key"],
                node["attr.name"] ?? node["edgedefault"] ?? node["source"],
                node["for"] ?? node["target"]
            );
            if (element.Tag == "hyperedge" || (element.Tag == "graph" && node.Depth > 1))
            {
                throw new CoexistException(
                    $"line {element.Line} has a nested graph or a hyperedge. Export a flat graph."
                );
            }
            path.RemoveRange(node.Depth + 1, path.Count - node.Depth - 1);
            path[^1].Children.Add(element);
            path.Add(element);
        }
        return path[0].Children[0].Children;
    }

    private sealed record Element(string Tag, int Line, string? First, string? Second, string? Third)
    {
        public List<Element> Children { get; } = [];

        public string Text { get; set; } = "";
    }
}
