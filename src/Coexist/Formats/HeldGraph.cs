using System.Text.Json;
using Coexist.Drafts;
using Coexist.Sheets;

namespace Coexist.Formats;

/// <summary>A client's graph, of igraph or NetworkX. Its attributes mean what they do in GraphML.</summary>
internal static class HeldGraph
{
    public static Draft Read(JsonElement json, ReadOptions options)
    {
        if (options.Where is not null || options.Group is not null)
            throw new CoexistException(
                "--where and --group choose rows of a table, and this is a graph. Leave them out."
            );
        var graph = new NodeGraph(options)
        {
            IsUndirected = !json.GetProperty("is_directed").GetBoolean(),
            PlaceOfEdge = number => $"edge {number}",
        };
        int count = json.GetProperty("size").GetInt32();
        ReadLimits.Check((uint)count, ReadLimits.Species, "species");
        string?[] OfNodes(string attribute) => Attribute(json.GetProperty("nodes"), attribute, count);
        string?[][] offered = [.. NodeGraph.NameAttributes.Select(OfNodes).Where(IsGiven), new string?[count]];

        // A label that several nodes share, such as a genus, names none of them.
        string?[] names = Array.Find(offered, values => values.Distinct().Count() == count) ?? offered[0];
        string PlaceOf(int node) => $"the node {Wording.Quote(names[node] ?? $"{node + 1}")}";
        for (int node = 0; node < count; node++)
            graph.AddNode($"{node + 1}", names[node], PlaceOf(node));

        string[] from = HeldData.CellsOf(json.GetProperty("from"));
        string[] to = HeldData.CellsOf(json.GetProperty("to"));
        JsonElement edges = json.GetProperty("edges");
        string?[] weights = Attribute(edges, graph.WeightAttribute, from.Length);
        if (options.Weight is { } chosen and not "none" && !IsGiven(weights))
            throw new CoexistException($"its edges have no attribute {Wording.Quote(chosen)}. Correct --weight.");
        graph.Complete(OfNodes, PlaceOf, from.Zip(to, weights).Select(ToEdge));

        WarnOfAssumptions(
            graph,
            options,
            unused: IsGiven(weights) ? [] : [.. edges.EnumerateObject().Where(IsNumeric)]
        );
        return graph.ToDraft();
    }

    private static Edge ToEdge((string From, string To, string? Weight) edge, int index) =>
        new(edge.From, edge.To, edge.Weight, index + 1);

    private static bool IsGiven(string?[] values) => Array.Exists(values, value => value is not null);

    private static bool IsNumeric(JsonProperty attribute) =>
        attribute.Value.EnumerateArray().Any(value => value.ValueKind == JsonValueKind.Number);

    private static string?[] Attribute(JsonElement attributes, string name, int count)
    {
        static string? Cell(JsonElement value) => value.ValueKind == JsonValueKind.Null ? null : HeldData.Cell(value);
        foreach (JsonProperty attribute in attributes.EnumerateObject())
        {
            if (!attribute.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                continue;
            if (attribute.Value.GetArrayLength() != count)
                throw new CoexistException($"its attributes differ in length. Correct {Wording.Quote(name)}.");
            return [.. attribute.Value.EnumerateArray().Select(Cell)];
        }
        return new string?[count];
    }

    private static void WarnOfAssumptions(NodeGraph graph, ReadOptions options, JsonProperty[] unused)
    {
        graph.RemarkOnWeights(hasAttributes: false);
        if (unused.Length > 0 && options.Weight is null)
        {
            graph.Remarks.Warn(
                $"Each edge was given weight 1, although the edges have {Wording.List(unused.Select(own => own.Name))}. "
                    + "--weight names the attribute to use, and --weight none confirms this."
            );
        }

        if (graph.IsColumn.Count > 0 || LinkPattern.HasChains(graph.Edges))
            return;
        if (!graph.IsUndirected && options.Kind is null)
        {
            graph.Remarks.Warn(
                "Read as a food web, since it has arrows and no guilds, but no species both eats and is eaten. --kind "
                    + "food-web confirms that, and --kind mutualistic reads two guilds, with arrows from the rows."
            );
        }

        // In memory, which end of an edge without direction comes first depends only on the order of the nodes.
        if (graph.IsUndirected && options.Kind != NetworkKind.FoodWeb)
        {
            graph.Remarks.Warn(
                "Nothing marks the guilds, so the rows may be the wrong one. Give the nodes the attribute \"type\" or "
                    + "\"bipartite\", false or 0 for plants, hosts and resources."
            );
        }
    }
}
