using Coexist.Sampling;
using Coexist.Statistics;

namespace Coexist.Comparing;

/// <summary>Brings webs of counts down to the visits, or to the coverage, of the least sampled.</summary>
internal static class EqualEffort
{
    // A few webs drag the effort down if the others would have this many times the visits without them.
    private const double GainWithoutThem = 2;
    private const int WebsPerFew = 5;

    /// <summary>The visits to draw from each web.</summary>
    public static int[] Sizes(IReadOnlyList<Visits> webs, EffortBasis basis)
    {
        if (basis == EffortBasis.None)
            return [.. webs.Select(web => web.Total)];
        double least = Least(webs, basis);
        int Size(Visits web)
        {
            if (EffortOf(web, basis) == least)
                return web.Total;
            double size = basis == EffortBasis.Visits ? least : web.Completeness.SizeAtCoverage(least);
            return (int)Math.Round(size);
        }
        return [.. webs.Select(Size)];
    }

    /// <summary>The least visits, or the least coverage, of some webs.</summary>
    public static double Least(IEnumerable<Visits> webs, EffortBasis basis) => webs.Min(web => EffortOf(web, basis));

    /// <summary>A web's visits, or its coverage.</summary>
    public static double EffortOf(Visits web, EffortBasis basis) =>
        basis == EffortBasis.Coverage ? web.Completeness.Coverage : web.Total;

    /// <summary>
    /// The places of the fewest webs, up to a fifth of all, without which the others could be compared on twice the
    /// visits.
    /// </summary>
    public static int[] Dragging(IReadOnlyList<Visits> webs, EffortBasis basis)
    {
        int[] rising = [.. Enumerable.Range(0, webs.Count).OrderBy(i => EffortOf(webs[i], basis))];
        double TypicalWithout(int lowest)
        {
            int[] sizes = Sizes([.. rising[lowest..].Select(i => webs[i])], basis);
            return Sample.Quantile(sizes.Select(size => (double)size), 0.5);
        }
        double wanted = GainWithoutThem * TypicalWithout(0);
        int few = Math.Min(Math.Max(1, webs.Count / WebsPerFew), webs.Count - 2);
        if (TypicalWithout(few) < wanted)
            return [];
        return rising[..Enumerable.Range(1, few).First(lowest => TypicalWithout(lowest) >= wanted)];
    }
}
