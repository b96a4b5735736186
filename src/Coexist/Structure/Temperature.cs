using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Structure;

/// <summary>
/// Matrix temperature: T = 100 Σu² / (0.04145 RC), where u is the distance of an unexpected presence or absence from
/// the isocline y = 1 − (1 − (1 − x)ᵖ)^(1/p) along the diagonal through its cell, as a share of that diagonal.
/// </summary>
internal static class Temperature
{
    /// <summary>The mean of u² that counts as 100 degrees.</summary>
    public const double GreatestUnexpectedness = 0.04145;

    private const int PackingRounds = 18;
    private const string Full = "a matrix without gaps has no isocline";

    public static readonly Measure[] Measures =
    [
        new("temperature", web => Of(web.Links, Pack(web.Links)))
        {
            Label = "Temperature",
            Scale = "0 to 100",
            Meaning = "disorder of the packed matrix; lower when nested",
            Source = Source.RodriguezGirones,
            Undefined = Full,
        },
        new("temperature_nestedness", web => Nestedness(web.Links, Pack(web.Links)))
        {
            Label = "N_T",
            Noun = "Nestedness by temperature",
            Scale = "0 to 1",
            Meaning = "1 − temperature / 100",
            Source = Source.LiHarte,
            Undefined = Full,
        },
    ];

    /// <summary>N_T with the matrix packed by degree alone.</summary>
    public static double? NestednessByDegree(Incidence web) =>
        Nestedness(web, [.. web.ByDegree(rows: true), .. web.ByDegree(rows: false)]);

    private static double? Nestedness(Incidence web, int[] order) => 1 - (Of(web, order) / 100);

    private static double? Of(Incidence web, int[] order)
    {
        double cells = (double)web.Rows * web.Columns;
        if (web.LinkCount == cells)
            return null;

        // x and y run from the corner that should be empty, where the isocline is xᵖ + yᵖ = 1.
        double p = IsoclinePower(emptyShare: 1 - (web.LinkCount / cells));
        double[] xs = [.. Enumerable.Range(0, web.Columns).Select(j => 1 - ((j + 0.5) / web.Columns))];
        double[] xPowers = Array.ConvertAll(xs, x => Math.Pow(x, p));
        double sum = 0;
        for (int i = 0; i < web.Rows; i++)
        {
            double y = 1 - ((i + 0.5) / web.Rows);
            double yPower = Math.Pow(y, p);
            for (int j = 0; j < web.Columns; j++)
            {
                bool expectsLink = xPowers[j] + yPower > 1;
                if (web.Has(order[i], order[web.Rows + j] - web.Rows) == expectsLink)
                    continue;
                double gap = Math.Abs(xs[j] - y);
                double u = (Math.Min(xs[j], y) - Crossing(gap, p)) / (1 - gap);
                sum += u * u;
            }
        }
        return 100 * sum / cells / GreatestUnexpectedness;
    }

    // The area of the superellipse's quadrant is the share of empty cells.
    private static double IsoclinePower(double emptyShare)
    {
        bool IsTooLarge(double logPower) => Superellipse.LogArea(logPower) > Math.Log(emptyShare);
        return Math.Exp(Roots.Bisect(IsTooLarge, low: -6, high: 10, steps: 44));
    }

    // Solves tᵖ + (t + gap)ᵖ = 1 by Newton's method in ln t, in which the left side is convex.
    private static double Crossing(double gap, double p)
    {
        const int MostSteps = 200;
        const double Accuracy = 1e-11;
        double t = Math.Min(1 - gap, Math.Pow(0.5, 1 / p));
        for (int step = 0; step < MostSteps; step++)
        {
            double near = Math.Pow(t, p);
            double far = Math.Pow(t + gap, p);
            double slope = p * (near + (far * t / (t + gap)));
            double next = t * Math.Exp(-(near + far - 1) / slope);
            if (!(t - next > Accuracy))
                break;
            t = next;
        }
        return t;
    }

    /// <summary>
    /// The species in packed order, rows first. Each guild is ranked in turn, starting from the larger guild's degrees.
    /// The published score, of squared positions of presences and absences, differs only by constants from the sum of
    /// the partners' ranks.
    /// </summary>
    public static int[] Pack(Incidence web)
    {
        double[] rank = new double[web.Size];
        double[] score = Array.ConvertAll(web.Degrees, degree => -(double)degree);
        int[] order = [.. Enumerable.Range(0, web.Size)];
        bool rows = web.Columns < web.Rows;
        for (int round = 0; round < PackingRounds; round++)
        {
            int[] guild = web.Guild(rows);
            if (round > 0)
            {
                foreach (int i in guild)
                    score[i] = -web.Partners[i].Sum(j => rank[j]);
            }
            int[] sorted = [.. guild.OrderBy(i => score[i])];
            sorted.CopyTo(order, guild[0]);
            RankWithTies(sorted, score, rank);
            rows = !rows;
        }
        return order;
    }

    // Species with equal scores share their mean rank.
    private static void RankWithTies(int[] sorted, double[] score, double[] rank)
    {
        int first = 0;
        while (first < sorted.Length)
        {
            int end = first + 1;
            while (end < sorted.Length && score[sorted[end]] == score[sorted[first]])
                end++;
            for (int k = first; k < end; k++)
                rank[sorted[k]] = (first + end + 1) / 2.0;
            first = end;
        }
    }
}
