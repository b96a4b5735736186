using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist;

/// <summary>
/// Two guilds with links only between them: plants, hosts or resources in the rows, their partners in the columns.
/// </summary>
public sealed class BipartiteNetwork : Network
{
    private int[]? order;
    private Incidence? canonical;

    /// <summary>
    /// Makes a network from a matrix of weights, in which 0 is no link. Species without links are kept.
    /// </summary>
    public BipartiteNetwork(
        double[,] weights,
        IReadOnlyList<string>? rowNames = null,
        IReadOnlyList<string>? columnNames = null,
        NetworkKind kind = NetworkKind.Mutualistic,
        string name = "network"
    )
        : this(
            name,
            kind,
            NamesFor(rowNames, "row", weights.GetLength(0)),
            NamesFor(columnNames, "column", weights.GetLength(1)),
            Entries(weights, weights.GetLength(0))
        )
    {
        // The other constructor checks the weights, and drops the zeros.
    }

    internal BipartiteNetwork(
        string name,
        NetworkKind kind,
        IReadOnlyList<string> rows,
        IReadOnlyList<string> columns,
        IEnumerable<Link> links,
        Origin? origin = null
    )
        : base(name, kind, rows.Concat(columns), origin)
    {
        if (kind is not (NetworkKind.Mutualistic or NetworkKind.Antagonistic))
            throw new ArgumentException("A bipartite network is mutualistic or antagonistic.", nameof(kind));
        RowCount = rows.Count;
        ColumnCount = columns.Count;
        Links = Sorted(links);
    }

    /// <summary>The number of row species.</summary>
    public int RowCount { get; }

    /// <summary>The number of column species.</summary>
    public int ColumnCount { get; }

    /// <summary>What the file calls the row species, such as "plants"; null if it does not say.</summary>
    public string? RowGuild => Origin.RowGuild;

    /// <summary>What the file calls the column species, such as "pollinators"; null if it does not say.</summary>
    public string? ColumnGuild => Origin.ColumnGuild;

    /// <inheritdoc/>
    public override IReadOnlyList<Link> Links { get; }

    /// <summary>The share of possible links that exist, L/(RC).</summary>
    public double Connectance => Links.Count / ((double)RowCount * ColumnCount);

    internal override int[] Order => order ??= CanonicalOrder.Of(Species, Links, RowCount);

    /// <summary>The links with the species in canonical order.</summary>
    internal Incidence Canonical =>
        canonical ??= new(
            RowCount,
            ColumnCount,
            Links.Select(link => new Link(Places[link.From], Places[link.To], link.Weight))
        );

    /// <summary>Each species' total weight, in file order.</summary>
    internal double[] Totals => ToFileOrder(Canonical.Totals);

    /// <summary>The species' numbers of partners, in canonical order.</summary>
    internal IReadOnlyList<int> Degrees => Canonical.Degrees;

    /// <summary>Whether every weight is a whole number.</summary>
    internal bool HasCounts => Canonical.HasCounts;

    /// <summary>The number of species when those with the same partners count as one.</summary>
    internal int DistinctSpecies => Canonical.Twins().Max() + 1;

    /// <summary>The same network with its guilds exchanged.</summary>
    public BipartiteNetwork Transposed() =>
        new(
            Name,
            Kind,
            [.. Species.Skip(RowCount)],
            [.. Species.Take(RowCount)],
            Links.Select(link => new Link(link.To - RowCount, link.From + ColumnCount, link.Weight)),
            Origin with
            {
                RowGuild = ColumnGuild,
                ColumnGuild = RowGuild,
                KindChange = null,
            }
        );

    /// <summary>
    /// A caller's positive margins in canonical order, scaled to sum to 1 in each guild; equal shares for null.
    /// </summary>
    internal double[] Shares(IReadOnlyList<double>? margins)
    {
        if (margins is null)
            return Canonical.EqualShares;
        double[] shares = Accept(margins);
        if (shares.Min() <= 0)
        {
            throw new CoexistException(
                $"Margins must be positive, and are not for {Wording.List(Species.Where((_, i) => margins[i] <= 0))}."
            );
        }
        foreach (var (start, end) in Canonical.Guilds)
            Vectors.Scale(shares.AsSpan(start..end), 1 / shares[start..end].Sum());
        return shares;
    }

    /// <summary>A generated web, with numbered species.</summary>
    internal static BipartiteNetwork From(Incidence web, string name, NetworkKind kind = NetworkKind.Mutualistic) =>
        new(name, kind, Numbered("row", web.Rows), Numbered("column", web.Columns), web.Links);

    /// <summary>The same species with other links, given in canonical order.</summary>
    internal BipartiteNetwork WithLinks(Incidence web, string name) =>
        new(
            name,
            Kind,
            [.. Species.Take(RowCount)],
            [.. Species.Skip(RowCount)],
            web.Links.Select(link => new Link(Order[link.From], Order[link.To], link.Weight))
        );
}
