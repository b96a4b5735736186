using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Structure;

/// <summary>
/// Matrix temperature: T = 100 Σu² / (0.04145 RC), where u is the distance of an unexpected presence or absence from
/// the isocline y = 1 − (1 − (1 − x)ᵖ)^(1/p) along the diagonal through its cell, as a share of that diagonal.
/// </summary>
internal static class Temperature
{
    private const string Full = "a matrix without gaps has no isocline";

    public static readonly Measure[] Measures =
    [
        new(
            "temperature",
            "Temperature",
            "0 to 100",
            "disorder of the packed matrix; lower when nested",
            Source.RodriguezGirones,
            (web, _) => Of(web, Pack(web))
        )
        {
            Undefined = Full,
        },
        new("temperature_nestedness", "N_T", "0 to 1", "1 − temperature / 100", Source.LiHarte, (web, _) =>
            1 - (Of(web, Pack(web)) / 100)
        )
        {
            Undefined = Full,
        },
    ];

    /// <summary>N_T with the matrix packed by degree alone, as Li and Harte have it.</summary>
    public static double? NestednessByDegree(Incidence web) =>
        1 - (Of(web, [.. web.ByDegree(true), .. web.ByDegree(false)]) / 100);

    private static double? Of(Incidence web, int[] order)
    {
        double cells = (double)web.Rows * web.Columns;
        double sum = 0;
        if (web.LinkCount == cells)
            return null;

        // The area of the superellipse's quadrant, Γ(1 + 1/p)²/Γ(1 + 2/p), is the share of empty cells.
        static double LogGamma(double x) => MathNet.Numerics.SpecialFunctions.GammaLn(x);
        double p = Math.Exp(
            Roots.Bisect(
                log =>
                    (2 * LogGamma(1 + Math.Exp(-log))) - LogGamma(1 + (2 * Math.Exp(-log)))
                    > Math.Log(1 - (web.LinkCount / cells)),
                -6,
                10,
                44
            )
        );
        double[] xs = [.. Enumerable.Range(0, web.Columns).Select(j => 1 - ((j + 0.5) / web.Columns))];
        double[] powers = Array.ConvertAll(xs, x => Math.Pow(x, p));
        for (int i = 0; i < web.Rows; i++)
        {
            double y = 1 - ((i + 0.5) / web.Rows);
            double power = Math.Pow(y, p);
            for (int j = 0; j < web.Columns; j++)
            {
                if (web.Has(order[i], order[web.Rows + j] - web.Rows) == powers[j] + power > 1)
                    continue;
                double gap = Math.Abs(xs[j] - y);
                double u = (Math.Min(xs[j], y) - Crossing(gap, p)) / (1 - gap);
                sum += u * u;
            }
        }
        return 100 * sum / cells / 0.04145;
    }

    // Solves tᵖ + (t + gap)ᵖ = 1 by Newton's method in ln t, in which the left side is convex.
    private static double Crossing(double gap, double p)
    {
        double t = Math.Min(1 - gap, Math.Pow(0.5, 1 / p));
        for (int step = 0; step < 200; step++)
        {
            double a = Math.Pow(t, p);
            double b = Math.Pow(t + gap, p);
            double next = t * Math.Exp(-(a + b - 1) / (p * (a + (b * t / (t + gap)))));
            if (!(t - next > 1e-11))
                break;
            t = next;
        }
        return t;
    }

    // Each guild is ranked in turn, starting from the smaller guild's degrees. The published score, of squared
    // positions of presences and absences, differs only by constants from the sum of the partners' ranks.
    private static int[] Pack(Incidence web)
    {
        double[] rank = new double[web.Size];
        double[] score = Array.ConvertAll(web.Degrees, degree => -(double)degree);
        int[] order = [.. Enumerable.Range(0, web.Size)];
        for (int round = 0, guild = web.Columns >= web.Rows ? 1 : 0; round < 18; round++, guild = 1 - guild)
        {
            var (start, end) = web.Guilds[guild];
            for (int i = start; i < end && round > 0; i++)
                score[i] = -web.Partners[i].Sum(j => rank[j]);
            int[] sorted = [.. Enumerable.Range(start, end - start).OrderBy(i => score[i])];
            sorted.CopyTo(order, start);
            for (int first = 0, last = 0; first < sorted.Length; first = last)
            {
                while (last < sorted.Length && score[sorted[last]] == score[sorted[first]])
                    last++;
                for (int k = first; k < last; k++)
                    rank[sorted[k]] = (first + last + 1) / 2.0;
            }
        }
        return order;
    }
}
