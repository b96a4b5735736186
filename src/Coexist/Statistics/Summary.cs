namespace Coexist;

/// <summary>The mean and spread of a quantity over random draws.</summary>
/// <param name="Mean">The mean.</param>
/// <param name="StandardDeviation">The standard deviation of single draws; null for fewer than two.</param>
/// <param name="Count">The number of draws.</param>
public readonly record struct Summary(double Mean, double? StandardDeviation, long Count)
{
    /// <summary>The standard error of the mean; null for fewer than two draws.</summary>
    public double? StandardError => StandardDeviation / Math.Sqrt(Count);
}
