using System.Numerics;
using Coexist.Networks;

namespace Coexist.FoodWebs;

/// <summary>
/// All chains from a basal species to one without predators, in a web without loops. No chain is listed: going up the
/// web, each species sums the number of paths that reach it, their lengths and the squares of those, in whole numbers.
/// </summary>
internal sealed class FoodChains
{
    private readonly Paths[] reaching;
    private readonly Paths all;

    private FoodChains(FeedingGraph web, List<int> upwards)
    {
        reaching = new Paths[web.Size];
        foreach (int species in upwards)
        {
            reaching[species] = web.IsBasal(species)
                ? Paths.Start
                : Paths.Sum(web.Resources[species].Select(prey => reaching[prey])).OneLinkLonger();
        }
        all = Paths.Sum(upwards.Where(web.IsTop).Select(top => reaching[top]));
    }

    public BigInteger Count => all.Count;

    /// <summary>In links; null without chains.</summary>
    public double? MeanLength => Count > 0 ? Ratio(all.Lengths, Count) : null;

    /// <summary>The sample standard deviation.</summary>
    public double? LengthSpread =>
        Count > 1 ? Math.Sqrt(Ratio((Count * all.Squares) - (all.Lengths * all.Lengths), Count * (Count - 1))) : null;

    public int? GreatestLength => Count > 0 ? all.Longest : null;

    /// <summary>Null if the web has a loop.</summary>
    public static FoodChains? Of(FeedingGraph web) => web.PreyFirst() is { } upwards ? new(web, upwards) : null;

    /// <summary>1 + the links in the longest path from a basal species.</summary>
    public int LongestLevel(int species) => 1 + reaching[species].Longest;

    /// <summary>
    /// Its mean place in the chains through it. Every path up to it goes on in as many ways, so those drop out.
    /// </summary>
    public double AveragedLevel(int species) => 1 + Ratio(reaching[species].Lengths, reaching[species].Count);

    // Both may be beyond the range of a double.
    private static double Ratio(BigInteger above, BigInteger below)
    {
        const int BitsKept = 900;
        int dropped = (int)Math.Max(0, below.GetBitLength() - BitsKept);
        return (double)(above >> dropped) / (double)(below >> dropped);
    }

    private readonly record struct Paths(BigInteger Count, BigInteger Lengths, BigInteger Squares, int Longest)
    {
        public static Paths Start => new(1, 0, 0, 0);

        public static Paths Sum(IEnumerable<Paths> parts) =>
            parts.Aggregate(default(Paths), (sum, part) =>
                new(
                    sum.Count + part.Count,
                    sum.Lengths + part.Lengths,
                    sum.Squares + part.Squares,
                    Math.Max(sum.Longest, part.Longest)
                )
            );

        // Σ(l + 1) = Σl + n, and Σ(l + 1)² = Σl² + 2Σl + n.
        public Paths OneLinkLonger() => new(Count, Lengths + Count, Squares + (2 * Lengths) + Count, Longest + 1);
    }
}
