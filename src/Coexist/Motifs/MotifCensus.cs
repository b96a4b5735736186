using Coexist.Motifs;
using Coexist.Networks;
using MathNet.Numerics;

namespace Coexist;

/// <summary>
/// The motifs of a bipartite web: its connected sets of two to six species, each with all the links among them. Motifs
/// and positions have the numbers of Simmons et al. (2019), so motif 1 is at index 0. Weights are not used.
/// </summary>
public sealed class MotifCensus
{
    private readonly BipartiteNetwork web;

    private MotifCensus(BipartiteNetwork web, int largestMotif, MotifCounter counter)
    {
        this.web = web;
        Shapes = [.. MotifShape.All.Where(shape => shape.Size <= largestMotif)];
        Counts = counter.Counts[..Shapes.Length];
        int positions = Shapes[^1].Positions.Max();
        Positions =
            counter.Positions.Length == 0
                ? []
                : web.ToFileOrder([.. counter.Positions.Select(own => own[..positions])]);
    }

    /// <summary>The occurrences of each motif, exactly.</summary>
    public IReadOnlyList<Int128> Counts { get; }

    /// <summary>For each species, the occurrences in which it holds each position; empty unless asked for.</summary>
    public IReadOnlyList<IReadOnlyList<Int128>> Positions { get; }

    internal MotifShape[] Shapes { get; }

    /// <summary>Counts a web's motifs.</summary>
    /// <param name="web">The web.</param>
    /// <param name="withPositions">Whether to find the species' positions too, which takes a few times as long.</param>
    /// <param name="largestMotif">The most species in a motif, from 2 to 6.</param>
    /// <param name="execution">The threads.</param>
    /// <exception cref="CoexistException">Both guilds are too large for motifs of six species.</exception>
    public static MotifCensus Of(
        BipartiteNetwork web,
        bool withPositions = true,
        int largestMotif = MotifShape.MostSpecies,
        Execution? execution = null
    )
    {
        ArgumentNullException.ThrowIfNull(web);
        Guard.Between(largestMotif, 2, MotifShape.MostSpecies);
        if (!MotifCounter.CanCount(web.Canonical, largestMotif))
        {
            throw new CoexistException(
                $"Motifs of six species need a guild of at most {Wording.Grouped(MotifCounter.MostForSixSpecies)} "
                    + "species. Give --largest-motif 5."
            );
        }
        IEnumerable<AnchorPlan> plans = AnchorPlan.For(web.Canonical, largestMotif);
        return new(web, largestMotif, new(web.Canonical, plans, withPositions, execution ?? Execution.Default));
    }

    /// <summary>
    /// The sets of three species of a food web, by the usual codes of the 16 triads, such as "021c" for a chain. Links
    /// run from resource to consumer.
    /// </summary>
    public static IReadOnlyDictionary<string, long> Triads(FoodWeb web)
    {
        long[] counts = TriadCensus.Of(new FeedingGraph(web));
        return TriadShape.All.Zip(counts).ToDictionary(pair => pair.First.Code, pair => pair.Second);
    }

    internal Int128 CountOf(MotifShape shape) => Counts[shape.Number - 1];

    /// <summary>A motif's share of the occurrences of all that are alike in some way; null if there are none.</summary>
    internal double? Share<TKey>(MotifShape shape, Func<MotifShape, TKey> key)
    {
        double all = Shapes.Where(other => Equals(key(other), key(shape))).Sum(other => (double)CountOf(other));
        return all > 0 ? (double)CountOf(shape) / all : null;
    }

    /// <summary>Its share of all sets with as many rows and columns; null if the web has too few.</summary>
    internal double? ShareOfSets(MotifShape shape)
    {
        double sets =
            Combinatorics.Combinations(web.RowCount, shape.Rows)
            * Combinatorics.Combinations(web.ColumnCount, shape.Columns);
        return sets > 0 ? (double)CountOf(shape) / sets : null;
    }
}
