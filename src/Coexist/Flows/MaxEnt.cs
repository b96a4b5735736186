using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Flows;

/// <summary>Finds fᵢⱼ = aᵢbⱼ with given margins, on links that can all carry flow.</summary>
internal static class MaxEnt
{
    // The relative error aimed at for each species of the web; shares below the second count as that large.
    private const double Accuracy = 1e-13;
    private const double SmallShare = 1e-3;
    private const double AcceptedError = 1e-10;

    private const int MostRounds = 400;
    private const int RoundsBeforeNewton = 30;
    private const double LongestStep = 2;
    private const double Ridge = 1e-13;

    /// <summary>By the closed form where the web is perfectly nested, and otherwise by fitting.</summary>
    public static Link[] Positive(Incidence web, double[] shares) => ClosedForm(web, shares) ?? Fit(web, shares);

    /// <summary>
    /// Li and Harte's Eq. 5, whose integrals are logarithms along a staircase. Null unless the web is perfectly nested.
    /// </summary>
    public static Link[]? ClosedForm(Incidence web, double[] shares)
    {
        int[] rows = web.ByDegree(rows: true);
        int[] columns = web.ByDegree(rows: false);
        bool IsPacked(int row) => columns.Take(web.Degrees[row]).All(column => web.Has(row, column - web.Rows));
        if (!rows.All(IsPacked))
            return null;

        double[] y = CellEdges(rows, shares);
        double[] x = CellEdges(columns, shares);

        // The integral of 1/width of the strip from each place to the far side.
        double[] Integrals(int[] guild, double[] ownEdges, double[] otherEdges)
        {
            double[] sums = new double[guild.Length + 1];
            for (int k = guild.Length - 1; k > 0; k--)
            {
                double width = otherEdges[web.Degrees[guild[k]]] + ownEdges[k] - 1;
                sums[k] = sums[k + 1] + Math.Log(1 + (shares[guild[k]] / width));
            }
            return sums;
        }
        double[] down = Integrals(rows, y, x);
        double[] across = Integrals(columns, x, y);
        double LogFlow(Link link) =>
            Math.Log(shares[link.From] * shares[link.To]) + down[web.Degrees[link.To]] + across[web.Degrees[link.From]];

        Link[] logs = [.. web.Links.Select(link => link with { Weight = LogFlow(link) })];
        double top = logs.Max(link => link.Weight);
        double total = logs.Sum(link => Math.Exp(link.Weight - top));
        return Array.ConvertAll(logs, link => link with { Weight = Math.Exp(link.Weight - top) / total });
    }

    /// <summary>Proportional fitting, and where that is slow, near the boundary, Newton's method on ln a.</summary>
    public static Link[] Fit(Incidence web, double[] shares)
    {
        double RelativeError(double sum, int row) =>
            web.Degrees[row] == 0 ? 0 : Math.Abs(sum - shares[row]) / (shares[row] + SmallShare);
        double ProportionalStep(double sum, int row) => sum > 0 ? Math.Log(shares[row] / sum) : 0;

        double[] logs = new double[web.Rows];
        Link[] flows = [.. web.Links];
        double[] sums = Spread(web, shares, logs, flows);
        for (int round = 0; round < MostRounds && sums.Select(RelativeError).Max() > Accuracy * web.Size; round++)
        {
            bool isSlow = round >= RoundsBeforeNewton;
            double[]? newton = isSlow && round % 2 == 0 ? NewtonStep(web, shares, flows, sums) : null;
            double[] step = newton ?? [.. sums.Select(ProportionalStep)];
            double length = isSlow ? Math.Min(1, LongestStep / step.Max(Math.Abs)) : 1;
            Vectors.AddScaled(logs, length, step);
            sums = Spread(web, shares, logs, flows);
        }

        if (!(sums.Select((sum, row) => Math.Abs(sum - shares[row])).Max() < AcceptedError))
        {
            throw new CoexistException(
                "The flows could not be fitted to these margins within 1e-10: they leave almost no room. "
                    + "Move them further from the boundary."
            );
        }
        return flows;
    }

    private static double[] CellEdges(int[] guild, double[] shares)
    {
        double[] edges = new double[guild.Length + 1];
        for (int k = 0; k < guild.Length; k++)
            edges[k + 1] = edges[k] + shares[guild[k]];
        return edges;
    }

    // Each column shares its margin among its rows in proportion to a. Returns the rows' sums.
    private static double[] Spread(Incidence web, double[] shares, double[] logs, Link[] flows)
    {
        double[] top = Vectors.Filled(web.Size, double.MinValue);
        foreach (Link link in flows)
            top[link.To] = Math.Max(top[link.To], logs[link.From]);

        double[] totals = new double[web.Size];
        foreach (ref Link link in flows.AsSpan())
        {
            link = link with { Weight = Math.Exp(logs[link.From] - top[link.To]) };
            totals[link.To] += link.Weight;
        }

        double[] sums = new double[web.Rows];
        foreach (ref Link link in flows.AsSpan())
        {
            link = link with { Weight = link.Weight / totals[link.To] * shares[link.To] };
            sums[link.From] += link.Weight;
        }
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
            hessian[i, i] += Ridge * shares[i];
        return Cholesky.Factor(hessian)?.Solve([.. sums.Select((sum, i) => web.Degrees[i] == 0 ? 0 : shares[i] - sum)]);
    }
}
