namespace Coexist.Statistics;

/// <summary>
/// Westfall and Young's (1993) adjustment for several statistics of the same random draws. It bounds the chance of any
/// false claim, and unlike Holm's it loses nothing where the statistics move together or the draws are few.
/// </summary>
internal static class LargestDeviation
{
    /// <summary>
    /// For each statistic, the share of the draws in which any lies as many standard deviations from its mean, either
    /// way. The observed values count as one more draw. Null for a statistic that never varies.
    /// </summary>
    /// <param name="observed">The statistics.</param>
    /// <param name="draws">For each of them, its values on the same draws.</param>
    public static double?[] Adjust(IReadOnlyList<double> observed, IReadOnlyList<IReadOnlyList<double>> draws)
    {
        const double Rounding = 1e-9;
        double[]?[] deviations = [.. observed.Zip(draws, (own, drawn) => Deviations([own, .. drawn]))];
        double[][] varying = [.. deviations.OfType<double[]>()];
        if (varying.Length == 0)
            return new double?[observed.Count];

        double[] largest = [.. varying[0].Select((_, draw) => varying.Max(statistic => statistic[draw]))];
        return Array.ConvertAll(deviations, own =>
            own is null ? null : Sample.Share(largest, deviation => deviation >= own[0] - Rounding)
        );
    }

    private static double[]? Deviations(double[] values)
    {
        Summary all = Moments.Of(values).Summary;
        if (all.StandardDeviation is not (> 0 and var spread))
            return null;
        return Array.ConvertAll(values, value => Math.Abs(value - all.Mean) / spread);
    }
}
