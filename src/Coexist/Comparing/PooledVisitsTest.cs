using Coexist.Sampling;

namespace Coexist.Comparing;

/// <summary>
/// Whether two single webs differ by more than the luck of their visits. All visits are pooled and dealt out again with the
/// same two totals, and each deal is brought to equal effort as the webs were.
/// </summary>
internal sealed class PooledVisitsTest
{
    // A deal is averaged over fewer subsamples than the webs are. That adds a little spread, on the safe side.
    private const int SubsamplesOfADeal = 10;
    private const double Level = 0.05;
    private const double Rounding = 1e-9;

    // For each deal and measure, the first web's value less the second's.
    private readonly double?[][] dealt;

    /// <param name="first">A web of counts.</param>
    /// <param name="second">Another.</param>
    /// <param name="measures">The measures, with γ₀ settled and the effort of a value that is averaged.</param>
    /// <param name="basis">What is made equal.</param>
    /// <param name="deals">The number of deals.</param>
    /// <param name="run">The seed and threads.</param>
    public PooledVisitsTest(Network first, Network second, Measure[] measures, EffortBasis basis, int deals, Execution run)
    {
        Visits pool = new Metaweb([first, second]).AllVisits();
        int fewer = (int)Math.Min(first.TotalWeight, second.TotalWeight);
        int sign = first.TotalWeight <= second.TotalWeight ? 1 : -1;
        double?[] Deal(int index)
        {
            Execution own = run.Inner("deal", index);
            Visits smaller = pool.Take(fewer, own.Stream("visits"));
            Visits larger = pool.Without(smaller);
            int[] sizes = EqualEffort.Sizes([smaller, larger], basis);
            double?[] ofSmaller = Means(smaller, sizes[0], measures, own);
            double?[] ofLarger = Means(larger, sizes[1], measures, own);
            return [.. ofSmaller.Zip(ofLarger, (one, other) => sign * (one - other))];
        }
        dealt = run.Map("Dealing the visits", deals, Deal);
    }

    /// <summary>Sets a measure's observed difference among its deals. Null if no deal has a value.</summary>
    public PooledOutcome? Judge(int measure, double difference)
    {
        double[] all = [.. dealt.Select(deal => deal[measure]).OfType<double>().Prepend(difference)];
        if (all.Length == 1)
            return null;
        double centre = all.Average();
        double[] distances = Array.ConvertAll(all, value => Math.Abs(value - centre));
        double reached = distances[0] - (Rounding * (1 + distances[0]));
        double p = distances.Count(distance => distance >= reached) / (double)all.Length;

        // The distance that the observed one must pass for p to be within the level.
        int allowed = (int)((Level * all.Length) + Rounding);
        double? reach = allowed == 0 ? null : distances[1..].OrderDescending().ElementAt(allowed - 1);
        return new(p, 1.0 / all.Length, centre, reach);
    }

    private static double?[] Means(Visits web, int size, Measure[] measures, Execution run)
    {
        int count = size == web.Total ? 1 : SubsamplesOfADeal;
        return Array.ConvertAll(Subsampling.Values([(web, size)], measures, count, run)[0], value => value?.Mean);
    }
}

/// <summary>An observed difference among those of the deals.</summary>
/// <param name="P">The share of all that are at least as far from their mean.</param>
/// <param name="LeastP">The least that so many deals can give.</param>
/// <param name="ByChance">That mean.</param>
/// <param name="Reach">The distance from it within which 95% of the deals lie; null for too few.</param>
internal sealed record PooledOutcome(double P, double LeastP, double ByChance, double? Reach);
