using System.Runtime.CompilerServices;
using Coexist.Measures;
using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Sampling;

/// <summary>Counts on the links of a web: its own visits, or a part of them. A link may have none.</summary>
internal sealed class Visits
{
    private readonly Network source;

    // The source's links, with its species in canonical order.
    private readonly Link[] links;
    private readonly Urn urn;

    public Visits(Network network)
    {
        source = network;
        int[] places = network.Places;
        links =
        [
            .. network
                .Links.Select(link => new Link(places[link.From], places[link.To], link.Weight))
                .OrderBy(link => (link.From, link.To)),
        ];
        urn = new(Array.ConvertAll(links, link => (int)link.Weight));
    }

    private Visits(Visits whole, int[] counts)
    {
        source = whole.source;
        links = whole.links;
        urn = new(counts);
    }

    public int Total => urn.Total;

    public SampleCompleteness Completeness => field ??= new(urn.Counts.Select(count => (double)count));

    /// <summary>
    /// A number made of the counts, to key random streams whatever the web is called and wherever it stands.
    /// </summary>
    public long Key => (long)urn.Counts.Aggregate(0UL, (key, count) => RandomStream.Mix(key + (ulong)count));

    /// <summary>Some of the visits, drawn without replacement.</summary>
    public Visits Take(int size, RandomStream random) => size == Total ? this : new(this, urn.Draw(size, random));

    /// <summary>The visits that are not in a part that was taken from these.</summary>
    public Visits Without(Visits part) => new(this, urn.Without(part.urn.Counts));

    /// <summary>The web of these visits as measures get it, without the species that have none.</summary>
    public Specimen ToSpecimen(Execution run) =>
        new(source.Kind, source is BipartiteNetwork web ? ToIncidence(web.RowCount) : null, ToNetwork, run);

    /// <summary>The same web with its names.</summary>
    public Network ToNetwork()
    {
        int[] seenBefore = SeenBefore();
        string[] names =
        [
            .. source.Order.Where((_, i) => seenBefore[i + 1] > seenBefore[i]).Select(i => source.Species[i]),
        ];
        IEnumerable<Link> kept = links.Zip(urn.Counts, (link, count) =>
            new Link(seenBefore[link.From], seenBefore[link.To], count)
        );
        var origin = new Origin
        {
            RowGuild = source.Origin.RowGuild,
            ColumnGuild = source.Origin.ColumnGuild,
            IsAmongCounts = true,
        };
        if (source is FoodWeb food)
        {
            IEnumerable<string> nonLiving = food.NonLiving.Select(i => food.Species[i]).Intersect(names);
            return new FoodWeb(source.Name, names, kept, origin).WithNonLiving(nonLiving);
        }
        int rows = seenBefore[((BipartiteNetwork)source).RowCount];
        return new BipartiteNetwork(source.Name, source.Kind, names[..rows], names[rows..], kept, origin);
    }

    // For each species, and once more at the end, the number of those before it that have a visit. That is its new
    // place.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] SeenBefore()
    {
        int[] counts = urn.Counts;
        int[] seen = new int[source.Species.Count + 1];
        for (int k = 0; k < links.Length; k++)
        {
            int isSeen = counts[k] > 0 ? 1 : 0;
            seen[links[k].From + 1] |= isSeen;
            seen[links[k].To + 1] |= isSeen;
        }
        for (int i = 1; i < seen.Length; i++)
            seen[i] += seen[i - 1];
        return seen;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Incidence ToIncidence(int allRows)
    {
        int[] counts = urn.Counts;
        int[] place = SeenBefore();
        int rows = place[allRows];
        int columns = place[^1] - rows;
        int words = Incidence.Words(columns);
        ulong[] bits = new ulong[rows * words];
        double[] weights = new double[counts.Length - counts.AsSpan().Count(0)];
        int kept = 0;
        for (int k = 0; k < links.Length; k++)
        {
            if (counts[k] == 0)
                continue;
            int column = place[links[k].To] - rows;
            bits[(place[links[k].From] * words) + (column >> 6)] |= 1UL << column;
            weights[kept++] = counts[k];
        }
        return new(rows, columns, bits, weights);
    }
}
