namespace Coexist.Sampling;

/// <summary>What a measure does as the last half of the visits is added.</summary>
internal enum Levelling
{
    Levelled,
    Rising,
    Falling,
    Unclear,
}

/// <summary>A measure against the number of visits.</summary>
/// <param name="Measure">The measure.</param>
/// <param name="Sizes">The numbers of visits, rising to all of them.</param>
/// <param name="Values">Its values over the subsamples of each size.</param>
/// <param name="IsTelling">Whether the sample is good enough for a flat curve to mean anything.</param>
internal sealed record EffortCurve(Measure Measure, int[] Sizes, Summary?[] Values, bool IsTelling)
{
    /// <summary>To have levelled off, a measure must stay within this share of its last value.</summary>
    public const double Tolerance = 0.05;

    /// <summary>Within this share it has, whatever its curve looks like.</summary>
    public const double LeastTolerance = 0.01;

    // Where many visits are still to new links, a curve may be flat only because it is turning.
    public const int FewestVisits = 30;
    public const double LeastCoverage = 0.8;

    // A curve that gains as much from each doubling of effort has nearly a quarter of its range in the last.
    private const double ShareOfRange = 1.0 / 6;

    private const double ErrorsOfDoubt = 2;
    private const double Rounding = 1e-12;

    private static readonly double[] Shares = [0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 1];

    /// <summary>The most sizes on a curve.</summary>
    public static int Points => Shares.Length;

    public double? AtHalf => LastHalf[0]?.Mean;

    public double? AtAll => Values[^1]?.Mean;

    /// <summary>
    /// The change from half the visits to all, over the last value; for a logarithm, the growth of what is behind it.
    /// </summary>
    public double? Change
    {
        get
        {
            if (AtHalf is not { } half || AtAll is not { } all)
                return null;
            if (Measure.LogBase is { } logBase)
                return Math.Pow(logBase, all - half) - 1;
            return all == 0 ? null : (all - half) / Math.Abs(all);
        }
    }

    /// <summary>
    /// How far from its last value the measure may be and count as level. A measure that moves little at any effort
    /// must also be slowing down: its reach is a small part of its curve's whole range, though never less than 1%.
    /// </summary>
    public double Reach
    {
        get
        {
            double Within(double share) =>
                Measure.LogBase is { } logBase ? Math.Log(1 + share, logBase) : share * Math.Abs(AtAll ?? 0);
            double range = (Values.Max(value => value?.Mean) - Values.Min(value => value?.Mean)) ?? 0;
            return Math.Clamp(ShareOfRange * range, Within(LeastTolerance), Within(Tolerance));
        }
    }

    /// <summary>Null if the measure is undefined on the way.</summary>
    public Levelling? Verdict
    {
        get
        {
            if (Array.Exists(LastHalf, value => value is null) || Values[^1] is not { } last)
                return null;
            Summary furthest = LastHalf.OfType<Summary>().MaxBy(value => Math.Abs(value.Mean - last.Mean));
            double excess = Math.Abs(last.Mean - furthest.Mean) - Reach - Rounding;
            double doubt = ErrorsOfDoubt * double.Hypot(furthest.StandardError ?? 0, last.StandardError ?? 0);
            if (excess > doubt)
                return last.Mean > furthest.Mean ? Levelling.Rising : Levelling.Falling;
            return excess < -doubt && IsTelling ? Levelling.Levelled : Levelling.Unclear;
        }
    }

    private Summary?[] LastHalf => Values[Array.IndexOf(Sizes, SizeOf(0.5, Sizes[^1]))..];

    /// <param name="network">A web of counts.</param>
    /// <param name="measures">The measures, with γ₀ settled.</param>
    /// <param name="count">The subsamples of each size.</param>
    /// <param name="run">The seed and threads.</param>
    public static EffortCurve[] Of(Network network, Measure[] measures, int count, Execution run)
    {
        var all = new Visits(network);
        int[] sizes = [.. Shares.Select(share => SizeOf(share, all.Total)).Distinct()];
        Measure[] brief = Array.ConvertAll(measures, measure => measure.ForAveraging());
        Summary?[][] values = Subsampling.Values(Array.ConvertAll(sizes, size => (all, size)), brief, count, run);
        bool isTelling = all.Total >= FewestVisits && all.Completeness.Coverage >= LeastCoverage;
        return
        [
            .. measures.Select(
                (measure, m) => new EffortCurve(measure, sizes, [.. values.Select(ofSize => ofSize[m])], isTelling)
            ),
        ];
    }

    private static int SizeOf(double share, int visits) => (int)Math.Ceiling(share * visits);
}
