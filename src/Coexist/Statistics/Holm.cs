namespace Coexist.Statistics;

/// <summary>Holm's (1979) adjustment, which bounds the chance of any false claim among several tests.</summary>
internal static class Holm
{
    /// <summary>
    /// The k-th smallest of m values is multiplied by m − k + 1, and their order is kept. Null is no test.
    /// </summary>
    public static double?[] Adjust(IReadOnlyList<double?> p)
    {
        int[] rising = [.. Enumerable.Range(0, p.Count).Where(test => p[test] is not null).OrderBy(test => p[test])];
        double?[] adjusted = new double?[p.Count];
        double largest = 0;
        foreach (var (rank, test) in rising.Index())
        {
            largest = Math.Max(largest, (rising.Length - rank) * p[test] ?? 0);
            adjusted[test] = Math.Min(1, largest);
        }
        return adjusted;
    }
}
