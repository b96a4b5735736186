namespace Coexist.Statistics;

/// <summary>Evenly spaced values.</summary>
internal static class Spacing
{
    /// <summary>Both ends are included.</summary>
    public static double[] Even(double from, double to, int count)
    {
        if (count == 1)
            return [from];
        return [.. Enumerable.Range(0, count).Select(i => from + ((to - from) * i / (count - 1)))];
    }
}
