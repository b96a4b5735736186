namespace Coexist.Formats;

/// <summary>Nodes and edges as graph formats give them, on their way to a <see cref="Draft"/>.</summary>
internal sealed class NodeGraph
{
    public string? Part { get; set; }

    public NetworkKind? StatedKind { get; set; }

    public List<string> Names { get; } = [];

    /// <summary>For each node, whether it is a column species; empty if the file has one set of nodes.</summary>
    public List<bool> IsColumn { get; } = [];

    public List<Link> Edges { get; } = [];

    public List<string> Notes { get; } = [];

    public bool IsUndirected { get; set; }

    public void Add(int from, int to, string weight, string place, ReadOptions options)
    {
        double? value = CellValues.IsMissing(weight) ? 0 : CellValues.Roughly(weight);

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
        if (CellValues.IsMissing(weight) && Notes.Count == 0)
            Notes.Add("Read missing weights (NA) as no link.");
        if (value is { } number and not 0)
            Edges.Add(new(from, to, number));
        ReadLimits.Check(Edges.Count, ReadLimits.Links, "links");
    }

    public Draft ToDraft(ReadOptions options)
    {
        bool[] isColumn = [.. IsColumn];
        if (isColumn.Length == 0 && IsUndirected && options.Kind != NetworkKind.FoodWeb)
        {
            isColumn = new bool[Names.Count];
            foreach (Link edge in Edges)
                isColumn[edge.To] = true;
            if (Edges.Exists(edge => isColumn[edge.From]))
            {
                throw new CoexistException(
                    "its links have no direction and its nodes no guild. "
                        + "Save it as a two-mode network, or give --kind food-web if each link names "
                        + "the resource first."
                );
            }
            Notes.Add("The nodes have no guild: the first end of each link was taken as the row species.");
        }
        Draft draft = isColumn.Length == 0 ? new() { Rows = Names, Columns = Names } : new() { HasTwoGuilds = true };
        draft.Part = Part;
        draft.StatedKind = StatedKind;
        draft.Notes.AddRange(Notes);
        int[] place = [.. Enumerable.Range(0, Names.Count)];
        for (int node = 0; node < isColumn.Length; node++)
        {
            List<string> guild = isColumn[node] ? draft.Columns : draft.Rows;
            place[node] = guild.Count;
            guild.Add(Names[node]);
        }

        // A two-mode graph made directed has every link twice, once each way.
        var forward = isColumn.Length == 0 ? [] : Edges.Where(edge => !isColumn[edge.From]).ToHashSet();
        foreach (var (from, to, weight) in Edges)
        {
            if (isColumn.Length == 0 || !isColumn[from])
                draft.Add(place[from], place[to], weight);
            else if (IsUndirected || !forward.Contains(new(to, from, weight)))
                draft.Add(place[to], place[from], weight);
        }
        return draft;
    }
}
