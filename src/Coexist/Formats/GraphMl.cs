using System.Xml;
using Coexist.Drafts;
using Coexist.Sheets;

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
                    .Select(graph => Build(graph, keys, options).ToDraft()),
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
        var graph = new NodeGraph(options)
        {
            Part = source.Id,
            IsUndirected = source.IsUndirected,
            StatedKind = Wording.Member<NetworkKind>(ValueOf(source, KeysFor(keys, "graph", "kind"))),
        };
        List<Element> nodes = source.Children.FindAll(child => child.Tag == "node");
        List<Element> edges = source.Children.FindAll(child => child.Tag == "edge");
        string PlaceOf(int node) => $"the node on line {nodes[node].Line}";
        string?[] ValuesOf(string attribute)
        {
            List<Element> own = KeysFor(keys, "node", attribute);
            return [.. nodes.Select(node => ValueOf(node, own))];
        }

        string?[] names = NodeGraph
            .NameAttributes.Select(ValuesOf)
            .FirstOrDefault(values => values.Any(name => name is not null))
            ?? new string?[nodes.Count];
        foreach (var (place, node) in nodes.Index())
            graph.AddNode(node.Id, names[place], PlaceOf(place));
        List<Element> weights = KeysFor(keys, "edge", graph.WeightAttribute);
        graph.Complete(
            ValuesOf,
            PlaceOf,
            edges.Select(edge => new Edge(edge.Source, edge.Target, ValueOf(edge, weights), edge.Line))
        );
        graph.RemarkOnWeights(keys.Exists(key => key.Owner == "edge"));
        return graph;
    }

    // NetworkX declares an attribute once for each type of its values, so there can be several keys.
    private static List<Element> KeysFor(List<Element> keys, string owner, string attribute) =>
        keys.FindAll(key =>
            (key.Owner is null or "all" || key.Owner == owner)
            && attribute.Equals(key.Attribute, StringComparison.OrdinalIgnoreCase)
        );

    private static string? ValueOf(Element element, List<Element> keys)
    {
        Element? given = element.Children.Find(data => data.Tag == "data" && keys.Exists(key => key.Id == data.Id));
        given ??= keys.SelectMany(key => key.Children).FirstOrDefault(child => child.Tag == "default");
        return given?.Text.Trim();
    }

    // The children of the root, with only the few attributes that matter.
    private static List<Element> Elements(string text)
    {
        var path = new List<Element> { new("", 0) };
        long count = 0;
        foreach (XmlReader node in SafeXml.Nodes(new StringReader(text.TrimStart())))
        {
            if (node.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
                path[node.Depth].Text += node.Value;
            if (node.NodeType != XmlNodeType.Element)
                continue;
            ReadLimits.Check(++count, 3L * ReadLimits.Links, "elements");
            var element = new Element(node.LocalName, ((IXmlLineInfo)node).LineNumber)
            {
                Id = node["id"] ?? node["key"],
                Attribute = node["attr.name"],
                Owner = node["for"],
                Source = node["source"],
                Target = node["target"],
                IsUndirected = node["edgedefault"] == "undirected",
            };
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

    private sealed record Element(string Tag, int Line)
    {
        /// <summary>Its own id; for data, that of its key.</summary>
        public string? Id { get; init; }

        /// <summary>Of a key: the name of its attribute, and what that belongs to.</summary>
        public string? Attribute { get; init; }

        public string? Owner { get; init; }

        public string? Source { get; init; }

        public string? Target { get; init; }

        public bool IsUndirected { get; init; }

        public List<Element> Children { get; } = [];

        public string Text { get; set; } = "";
    }
}
