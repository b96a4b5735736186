namespace Coexist.Networks;

/// <summary>
/// Any web as links from resource to consumer, in canonical order. In a bipartite web the rows are the resources.
/// </summary>
internal sealed class FeedingGraph
{
    public FeedingGraph(Network network)
        : this(network, [])
    {
        // Every link counts.
    }

    private FeedingGraph(Network network, HashSet<int> nonLiving)
    {
        ArgumentNullException.ThrowIfNull(network);
        if (network is Community)
            throw new CoexistException("This analysis needs a web of links, not an interaction matrix.");
        int[] places = network.Places;
        Size = places.Length;
        Links =
        [
            .. network
                .Links.Where(link => !nonLiving.Contains(link.To))
                .Select(link => new Link(places[link.From], places[link.To], link.Weight))
                .OrderBy(link => link.From)
                .ThenBy(link => link.To),
        ];
        ILookup<int, int> resources = Links.ToLookup(link => link.To, link => link.From);
        ILookup<int, int> consumers = Links.ToLookup(link => link.From, link => link.To);
        Resources = [.. Enumerable.Range(0, Size).Select(species => resources[species].ToArray())];
        Consumers = [.. Enumerable.Range(0, Size).Select(species => consumers[species].ToArray())];
    }

    public int Size { get; }

    public Link[] Links { get; }

    public int[][] Resources { get; }

    public int[][] Consumers { get; }

    /// <summary>Each species' resources and consumers together, each once.</summary>
    public int[][] Neighbours => [.. Resources.Zip(Consumers, (below, above) => below.Union(above).ToArray())];

    /// <summary>The graph without the flows into a food web's non-living compartments, which are then basal.</summary>
    public static FeedingGraph OfFeeding(Network network) => new(network, [.. (network as FoodWeb)?.NonLiving ?? []]);

    public bool IsBasal(int species) => Resources[species].Length == 0;

    /// <summary>Whether it has prey and no predator.</summary>
    public bool IsTop(int species) => !IsBasal(species) && Consumers[species].Length == 0;

    public bool IsIntermediate(int species) => !IsBasal(species) && !IsTop(species);

    public int Degree(int species) => Resources[species].Length + Consumers[species].Length;

    /// <summary>Whether some species feeds on itself at any remove.</summary>
    public bool HasLoop() => PreyFirst() is null;

    /// <summary>The species in an order in which each follows all its resources; null if there is a loop.</summary>
    public List<int>? PreyFirst()
    {
        // A species is peeled off once all its resources are. Those of a loop never are.
        int[] resourcesLeft = Array.ConvertAll(Resources, resources => resources.Length);
        var ready = new Stack<int>(Enumerable.Range(0, Size).Where(IsBasal));
        List<int> peeled = [];
        while (ready.TryPop(out int species))
        {
            peeled.Add(species);
            foreach (int consumer in Consumers[species])
            {
                resourcesLeft[consumer]--;
                if (resourcesLeft[consumer] == 0)
                    ready.Push(consumer);
            }
        }
        return peeled.Count == Size ? peeled : null;
    }
}
