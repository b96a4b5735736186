using Coexist.Networks;

namespace Coexist.Structure;

/// <summary>
/// Means over the pairs of linked species in one guild of how alike, or how exclusive, their partners are.
/// </summary>
internal static class NicheOverlap
{
    public static readonly Measure[] Measures =
    [
        .. ForBothGuilds(
            "niche_overlap",
            "Niche overlap",
            "0 to 1",
            "mean Morisita–Horn similarity of two",
            Source.Dormann,
            true,
            MorisitaHorn
        ),
        .. ForBothGuilds(
            "c_score",
            "C-score",
            "0 or more",
            "mean number of checkerboards formed by two",
            Source.StoneRoberts,
            false,
            Checkerboards
        ),
    ];

    private static IEnumerable<Measure> ForBothGuilds(
        string name,
        string label,
        string scale,
        string meaning,
        Source source,
        bool weighted,
        Func<Incidence, int[], double> sumOverPairs
    ) =>
        new[] { "rows", "columns" }.Select(
            (side, guild) =>
                new Measure($"{name}_{side}", $"{label} of {side}", scale, $"{meaning} {side}", source, (web, _) =>
                {
                    var (start, end) = web.Guilds[guild];
                    int[] linked = [.. Enumerable.Range(start, end - start).Where(i => web.Degrees[i] > 0)];
                    return linked.Length > 1 ? sumOverPairs(web, linked) / Nodf.Pairs(linked.Length) : null;
                }) { UsesWeights = weighted, Undefined = $"there are fewer than two {side}" }
        );

    // 2 Σpq / (Σp² + Σq²) for the two species' shares p and q.
    private static double MorisitaHorn(Incidence web, int[] guild)
    {
        double[] totals = web.Totals;
        double[] squares =
        [
            .. web.Weights.Select((own, i) => own.Sum(weight => weight / totals[i] * (weight / totals[i]))),
        ];
        double sum = 0;
        foreach (int i in guild)
        {
            foreach (var (k, shared) in web.Partners[i].Index())
            {
                int[] others = web.Partners[shared];
                double[] weights = web.Weights[shared];
                double share = 2 * web.Weights[i][k] / totals[i];
                for (int at = 0; others[at] < i; at++)
                    sum += share * weights[at] / totals[others[at]] / (squares[i] + squares[others[at]]);
            }
        }
        return sum;
    }

    private static double Checkerboards(Incidence web, int[] guild)
    {
        long sum = 0;
        for (int a = 0; a < guild.Length; a++)
        {
            for (int b = 0; b < a; b++)
            {
                long overlap = web.Overlap(guild[a], guild[b]);
                sum += (web.Degrees[guild[a]] - overlap) * (web.Degrees[guild[b]] - overlap);
            }
        }
        return sum;
    }
}
