using Coexist.Networks;
using Coexist.Structure;

namespace Coexist;

/// <summary>
/// The indices of one species in a bipartite web. Null marks an index that its links leave undefined.
/// </summary>
/// <param name="Degree">The number of partners.</param>
/// <param name="NormalisedDegree">The degree over the size of the other guild.</param>
/// <param name="SpeciesStrength">The sum of the partners' dependences on it (Bascompte et al. 2006).</param>
/// <param name="Pdi">
/// The paired difference index: 0 for equal use of all partners, 1 for one partner (Poisot et al. 2012).
/// </param>
/// <param name="DPrime">
/// d′: 0 for using partners as they are available, 1 for exclusive use (Blüthgen et al. 2006).
/// </param>
public sealed record SpeciesIndices(
    int Degree,
    double NormalisedDegree,
    double SpeciesStrength,
    double? Pdi,
    double? DPrime
)
{
    /// <summary>The indices of every species.</summary>
    public static IReadOnlyList<SpeciesIndices> Of(BipartiteNetwork web)
    {
        ArgumentNullException.ThrowIfNull(web);
        Incidence links = web.Canonical;
        return web.ToFileOrder([.. Enumerable.Range(0, links.Size).Select(species => Of(links, species))]);
    }

    private static SpeciesIndices Of(Incidence web, int species)
    {
        double[] weights = web.Weights[species];
        int degree = weights.Length;
        int available = species < web.Rows ? web.Columns : web.Rows;
        double strength = weights.Zip(web.Partners[species], (weight, partner) => weight / web.Totals[partner]).Sum();

        // Σ (1 − w/largest w) over the other available partners, divided by their number.
        double? pdi = null;
        if (available > 1 && degree > 0)
            pdi = (available - (web.Totals[species] / weights.Max())) / (available - 1);
        return new(degree, (double)degree / available, strength, pdi, Specialisation.OfSpecies(web, species));
    }
}
