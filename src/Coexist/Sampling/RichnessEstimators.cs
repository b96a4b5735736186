namespace Coexist.Sampling;

/// <summary>Estimates of the entries seen and unseen, with f₁ seen once and f₂ twice in n visits.</summary>
internal static class RichnessEstimators
{
    private const double NormalQuantileFor95 = 1.959963984540054;

    // ACE learns from the entries with at most this count.
    private const int MostOfRare = 10;

    /// <summary>The standard error of Chao1; null where it adds nothing to the entries seen.</summary>
    public static double? Chao1Error(Frequencies counts)
    {
        if (counts.Unseen == 0)
            return null;
        double f1 = counts.Seen(1);
        double f2 = counts.Seen(2);
        double k = (counts.Total - 1) / counts.Total;
        if (f2 > 0)
        {
            double g = f1 / f2;
            return Math.Sqrt(f2 * ((k * g * g / 2) + (k * k * Math.Pow(g, 3)) + (k * k * Math.Pow(g, 4) / 4)));
        }

        double chao1 = counts.Entries + counts.Unseen;
        double ofUnseen = k * f1 * (f1 - 1) / 2;
        double ofSingletons = k * k * f1 * Math.Pow((2 * f1) - 1, 2) / 4;
        return Math.Sqrt(ofUnseen + ofSingletons - (k * k * Math.Pow(f1, 4) / (4 * chao1)));
    }

    /// <summary>The unseen entries are taken as log-normal, so that the interval lies above those seen.</summary>
    public static (double Lower, double Upper)? Chao1Interval(Frequencies counts)
    {
        if (Chao1Error(counts) / counts.Unseen is not { } relative)
            return null;
        double factor = Math.Exp(NormalQuantileFor95 * Math.Sqrt(Math.Log(1 + (relative * relative))));
        return (counts.Entries + (counts.Unseen / factor), counts.Entries + (counts.Unseen * factor));
    }

    /// <summary>S + f₁(f₁ − 1)/(2(f₂ + 1)), which vegan calls Chao1.</summary>
    public static double Chao1BiasCorrected(Frequencies counts) =>
        counts.Entries + (counts.Seen(1) * (counts.Seen(1) - 1.0) / (2 * (counts.Seen(2) + 1)));

    /// <summary>The abundance-based coverage estimator; null unless a rare entry was seen more than once.</summary>
    public static double? Ace(Frequencies counts)
    {
        double OverRare(Func<double, double> term) => counts.Sum(count => count <= MostOfRare ? term(count) : 0);
        double rare = OverRare(_ => 1);
        double visits = OverRare(count => count);
        double f1 = counts.Seen(1);
        if (visits == f1)
            return null;

        double coverage = 1 - (f1 / visits);
        double repeats = OverRare(count => count * (count - 1)) / (visits * (visits - 1));
        double unevenness = Math.Max(0, (rare * repeats / coverage) - 1);
        return counts.Entries - rare + (rare / coverage) + (f1 * unevenness / coverage);
    }
}
