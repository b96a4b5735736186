using Coexist.Networks;
using Coexist.Statistics;

namespace Coexist.Indices;

/// <summary>
/// The scores of all pairs of a guild's linked species, which have degrees kᵢ and kⱼ and share O of P partners. A pair
/// whose degrees leave a normalised score no range is left out of that one.
/// </summary>
internal sealed class PairScores
{
    private readonly double partners;
    private double shared;
    private double togetherness;
    private double togethernessShares;
    private long pairsWithTogetherness;
    private double checkerboardShares;
    private long pairsWithCheckerboards;
    private Moments overlaps;

    public PairScores(Incidence web, bool rows)
    {
        int[] guild = web.Linked(rows);
        partners = web.Linked(!rows).Length;
        for (int a = 0; a < guild.Length; a++)
        {
            for (int b = 0; b < a; b++)
                Add(web.Degrees[guild[a]], web.Degrees[guild[b]], web.Overlap(guild[a], guild[b]));
        }
    }

    public double? SharedPartners => Mean(shared, overlaps.Count);

    /// <summary>O(P − kᵢ − kⱼ + O): the partners that both have, times those that neither has.</summary>
    public double? Togetherness => Mean(togetherness, overlaps.Count);

    /// <summary>The same over its greatest value at those degrees.</summary>
    public double? NormalisedTogetherness => Mean(togethernessShares, pairsWithTogetherness);

    /// <summary>(kᵢ − O)(kⱼ − O) over its greatest value at those degrees.</summary>
    public double? NormalisedCScore => Mean(checkerboardShares, pairsWithCheckerboards);

    /// <summary>O between its least value (−1), its expectation kᵢkⱼ/P (0) and its greatest (1).</summary>
    public Moments Overlaps => overlaps;

    private static double? Mean(double sum, long count) => count > 0 ? sum / count : null;

    private void Add(double first, double second, double overlap)
    {
        double least = Math.Max(0, first + second - partners);
        double most = Math.Min(first, second);
        double expected = first * second / partners;
        double Together(double both) => both * (partners - first - second + both);
        double Checkerboards(double both) => (first - both) * (second - both);

        shared += overlap;
        togetherness += Together(overlap);
        if (Together(most) > 0)
        {
            togethernessShares += Together(overlap) / Together(most);
            pairsWithTogetherness++;
        }
        if (Checkerboards(least) > 0)
        {
            checkerboardShares += Checkerboards(overlap) / Checkerboards(least);
            pairsWithCheckerboards++;
        }
        double range = overlap > expected ? most - expected : expected - least;
        overlaps.Add(overlap == expected ? 0 : (overlap - expected) / range);
    }
}
