using Coexist.Networks;

namespace Coexist.Indices;

/// <summary>
/// The potential for apparent competition between two rows (Müller et al. 1999): Σ (wᵢₚ/rᵢ)(wⱼₚ/cₚ) over the columns p,
/// which is the share of i's consumers that come from j.
/// </summary>
/// <param name="Species">i, as its place in the file.</param>
/// <param name="Acting">j, which may be i itself.</param>
/// <param name="Share">It sums to 1 over j.</param>
internal readonly record struct ApparentCompetition(int Species, int Acting, double Share)
{
    /// <summary>The pairs that share a column, in file order. They are found as they are asked for.</summary>
    public static IEnumerable<ApparentCompetition> Of(BipartiteNetwork network)
    {
        for (int species = 0; species < network.RowCount; species++)
        {
            double[] shares = SharesOf(network.Canonical, network.Places[species]);
            for (int acting = 0; acting < network.RowCount; acting++)
            {
                if (shares[network.Places[acting]] is > 0 and var share)
                    yield return new(species, acting, share);
            }
        }
    }

    private static double[] SharesOf(Incidence web, int row)
    {
        double[] shares = new double[web.Rows];
        foreach (var (column, weight) in web.Partners[row].Zip(web.Weights[row]))
        {
            foreach (var (acting, actingWeight) in web.Partners[column].Zip(web.Weights[column]))
                shares[acting] += weight / web.Totals[row] * (actingWeight / web.Totals[column]);
        }
        return shares;
    }
}
