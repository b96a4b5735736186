namespace Coexist.Analyses.Species;

/// <summary>
/// The species with the highest scores, named in a sentence. Equal scores are counted, and not picked from.
/// </summary>
internal static class Leaders
{
    private const int MostNamed = 3;
    private const int ReliableDecimals = 9;
    private const double Tie = 1e-9;

    /// <param name="network">The network.</param>
    /// <param name="score">A species' score, or null to leave it out.</param>
    public static string Of(Network network, Func<int, double?> score)
    {
        int[] ranked =
        [
            .. network
                .Order.Where(i => score(i) is not null)
                .OrderByDescending(i => Math.Round(score(i) ?? 0, ReliableDecimals)),
        ];
        int CountDownTo(int rank) => ranked.Count(i => score(i) >= score(ranked[rank - 1]) - Tie);

        // Where a tie crosses the last place, only the best are named.
        int count = CountDownTo(Math.Min(MostNamed, ranked.Length));
        if (count > MostNamed)
            count = CountDownTo(1);
        IEnumerable<string> names = ranked.Take(count).Select(i => network.Species[i]);
        return Wording.List(count > MostNamed ? names.Order(StringComparer.Ordinal) : names, MostNamed);
    }
}
