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
        return web.ToFileOrder([
            .. links.Weights.Select(
                (weights, i) =>
                {
                    int available = i < links.Rows ? links.Columns : links.Rows;
                    double? pdi =
                        available > 1 && weights.Length > 0
                            ? (available - (links.Totals[i] / weights.Max())) / (available - 1)
                            : null;
                    double strength = weights
                        .Zip(links.Partners[i], (weight, partner) => weight / links.Totals[partner])
                        .Sum();
                    return new SpeciesIndices(
                        weights.Length,
                        (double)weights.Length / available,
                        strength,
                        pdi,
                        Specialisation.OfSpecies(links, i)
                    );
                }
            ),
        ]);
    }
}
