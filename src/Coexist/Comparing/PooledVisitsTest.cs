using Coexist.Sampling;
using Coexist.Statistics;

namespace Coexist.Comparing;

/// <summary>An observed difference among those of the deals.</summary>
/// <param name="P">The share of all that are at least as far from their mean.</param>
/// <param name="LeastP">The least that so many deals can give.</param>
/// <param name="ByChance">That mean.</param>
/// <param name="Reach">The distance from it within which 95% of the deals lie; null for too few.</param>
internal sealed record PooledOutcome(double P, double LeastP, double ByChance, double? Reach);

/// <summary>
/// Whether two single webs differ by more than the luck of their visits. All visits are pooled and dealt out again with
/// the same two totals, and each deal is brought to equal effort as the webs were.
/// </summary>
/// <remarks>
/// Webs of different species pool into a larger one, whose deals can vary less than samples of either web do. Equal
/// values would then often seem to differ, so the deals' spread is widened to that of the webs themselves.
/// </remarks>
internal sealed class PooledVisitsTest
{
    private const int SubsamplesOfADeal = 5;
    private const int DealsForSpread = 10;
    private const int SubsamplesForSpread = 200;

    private const double Rounding = 1e-9;

    private readonly Measure[] measures;
    private readonly EffortBasis basis;

    // For each deal and measure, the first web's value less the second's.
    private readonly Estimate?[][] dealt;

    // For each measure, the factor on the deals' variance.
    private readonly double[] widening;

    /// <param name="webs">Two webs of counts.</param>
    /// <param name="measures">The measures, with γ₀ settled, as they were computed for the webs.</param>
    /// <param name="basis">What is made equal.</param>
    /// <param name="deals">The number of deals.</param>
    /// <param name="run">The seed and threads.</param>
    public PooledVisitsTest(
        (Network First, Network Second) webs,
        Measure[] measures,
        EffortBasis basis,
        int deals,
        Execution run
    )
    {
        this.measures = measures;
        this.basis = basis;
        Visits[] observed = [new(webs.First), new(webs.Second)];
        Visits pool = new Metaweb([webs.First, webs.Second]).AllVisits();
        Visits[] Deal(int index)
        {
            Visits smaller = pool.Take(observed.Min(web => web.Total), run.Stream("deal", index));
            return observed[0].Total == smaller.Total
                ? [smaller, pool.Without(smaller)]
                : [pool.Without(smaller), smaller];
        }
        dealt = run.Map("Dealing the visits", deals, index => Differences(Deal(index), run.Inner("dealt", index)));

        double[] ofWebs = Variances(observed, SubsamplesForSpread, run);
        double[][] ofDeals = run.Map("Dealing the visits", DealsForSpread, index =>
            Variances(Deal(index), SubsamplesForSpread / DealsForSpread, run.Inner("spread", index))
        );
        double Widening(int measure)
        {
            double ofPool = ofDeals.Average(deal => deal[measure]);
            return ofPool > Rounding * ofWebs[measure] ? Math.Max(1, ofWebs[measure] / ofPool) : 1;
        }
        widening = [.. Enumerable.Range(0, measures.Length).Select(Widening)];
    }

    /// <summary>Sets a measure's observed difference among its deals. Null if no deal has a value.</summary>
    /// <param name="measure">The measure's place.</param>
    /// <param name="difference">
    /// The first web's value less the second's, with the error of their means over subsamples.
    /// </param>
    public PooledOutcome? Judge(int measure, Estimate difference)
    {
        Estimate[] ofDeals = [.. dealt.Select(deal => deal[measure]).OfType<Estimate>()];
        if (ofDeals.Length == 0)
            return null;
        double all = ofDeals.Length + 1;
        double centre = (ofDeals.Sum(deal => deal.Value) + difference.Value) / all;
        double scale = Scale(ofDeals, widening[measure], difference.StandardError);
        double[] distances = [.. ofDeals.Select(deal => scale * Math.Abs(deal.Value - centre)).OrderDescending()];
        double seen = Math.Abs(difference.Value - centre);
        int reaching = distances.Count(distance => distance >= seen - (Rounding * (1 + seen)));

        // The distance that the observed one must pass for p to be within the level.
        int allowed = (int)((PermutationResult.Level * all) + Rounding);
        return new((reaching + 1) / all, 1 / all, centre, allowed == 0 ? null : distances[allowed - 1]);
    }

    /// <summary>The difference of two means over subsamples, with its error; null if either is missing.</summary>
    public static Estimate? Difference(Summary? first, Summary? second)
    {
        if (first is not { } one || second is not { } other)
            return null;
        return new Estimate(one.Mean, one.StandardError ?? 0).Minus(new(other.Mean, other.StandardError ?? 0));
    }

    // The factor on the deals' spread. They are averaged over fewer subsamples than the webs, so the part of their
    // variance that this adds is exchanged for the webs' own.
    private static double Scale(Estimate[] ofDeals, double widening, double ownError)
    {
        // Both variances are estimates, and their difference must not come near 0 by chance.
        const double LeastKept = 0.5;
        double variance = Moments.Of(ofDeals.Select(deal => deal.Value)).Variance;
        if (!(variance > 0))
            return 1;
        double added = ofDeals.Average(deal => deal.StandardError * deal.StandardError);
        double ofVisits = Math.Max(variance - added, LeastKept * variance);
        return Math.Sqrt(((widening * ofVisits) + (ownError * ownError)) / variance);
    }

    private Estimate?[] Differences(Visits[] two, Execution run)
    {
        Summary?[][] means = [.. two.Zip(EqualEffort.Sizes(two, basis), (web, size) => Means(web, size, run))];
        return [.. means[0].Zip(means[1], Difference)];
    }

    private Summary?[] Means(Visits web, int size, Execution run)
    {
        if (size < web.Total)
            return Subsampling.Values([(web, size)], measures, SubsamplesOfADeal, run)[0];

        // A web that is not cut down is averaged only for the estimates that were made with less effort.
        int Count(Measure measure) => measure.CanVaryWithSeed && basis != EffortBasis.None ? SubsamplesOfADeal : 1;
        return Array.ConvertAll(measures, measure =>
            Subsampling.Values([(web, size)], [measure], Count(measure), run)[0][0]
        );
    }

    // A guide to the variance of the difference, up to a factor. A mean over subsamples of m of a web's n visits has
    // about m/n of the variance of one sample of m. That is judged by subsamples of m/2, whose spread is too small by 1
    // − m/(2n).
    private double[] Variances(Visits[] two, int count, Execution run)
    {
        int[] sizes = EqualEffort.Sizes(two, basis);
        Summary?[][] ofHalves = Subsampling.Values(
            [.. two.Zip(sizes, (web, size) => (web, (size + 1) / 2))],
            measures,
            count,
            run
        );
        double Variance(int web, int measure)
        {
            double share = (double)sizes[web] / two[web].Total;
            return share * Math.Pow(ofHalves[web][measure]?.StandardDeviation ?? 0, 2) / (1 - (share / 2));
        }
        return [.. measures.Select((_, measure) => Variance(0, measure) + Variance(1, measure))];
    }
}
