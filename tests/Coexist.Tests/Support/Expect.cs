namespace Coexist.Tests;

internal static class Expect
{
    /// <summary>Within a tolerance that is absolute below 1 and relative above.</summary>
    public static void Close(double expected, double? actual, double tolerance, object about = null) =>
        Within(expected, actual, tolerance * Math.Max(1, Math.Abs(expected)), about);

    public static void Within(double expected, double? actual, double distance, object about = null) =>
        Assert.True(
            Math.Abs(expected - (actual ?? double.NaN)) <= distance,
            $"Expected {expected:R} ± {distance:G3}, got {actual:R}. {about}"
        );

    public static void Close(
        IEnumerable<double> expected,
        IEnumerable<double> actual,
        double tolerance,
        object about = null
    )
    {
        Assert.Equal(expected.Count(), actual.Count());
        foreach (var (a, b) in expected.Zip(actual))
            Close(a, b, tolerance, about);
    }

    /// <summary>Within four combined standard errors.</summary>
    public static void SameMean(double mean, double spread, double count, Summary actual, object about = null) =>
        Within(
            mean,
            actual.Mean,
            (4 * double.Hypot(spread / Math.Sqrt(count), actual.StandardError ?? 0)) + 1e-12,
            about
        );
}
