using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Drafts;

/// <summary>An edge as a file has it: the ids of its ends, its weight if it has one, and its line.</summary>
internal sealed record Edge(string? Source, string? Target, string? Weight, int Line);

/// <summary>Nodes and edges as graph formats give them, on their way to a <see cref="Draft"/>.</summary>
internal sealed class NodeGraph(ReadOptions options)
{
    /// <summary>The attributes of a node that can hold its name, the likeliest first.</summary>
    public static readonly string[] NameAttributes = ["name", "label", "id"];

    // Those that mark its guild with 0 or 1, and those that can name it.
    private static readonly string[] MarkAttributes = ["bipartite", "type"];
    private static readonly string[] GuildAttributes = [.. MarkAttributes, "guild", "mode", "level", "group", "role"];

    private readonly Dictionary<string, int> placeOfId = [];
    private Clue? clue;
    private int missingWeights;
    private int unweighted;
    private int edgeCount;

    public string? Part { get; set; }

    public NetworkKind? StatedKind { get; set; }

    public List<string> Names { get; } = [];

    /// <summary>For each node, whether it is a column species; empty if the file has one set of nodes.</summary>
    public List<bool> IsColumn { get; } = [];

    public List<Link> Edges { get; } = [];

    /// <summary>The names that the file marks as non-living.</summary>
    public List<string> NonLiving { get; } = [];

    public Remarks Remarks { get; } = new();

    public bool IsUndirected { get; set; }

    /// <summary>What messages call an edge, given its line.</summary>
    public Func<int, string> PlaceOfEdge { get; init; } = line => $"the edge on line {line}";

    /// <summary>The attribute of an edge that holds its weight.</summary>
    public string WeightAttribute => options.Weight ?? "weight";

    public void AddNode(string? id, string? name, string place)
    {
        ReadLimits.Check(Names.Count + 1, ReadLimits.Species, "species");
        if (id is null || !placeOfId.TryAdd(id, Names.Count))
            throw new CoexistException($"{place} has no id of its own. Give each node one.");
        Names.Add(name is { Length: > 0 } ? name : id.Trim());
    }

    /// <summary>Adds the guilds of the nodes, and the edges between them.</summary>
    /// <param name="valuesOf">Each node's value of an attribute.</param>
    /// <param name="placeOf">Where a node stands in the file.</param>
    /// <param name="edges">The edges.</param>
    public void Complete(Func<string, string?[]> valuesOf, Func<int, string> placeOf, IEnumerable<Edge> edges)
    {
        foreach (string attribute in MarkAttributes)
            MarkGuilds(valuesOf(attribute), placeOf);
        foreach (Edge edge in edges)
            AddEdge(edge);
        foreach (string attribute in GuildAttributes)
            NameGuilds(valuesOf(attribute));
    }

    private void MarkGuilds(string?[] values, Func<int, string> placeOf)
    {
        static bool? Marked(string? value) =>
            value?.ToLowerInvariant() switch
            {
                "true" or "1" or "1.0" => true,
                "false" or "0" or "0.0" => false,
                _ => null,
            };
        if (IsColumn.Count > 0 || values.All(value => Marked(value) is null))
            return;
        int unmarked = Array.FindIndex(values, value => Marked(value) is null);
        if (unmarked >= 0)
            throw new CoexistException($"{placeOf(unmarked)} has no guild. Give it the type that the others have.");
        IsColumn.AddRange(values.Select(value => Marked(value) == true));
    }

    // An attribute with two values, such as "plant" and "bee", gives the guilds if every edge joins the two.
    private void NameGuilds(string?[] values)
    {
        if (IsColumn.Count > 0 || values.Distinct().ToArray() is not [{ } first, { } second])
            return;
        Clue? found = Clue.OfHeadings(new(first), new(second));
        bool mayBeFoodWeb = options.Kind == NetworkKind.FoodWeb || (!IsUndirected && found?.PartsGuilds != true);
        if (mayBeFoodWeb || Edges.Exists(edge => values[edge.From] == values[edge.To]))
            return;

        // Words that say nothing leave the rows to the guild that the first edge starts from.
        string? lower = found is null && Edges.Count > 0 ? values[Edges[0].From] : first;
        if (found?.RowSide == Side.Upper)
        {
            lower = second;
            found = found.Transposed();
        }
        clue = found is null ? null : found with { Reason = $"its nodes are {Wording.List([first, second])}" };
        IsColumn.AddRange(values.Select(value => value != lower));
        Remarks.Note($"The nodes marked {Wording.Quote(lower ?? "")} were taken as the row species.");
    }

