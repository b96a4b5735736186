using Coexist.Networks;

namespace Coexist;

/// <summary>
/// One set of species, with links from resource to consumer. Cannibalism is dropped; two species that eat each other
/// have two links.
/// </summary>
public sealed class FoodWeb : Network
{
    private int[]? order;

    /// <summary>Makes a food web from a square matrix of weights, in which the column eats the row.</summary>
    public FoodWeb(double[,] weights, IReadOnlyList<string>? species = null, string name = "network")
        : this(name, NamesFor(species, "species", SquareSize(weights)), Entries(weights, 0), null) { }

    internal FoodWeb(string name, IReadOnlyList<string> species, IEnumerable<Link> links, Origin? origin)
        : base(name, NetworkKind.FoodWeb, species, origin) => Links = Sorted(links.Where(link => link.From != link.To));

    /// <inheritdoc/>
    public override IReadOnlyList<Link> Links { get; }

    /// <summary>The share of possible links that exist, L/S².</summary>
    public double Connectance => Links.Count / ((double)Species.Count * Species.Count);

    /// <summary>
    /// The places in <see cref="Network.Species"/> of the compartments that are not alive, such as detritus. A link
    /// into one is not feeding, and its trophic level is 1.
    /// </summary>
    public IReadOnlyList<int> NonLiving { get; private init; } = [];

    internal override int[] Order => order ??= CanonicalOrder.Of(Species, Links, 0);

    /// <summary>For each species of <see cref="ResourcesByConsumers"/>, its place in this web.</summary>
    internal int[] SidePlaces => [.. Ends(link => link.From), .. Ends(link => link.To)];

    /// <summary>
    /// The species that are eaten, in rows, against the species that eat, in columns. A species that does both appears
    /// twice.
    /// </summary>
    public BipartiteNetwork ResourcesByConsumers()
    {
        int[] resources = Ends(link => link.From);
        int[] consumers = Ends(link => link.To);
        Link Renumbered(Link link) =>
            new(
                Array.BinarySearch(resources, link.From),
                resources.Length + Array.BinarySearch(consumers, link.To),
                link.Weight
            );
        return new(
            Name,
            NetworkKind.Antagonistic,
            [.. resources.Select(i => Species[i])],
            [.. consumers.Select(i => Species[i])],
            Links.Select(Renumbered)
        );
    }

    /// <summary>The same web, with exactly these compartments as non-living.</summary>
    /// <exception cref="ArgumentException">The web lacks one of the names.</exception>
    public FoodWeb WithNonLiving(IEnumerable<string> names)
    {
        ArgumentNullException.ThrowIfNull(names);
        HashSet<string> named = [.. names];
        if (named.Except(Species).FirstOrDefault() is { } unknown)
            throw new ArgumentException($"The web has no species {Wording.Quote(unknown)}.", nameof(names));
        if (named.Count + NonLiving.Count == 0)
            return this;
        int[] places = [.. Enumerable.Range(0, Species.Count).Where(i => named.Contains(Species[i]))];
        return new(Name, Species, Links, Origin) { NonLiving = places };
    }

    /// <summary>The same species with other links, given in canonical order.</summary>
    internal FoodWeb WithLinks(IEnumerable<Link> links, string name) =>
        new(name, Species, links.Select(link => new Link(Order[link.From], Order[link.To], link.Weight)), null)
        {
            NonLiving = NonLiving,
        };

    private int[] Ends(Func<Link, int> end) => [.. Links.Select(end).Distinct().Order()];
}
