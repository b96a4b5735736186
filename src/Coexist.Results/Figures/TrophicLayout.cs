using Coexist.Networks;

namespace Coexist.Results.Figures;

/// <summary>A species in a food web's diagram, or those of one storey that are drawn as one.</summary>
/// <param name="members">Their places in the file.</param>
/// <param name="level">Their mean trophic level; 0 for those that have none.</param>
internal sealed class TrophicNode(int[] members, double level)
{
    public int[] Members => members;

    public double Level => level;

    public bool IsFolded => members.Length > 1;

    public int First => members[0];

    /// <summary>Its place across the diagram, from 0 to 1.</summary>
    public double X { get; set; }
}

/// <summary>
/// Where a food web's species stand. Those nearest to one whole level form a storey, along which they are spread
/// evenly, each near the species that it is linked with.
/// </summary>
internal sealed class TrophicLayout
{
    private const int MostShown = 120;
    private const int MostInStorey = 64;
    private const int Sweeps = 12;

    public TrophicLayout(FoodWeb web, IReadOnlyList<double?> levels)
    {
        double LevelOf(int species) => levels[species] ?? 0;
        int[] ranked = BestConnectedFirst(web);
        HashSet<int> shown = Shown(ranked, levels);
        TrophicNode[] NodesOf(IEnumerable<int> storey)
        {
            int[] rest = [.. storey.Where(species => !shown.Contains(species))];
            TrophicNode[] folded = rest.Length == 0 ? [] : [new(rest, rest.Average(LevelOf))];
            return
            [
                .. storey.Where(shown.Contains).Select(species => new TrophicNode([species], LevelOf(species))),
                .. folded,
            ];
        }
        Storeys =
        [
            .. ranked.GroupBy(species => StoreyOf(levels[species])).OrderBy(storey => storey.Key).Select(NodesOf),
        ];

        var nodeOf = Nodes.SelectMany(node => node.Members, (node, species) => (species, node)).ToDictionary();
        Links =
        [
            .. web
                .Links.OrderBy(link => (web.Places[link.From], web.Places[link.To]))
                .Select(link => (Resource: nodeOf[link.From], Consumer: nodeOf[link.To], link.Weight))
                .Where(link => link.Resource != link.Consumer)
                .DistinctBy(link => (link.Resource, link.Consumer)),
        ];
        Untangle();
    }

    /// <summary>From the lowest up, each with its best-connected species first.</summary>
    public TrophicNode[][] Storeys { get; }

    public IEnumerable<TrophicNode> Nodes => Storeys.SelectMany(storey => storey);

    /// <summary>One for each pair of nodes. The weight has a meaning only where neither is folded.</summary>
    public (TrophicNode Resource, TrophicNode Consumer, double Weight)[] Links { get; }

    public static bool Folds(IReadOnlyList<double?> levels) =>
        levels.Count > MostShown || levels.CountBy(StoreyOf).Any(storey => storey.Value > MostInStorey);

    private static double StoreyOf(double? level) => Math.Round(level ?? 0, MidpointRounding.AwayFromZero);

    private static int[] BestConnectedFirst(FoodWeb web)
    {
        var degrees = web.Links.Ends().CountBy(end => end).ToDictionary();
        return [.. web.Order.OrderByDescending(degrees.GetValueOrDefault)];
    }

    // The storeys take turns, so that each keeps its best-connected species.
    private static HashSet<int> Shown(int[] ranked, IReadOnlyList<double?> levels) =>
        [
            .. ranked
                .GroupBy(species => StoreyOf(levels[species]))
                .SelectMany(storey => storey.Take(MostInStorey).Index())
                .OrderBy(species => species.Index)
                .Take(MostShown)
                .Select(species => species.Item),
        ];

    private static void Spread(IEnumerable<TrophicNode> storey)
    {
        TrophicNode[] inOrder = [.. storey.OrderBy(node => node.IsFolded)];
        foreach (var (place, node) in inOrder.Index())
            node.X = (place + 0.5) / inOrder.Length;
    }

    // The barycentre method: each storey in turn is sorted by the mean place of its species' neighbours.
    private void Untangle()
    {
        var neighbours = Links
            .SelectMany(link => new[] { (link.Resource, link.Consumer), (link.Consumer, link.Resource) })
            .ToLookup(pair => pair.Item1, pair => pair.Item2);
        double Pull(TrophicNode node) => neighbours[node].Select(other => other.X).DefaultIfEmpty(node.X).Average();
        Array.ForEach(Storeys, Spread);
        for (int sweep = 0; sweep < Sweeps; sweep++)
        {
            foreach (TrophicNode[] storey in Storeys)
                Spread(storey.OrderBy(Pull));
        }
    }
}
