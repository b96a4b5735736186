using Coexist.Comparing;

namespace Coexist;

/// <summary>
/// How two webs differ in their species and links, each from 0 (not at all) to 1. Species match by their exact name
/// within a guild. In food webs the rows are the resources.
/// </summary>
public sealed record Turnover
{
    internal Turnover()
    {
        // Only the library makes one.
    }

    /// <summary>β_S: the dissimilarity of the species of both guilds together.</summary>
    public double Species { get; internal init; }

    /// <summary>β_WN: the dissimilarity of all links.</summary>
    public double Links { get; internal init; }

    /// <summary>β_OS: that among the species which both webs have. A changed weight counts too.</summary>
    public double Rewiring { get; internal init; }

    /// <summary>β_ST = β_WN − β_OS: what is put down to species that one web lacks.</summary>
    public double BySpecies => Links - Rewiring;

    /// <summary>The row species that both have; in food webs, all such species.</summary>
    public int SharedRows { get; internal init; }

    /// <summary>The column species that both have.</summary>
    public int SharedColumns { get; internal init; }

    /// <summary>
    /// The dissimilarity of the links among shared species on their own; null if either web has none.
    /// </summary>
    internal double? AmongShared { get; init; }

    /// <summary>With a common denominator, the part of β_ST in links whose row species alone is missing.</summary>
    internal double ByRows { get; init; }

    internal double ByColumns { get; init; }

    internal double ByBoth { get; init; }

    /// <summary>With a common denominator, the part of β_WN in which links replace each other: 2 min(B, C)/D.</summary>
    internal double LinkReplacement { get; init; }

    /// <summary>The rest, in which one web has more: |B − C|/D.</summary>
    internal double LinkRichness { get; init; }

    internal double RewiringReplacement { get; init; }

    internal double RewiringRichness { get; init; }

    /// <summary>The turnover between two bipartite webs, or two food webs.</summary>
    public static Turnover Between(Network first, Network second, TurnoverOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        if (
            first is Community
            || first.GetType() != second.GetType()
            || first.Links.Count == 0
            || second.Links.Count == 0
        )
        {
            throw new ArgumentException("Turnover needs two bipartite webs or two food webs, with links.");
        }
        var both = new Metaweb([first, second]);
        return new Dissimilarity(both, options ?? new()).Between(both.Webs[0], both.Webs[1]);
    }
}