    private void AddEdge(Edge edge)
    {
        var (source, target, weight, line) = edge;
        string place = PlaceOfEdge(line);
        int End(string? id)
        {
            if (!placeOfId.TryGetValue(id ?? "", out int node))
                throw new CoexistException($"{place} names the unknown node {Wording.Quote(id ?? "")}. Declare it.");
            return node;
        }
        edgeCount++;
        unweighted += string.IsNullOrEmpty(weight) ? 1 : 0;
        Add(End(source), End(target), string.IsNullOrEmpty(weight) ? "1" : weight, place);
    }

    public void Add(int from, int to, string weight, string place)
    {
        double? value = CellValues.WeightIn(weight);

        // These formats have decimal points, so a comma makes no number.
        if (weight.Contains(',', StringComparison.Ordinal))
            value = null;
        if (CellValues.Fault(weight, value, (options.Kind ?? StatedKind) == NetworkKind.InteractionMatrix) is { } fault)
            throw new CoexistException($"{place}: {fault}");
        if (IsColumn.Count > 0 && value != 0 && IsColumn[from] == IsColumn[to])
        {
            throw new CoexistException(
                $"{place} links {Wording.Quote(Names[from])} and {Wording.Quote(Names[to])}, which are in one guild. "
                    + "Remove the link, or correct the guilds."
            );
        }
        if (CellValues.IsMissing(weight) && ++missingWeights == 1)
            Remarks.Note("Read missing weights (NA) as no link.");
        if (value is { } number and not 0)
            Edges.Add(new(from, to, number));
        ReadLimits.Check(Edges.Count, ReadLimits.Links, "links");
    }

    /// <summary>Says how many edges had no weight, where the file leads one to expect weights.</summary>
    public static void RemarkOnWeights(Remarks remarks, string attribute, int unweighted, int edges, bool hasAttributes)
    {
        string remark =
            $"Gave weight 1 to {Wording.Count(unweighted, "edge")} without the attribute "
            + $"{Wording.Quote(attribute)}; --weight names another.";
        if (unweighted > 0 && unweighted < edges)
            remarks.Warn(remark);
        else if (unweighted > 0 && hasAttributes)
            remarks.Note(remark);
    }

    public void RemarkOnWeights(bool hasAttributes) =>
        RemarkOnWeights(Remarks, WeightAttribute, unweighted, edgeCount, hasAttributes);

    public Draft ToDraft()
    {
        bool needsGuilds = IsColumn.Count == 0 && IsUndirected && options.Kind != NetworkKind.FoodWeb;
        if (needsGuilds && !LinkPattern.HasChains(Edges))
        {
            HashSet<int> ends = [.. Edges.Select(edge => edge.To)];
            IsColumn.AddRange(Enumerable.Range(0, Names.Count).Select(ends.Contains));
            Remarks.Note("The nodes have no guild: the first end of each link was taken as the row species.");
        }
        else if (needsGuilds && GuildSplit.Of(Names.Count, Edges) is null)
        {
            throw new CoexistException(
                "its links have no direction, and its nodes do not fall into two guilds. "
                    + "Give --kind food-web if each link names the resource first."
            );
        }

        Draft draft = IsColumn.Count == 0 ? OneSet() : TwoGuilds();
        draft.Part = Part;
        draft.StatedKind = StatedKind;
        draft.Clue = clue;
        draft.NonLiving = NonLiving;
        draft.Remarks.After(Remarks);
        return draft;
    }

    private Draft OneSet()
    {
        var draft = new Draft
        {
            Rows = Names,
            Columns = Names,
            Direction = IsUndirected ? Direction.None : Direction.AsWritten,
        };
        foreach (var (from, to, weight) in Edges)
            draft.Add(from, to, weight);
        return draft;
    }

    private Draft TwoGuilds()
    {
        var draft = new Draft { HasTwoGuilds = true };
        GuildSplit.Fill(draft, [.. IsColumn], Names, Edges, mirrorsCountOnce: !IsUndirected);
        return draft;
    }
}
