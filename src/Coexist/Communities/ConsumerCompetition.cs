using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist;

/// <summary>Turns a two-level antagonistic web into competition among its consumers.</summary>
public static class ConsumerCompetition
{
    /// <summary>
    /// B has 1 on the diagonal and ρOᵢⱼ/√(kᵢkⱼ) elsewhere, where O counts shared resources. It is positive definite.
    /// </summary>
    /// <param name="web">Resources in the rows, consumers in the columns.</param>
    /// <param name="rho">ρ, the competition between two consumers with the same diet; from 0 to below 1.</param>
    public static Community Build(BipartiteNetwork web, double rho = 0.2)
    {
        ArgumentNullException.ThrowIfNull(web);
        new MutualismOptions { Rho = rho }.Check();
        Guard.Size(web.ColumnCount, Community.MostSpecies, "A community matrix", "consumers");
        Incidence links = web.Canonical;
        int rows = links.Rows;
        double Strength(int i, int j)
        {
            double degrees = (double)links.Degrees[rows + i] * links.Degrees[rows + j];
            return i == j ? 1 : rho * links.Overlap(rows + i, rows + j) / Math.Sqrt(Math.Max(1.0, degrees));
        }

        int[] order = [.. web.Order.Skip(rows).Select(place => place - rows)];
        return new(web.Name, web.Species.Skip(rows), order, Matrix.Of(links.Columns, links.Columns, Strength));
    }
}
