using Coexist.Statistics;

namespace Coexist.Flows;

/// <summary>
/// How far observed flows lie from the model's, as errors in log₁₀(observed / model) (Li and Harte 2023).
/// </summary>
internal sealed class FlowErrors(IEnumerable<double> errors)
{
    // Tukey's fence, in interquartile ranges.
    private const double Fence = 1.5;

    private readonly double[] sorted = [.. errors.Order()];

    public IReadOnlyList<double> Values => sorted;

    public double? RootMeanSquare => sorted.Length > 0 ? Math.Sqrt(sorted.Average(error => error * error)) : null;

    public double? LowerQuartile => Quantile(0.25);

    public double? Median => Quantile(0.5);

    public double? UpperQuartile => Quantile(0.75);

    public int WithinHalf => sorted.Count(error => Math.Abs(error) <= 0.5);

    public int CountOutliers()
    {
        double? reach = Fence * (UpperQuartile - LowerQuartile);
        double? least = LowerQuartile - reach;
        double? most = UpperQuartile + reach;
        return sorted.Count(error => error < least || error > most);
    }

    private double? Quantile(double share) => sorted.Length > 0 ? Sample.Quantile(sorted, share) : null;
}
