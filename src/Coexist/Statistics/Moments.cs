namespace Coexist.Statistics;

/// <summary>A running mean and variance in constant memory (Welford 1962; Chan, Golub and LeVeque 1983).</summary>
internal struct Moments
{
    public long Count { get; private set; }

    public double Mean { get; private set; }

    public double SumOfSquares { get; private set; }

    public readonly double Variance => SumOfSquares / (Count - 1);

    public readonly Summary Summary => new(Mean, Count > 1 ? Math.Sqrt(Variance) : null, Count);

    public static Moments Of(IEnumerable<double> values)
    {
        Moments moments = default;
        foreach (double value in values)
            moments.Add(value);
        return moments;
    }

    public static Moments Merged(IEnumerable<Moments> parts)
    {
        Moments all = default;
        foreach (Moments part in parts.Where(part => part.Count > 0))
        {
            double gap = part.Mean - all.Mean;
            double share = (double)part.Count / (all.Count + part.Count);
            all.SumOfSquares += part.SumOfSquares + (gap * gap * all.Count * share);
            all.Mean += gap * share;
            all.Count += part.Count;
        }
        return all;
    }

    public void Add(double value)
    {
        double gap = value - Mean;
        Mean += gap / ++Count;
        SumOfSquares += gap * (value - Mean);
    }
}
