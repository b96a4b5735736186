using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Flows;

/// <summary>Finds fᵢⱼ = aᵢbⱼ with given margins, on links that can all carry flow.</summary>
internal static class MaxEnt
{
    private const double Accuracy = 1e-13;

    /// <summary>By the closed form where the web is perfectly nested, and otherwise by fitting.</summary>
    public static Link[] Positive(Incidence web, double[] shares) => ClosedForm(web, shares) ?? Fit(web, shares);

    /// <summary>
    /// Li and Harte's Eq. 5, whose integrals are logarithms along a staircase. Null unless the web is perfectly nested.
    /// </summary>
    public static Link[]? ClosedForm(Incidence web, double[] shares)
    {
        int[] rows = web.ByDegree(true);
        int[] columns = web.ByDegree(false);
        if (rows.Any(i => columns.Take(web.Degrees[i]).Any(j => !web.Has(i, j - web.Rows))))
            return null;
        double[] Edges(int[] guild) =>
            [.. Enumerable.Range(0, guild.Length + 1).Select(count => guild.Take(count).Sum(i => shares[i]))];

        // The integral of 1/width of the strip from each place to the far side.
        double[] Integrals(int[] guild, double[] own, double[] other)
        {
            double[] sums = new double[guild.Length + 1];
            for (int k = guild.Length - 1; k > 0; k--)
                sums[k] = sums[k + 1] + Math.Log(1 + (shares[guild[k]] / (other[web.Degrees[guild[k]]] + own[k] - 1)));
            return sums;
        }
        double[] y = Edges(rows);
        double[] x = Edges(columns);
        double[] down = Integrals(rows, y, x);
        double[] across = Integrals(columns, x, y);
        Link[] logs =
        [
            .. web.Links.Select(link =>
                link with
                {
                    Weight =
                        Math.Log(shares[link.From] * shares[link.To])
                        + down[web.Degrees[link.To]]
                        + across[web.Degrees[link.From]],
                }
            ),
        ];
        double top = logs.Max(link => link.Weight);
        double total = logs.Sum(link => Math.Exp(link.Weight - top));
        return Array.ConvertAll(logs, link => link with { Weight = Math.Exp(link.Weight - top) / total });
    }

    /// <summary>Proportional fitting, and where that is slow, near the boundary, Newton's method on ln a.</summary>
    public static Link[] Fit(Incidence web, double[] shares)
    {
        double[] logs = new double[web.Rows];
        Link[] flows = [.. web.Links];
        double[] sums = Spread(web, shares, logs, flows);
        double Error(double[] found) =>
            found.Select((sum, i) => web.Degrees[i] == 0 ? 0 : Math.Abs(sum - shares[i]) / (shares[i] + 1e-3)).Max();
        for (int round = 0; round < 400 && Error(sums) > Accuracy * web.Size; round++)
        {
            double[] step = (round >= 30 && round % 2 == 0 ? NewtonStep(web, shares, flows, sums) : null)
                ?? [.. sums.Select((sum, i) => sum > 0 ? Math.Log(shares[i] / sum) : 0)];
            Vectors.AddScaled(logs, round < 30 ? 1 : Math.Min(1, 2 / step.Max(Math.Abs)), step);
            sums = Spread(web, shares, logs, flows);
        }
        return sums.Select((sum, i) => Math.Abs(sum - shares[i])).Max() < 1e-10
            ? flows
            : throw new CoexistException(
                "The flows could not be fitted to these margins within 1e-10: they leave almost no room. "
                    + "Move them further from the boundary."
            );
    }

    // Each column shares its margin among its rows in proportion to a. Returns the rows' sums.
    private static double[] Spread(Incidence web, double[] shares, double[] logs, Link[] flows)
    {
        double[] top = Vectors.Filled(web.Size, double.MinValue);
        double[] totals = new double[web.Size];
        double[] sums = new double[web.Rows];
        foreach (Link link in flows)
            top[link.To] = Math.Max(top[link.To], logs[link.From]);
        foreach (ref Link link in flows.AsSpan())
            totals[link.To] += (link = link with { Weight = Math.Exp(logs[link.From] - top[link.To]) }).Weight;
        foreach (ref Link link in flows.AsSpan())
            sums[link.From] += (link = link with { Weight = link.Weight / totals[link.To] * shares[link.To] }).Weight;
        return sums;
    }

    // The Hessian is the Laplacian of the rows' overlaps; a small ridge fixes the free scale of each connected part.
    private static double[]? NewtonStep(Incidence web, double[] shares, Link[] flows, double[] sums)
    {
        var hessian = new Matrix(web.Rows, web.Rows);
        foreach (Link[] column in flows.GroupBy(link => link.To).Select(links => links.ToArray()))
        {
            foreach (Link a in column)
            {
                foreach (Link b in column)
                {
                    double overlap = a.From == b.From ? 0 : a.Weight * b.Weight / shares[a.To];
                    hessian[a.From, b.From] -= overlap;
                    hessian[a.From, a.From] += overlap;
                }
            }
        }
        for (int i = 0; i < web.Rows; i++)
            hessian[i, i] += 1e-13 * shares[i];
        return Cholesky.Factor(hessian)?.Solve([.. sums.Select((sum, i) => web.Degrees[i] == 0 ? 0 : shares[i] - sum)]);
    }
}
