using Coexist.Networks;

namespace Coexist.Structure;

/// <summary>
/// Means over the pairs of linked species in one guild of how alike, or how exclusive, their partners are.
/// </summary>
internal static class NicheOverlap
{
    public static readonly Measure[] Measures =
    [
        Overlap(rows: true),
        Overlap(rows: false),
        CScore(rows: true),
        CScore(rows: false),
    ];

    private static Measure Overlap(bool rows)
    {
        string guild = rows ? "rows" : "columns";
        return new($"niche_overlap_{guild}", web => MeanOverPairs(web.Links, rows, MorisitaHorn))
        {
            Label = $"Niche overlap of {guild}",
            Scale = "0 to 1",
            Meaning = $"mean Morisita–Horn similarity of two {guild}",
            Source = Source.Dormann,
            Undefined = $"there are fewer than two {guild}",
            UsesWeights = true,
        };
    }

    private static Measure CScore(bool rows)
    {
        string guild = rows ? "rows" : "columns";
        return new($"c_score_{guild}", web => MeanOverPairs(web.Links, rows, Checkerboards))
        {
            Label = $"C-score of {guild}",
            Scale = "0 or more",
            Meaning = $"mean number of checkerboards formed by two {guild}",
            Source = Source.StoneRoberts,
            Undefined = $"there are fewer than two {guild}",
        };
    }

    private static double? MeanOverPairs(Incidence web, bool rows, Func<Incidence, int[], double> sumOverPairs)
    {
        int[] linked = web.Linked(rows);
        return linked.Length > 1 ? sumOverPairs(web, linked) / Nodf.Pairs(linked.Length) : null;
    }

    // 2 Σpq / (Σp² + Σq²) for the two species' shares p and q.
    private static double MorisitaHorn(Incidence web, int[] guild)
    {
        double[] totals = web.Totals;
        double SumOfSquares(double[] weights, int i) =>
            weights.Sum(weight => weight / totals[i] * (weight / totals[i]));
        double[] squares = [.. web.Weights.Select(SumOfSquares)];

        double sum = 0;
        foreach (int i in guild)
        {
            foreach (var (k, shared) in web.Partners[i].Index())
            {
                int[] others = web.Partners[shared];
                double[] weights = web.Weights[shared];
                double twiceShare = 2 * web.Weights[i][k] / totals[i];
                for (int at = 0; others[at] < i; at++)
                    sum += twiceShare * weights[at] / totals[others[at]] / (squares[i] + squares[others[at]]);
            }
        }
        return sum;
    }

    // (kᵢ − Oᵢⱼ)(kⱼ − Oᵢⱼ).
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
