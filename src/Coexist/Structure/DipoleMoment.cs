using Coexist.Networks;

namespace Coexist.Structure;

/// <summary>
/// N_p = 3 Σ sᵢⱼ dᵢ eⱼ (1 − yᵢ − xⱼ), with s = ±1 for a link or none, cell widths d and e, and cell centres y and x in
/// the packed unit square.
/// </summary>
internal static class DipoleMoment
{
    public static readonly Measure Measure = new(
        "dipole_moment",
        "Dipole moment",
        "at most 1",
        "how far links gather in the generalists' corner",
        Source.LiHarte,
        (web, _) => Of(web, web.EqualShares)
    );

    // The sum splits into one per guild. Among equal degrees, the species whose links cover more width comes first,
    // which gives the largest value and leaves the file's order without effect.
    public static double Of(Incidence web, double[] widths)
    {
        double[] covered = Array.ConvertAll(web.Partners, partners => partners.Sum(partner => widths[partner]));
        double sum = 0;
        foreach (var (start, end) in web.Guilds)
        {
            double edge = 0;
            foreach (
                int species in Enumerable
                    .Range(start, end - start)
                    .OrderByDescending(species => (web.Degrees[species], covered[species]))
            )
            {
                sum += widths[species] * covered[species] * (0.5 - edge - (widths[species] / 2));
                edge += widths[species];
            }
        }
        return Math.Abs(sum) < 1e-14 ? 0 : 6 * sum;
    }
}
