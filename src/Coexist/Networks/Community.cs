using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist;

/// <summary>
/// The interaction matrix B of dx/dt = x ∘ (r − Bx): positive entries harm the row species, and negative ones help it.
/// </summary>
public sealed class Community : Network
{
    /// <summary>The most species that any analysis of a dense matrix takes.</summary>
    internal const int MostSpecies = 3000;

    private Link[]? links;
    private Matrix? dense;

    /// <summary>Makes a community from B itself.</summary>
    public Community(double[,] interactions, IReadOnlyList<string>? species = null, string name = "network")
        : this(
            name,
            NamesFor(species, "species", SquareSize(interactions)),
            [.. Entries(interactions, 0).Where(link => link.Weight != 0)],
            null
        )
    {
        // The other constructor checks the entries.
    }

    internal Community(string name, IReadOnlyList<string> species, IReadOnlyList<Link> entries, Origin? origin)
        : base(name, NetworkKind.InteractionMatrix, species, origin)
    {
        Guard.Size(species.Count, MostSpecies, "An interaction matrix");
        if (!entries.All(entry => double.IsFinite(entry.Weight)))
            throw new ArgumentException("Interactions must be finite.", nameof(entries));
        Order = CanonicalOrder.Of(species, entries, 0);
        dense = new(species.Count, species.Count);
        foreach (var (from, to, weight) in entries)
            dense[Places[from], Places[to]] = weight;
    }

    /// <summary>From a matrix that is already in the given canonical order.</summary>
    internal Community(string name, IEnumerable<string> species, int[] order, Matrix matrix)
        : base(name, NetworkKind.InteractionMatrix, species, null)
    {
        Order = order;
        dense = matrix;
    }

    /// <summary>From a mutualistic matrix in the given canonical order, which is made dense only if need be.</summary>
    internal Community(string name, IEnumerable<string> species, int[] order, GuildMatrix guilds)
        : base(name, NetworkKind.InteractionMatrix, species, null)
    {
        Order = order;
        Guilds = guilds;
    }

    /// <summary>The entries of B that are not zero, the diagonal included.</summary>
    public override IReadOnlyList<Link> Links =>
        links ??= [
            .. from i in Enumerable.Range(0, Species.Count)
            from j in Enumerable.Range(0, Species.Count)
            where this[i, j] != 0
            select new Link(i, j, this[i, j]),
        ];

    internal override int[] Order { get; }

    /// <summary>B, in canonical order.</summary>
    internal Matrix Matrix => dense ??= Dense(Guilds!, "A dense community matrix");

    /// <summary>B by its guilds and links, where it was made of a web.</summary>
    internal GuildMatrix? Guilds { get; }

    /// <summary>The effect of the column species on the row species.</summary>
    public double this[int row, int column] => Entry(Places[row], Places[column]);

    internal static Matrix Dense(GuildMatrix guilds, string purpose)
    {
        Guard.Size(guilds.Size, MostSpecies, purpose);
        return guilds.ToDense();
    }

    /// <summary>An entry of B, in canonical order.</summary>
    internal double Entry(int row, int column) => Guilds?.Entry(row, column) ?? Matrix[row, column];
}
