using Coexist.Sampling;
using Coexist.Statistics;

namespace Coexist;

/// <summary>
/// What a sample of counts says about all that it missed, and about smaller and larger samples (Chao and Jost 2012;
/// Chao et al. 2014). The entries are a web's links, a guild's species, or one species' partners. With n visits, f₁
/// entries were seen once and f₂ twice. Every estimate takes the visits to be independent.
/// </summary>
public sealed class SampleCompleteness
{
    private readonly Frequencies counts;

    /// <summary>From whole numbers, of which those that are 0 are passed over.</summary>
    public SampleCompleteness(IEnumerable<double> counts)
    {
        ArgumentNullException.ThrowIfNull(counts);
        this.counts = new(counts);
    }

    /// <summary>n, the sum of the counts.</summary>
    public double Visits => counts.Total;

    /// <summary>The number of entries seen.</summary>
    public int Observed => counts.Entries;

    /// <summary>f₁, the entries seen once.</summary>
    public int Singletons => counts.Seen(1);

    /// <summary>f₂, the entries seen twice.</summary>
    public int Doubletons => counts.Seen(2);

    /// <summary>The chance that one more visit is to an entry already seen.</summary>
    public double Coverage => CoverageAt(Visits);

    /// <summary>The entries seen and unseen, by the Chao1 estimator. It is a lower bound.</summary>
    public double Chao1 => Observed + Unseen;

    /// <summary>Its standard error; null where no entry is estimated to be unseen.</summary>
    public double? Chao1StandardError => RichnessEstimators.Chao1Error(counts);

    /// <summary>Its 95% interval; null where no entry is estimated to be unseen.</summary>
    public (double Lower, double Upper)? Chao1Interval => RichnessEstimators.Chao1Interval(counts);

    /// <summary>The entries seen over <see cref="Chao1"/>.</summary>
    public double Completeness => Observed / Chao1;

    internal double Chao1BiasCorrected => RichnessEstimators.Chao1BiasCorrected(counts);

    internal double? Ace => RichnessEstimators.Ace(counts);

    internal double Hill1Asymptote => HillNumbers.FirstAsymptote(counts);

    internal double? Hill2Asymptote => HillNumbers.SecondAsymptote(counts);

    private double Unseen => counts.Unseen;

    /// <summary>That of a network's links.</summary>
    /// <exception cref="CoexistException">The weights are not counts.</exception>
    public static SampleCompleteness OfLinks(Network network)
    {
        Counting.Require(network);
        return new(network.Links.Select(link => link.Weight));
    }

    /// <summary>The coverage of a sample of another size, from 1 up.</summary>
    public double CoverageAt(double size) =>
        At(size, CoverageOfFewer, further => 1 - (Singletons / Visits * Math.Pow(counts.StaysUnseen, further + 1)));

    /// <summary>
    /// The entries expected in a sample of another size. Beyond twice the visits it is a rough guide.
    /// </summary>
    public double RichnessAt(double size) =>
        At(size, RichnessOfFewer, further => Observed + (Unseen * (1 - Math.Pow(counts.StaysUnseen, further))));

    /// <summary>The Hill number of order 1, e to the entropy, in a sample of a whole number of visits.</summary>
    public double Hill1At(double size) => HillNumbers.First(counts, Whole(size));

    /// <summary>The Hill number of order 2, the inverse of Simpson's sum, in such a sample.</summary>
    public double Hill2At(double size) => HillNumbers.Second(counts, Whole(size));

    /// <summary>The visits at which the coverage reaches a value above 0 and below 1.</summary>
    public double SizeAtCoverage(double coverage)
    {
        Guard.Require(coverage is > 0 and < 1, coverage, nameof(coverage), "above 0 and below 1");
        if (coverage > Coverage)
            return Visits - 1 + (Math.Log((1 - coverage) * Visits / Singletons) / Math.Log(counts.StaysUnseen));
        if (coverage <= CoverageAt(1))
            return 1;

        double tooFew = 1;
        double enough = Visits;
        while (enough - tooFew > 1)
        {
            double middle = Math.Floor((tooFew + enough) / 2);
            if (CoverageAt(middle) >= coverage)
                enough = middle;
            else
                tooFew = middle;
        }
        return tooFew + ((coverage - CoverageAt(tooFew)) / (CoverageAt(enough) - CoverageAt(tooFew)));
    }

    /// <summary>The standard deviation of the entries in a subsample; null beyond the visits made.</summary>
    internal double? RichnessSpreadAt(double size)
    {
        const double Negligible = 1e-18;
        if (size > Visits)
            return null;
        var missable = counts
            .Classes.Select(each => (each.Count, each.Entries, Chance: ChanceToMiss(each.Count, size)))
            .Where(each => each.Chance > Negligible)
            .ToArray();

        // The variance of a sum: each entry's own, and the covariance of every ordered pair of entries.
        double variance = missable.Sum(each => each.Entries * each.Chance * (1 - each.Chance));
        foreach (var first in missable)
        {
            foreach (var second in missable)
            {
                double pairs = first.Entries * (second.Entries - (first.Count == second.Count ? 1.0 : 0));
                double bothMissed = ChanceToMiss(first.Count + second.Count, size);
                variance += pairs * (bothMissed - (first.Chance * second.Chance));
            }
        }
        return size == 1 ? 0 : Math.Sqrt(Math.Max(0, variance));
    }

    private static double Whole(double size)
    {
        Guard.Require(size >= 1 && double.IsInteger(size), size, nameof(size), "a whole number from 1");
        return size;
    }

    // Below the visits made, a curve is straight between whole sizes.
    private double At(double size, Func<double, double> ofFewer, Func<double, double> withFurther)
    {
        Guard.Require(size >= 1 && double.IsFinite(size), size, nameof(size), "1 or more");
        if (size >= Visits)
            return withFurther(size - Visits);
        double below = Math.Floor(size);
        double value = ofFewer(below);
        return size == below ? value : value + ((size - below) * (At(below + 1, ofFewer, withFurther) - value));
    }

    // A further visit is new if the subsample has none of the other visits to its entry.
    private double CoverageOfFewer(double size) =>
        1 - counts.Sum(count => count / Visits * Hypergeometric.ChanceToMiss(Visits - 1, count - 1, size));

    private double RichnessOfFewer(double size) => counts.Sum(count => 1 - ChanceToMiss(count, size));

    private double ChanceToMiss(double count, double size) => Hypergeometric.ChanceToMiss(Visits, count, size);
}
