using Coexist.Networks;

namespace Coexist.Structure;

/// <summary>
/// N_p = 3 Σ sᵢⱼ dᵢ eⱼ (1 − yᵢ − xⱼ), with s = ±1 for a link or none, cell widths d and e, and cell centres y and x in
/// the packed unit square.
/// </summary>
internal static class DipoleMoment
{
    private const double Rounding = 1e-14;

    public static readonly Measure Measure = new("dipole_moment", web => Of(web.Links, web.Links.EqualShares))
    {
        Label = "Dipole moment",
        Scale = "at most 1",
        Meaning = "how far links gather in the generalists' corner",
        Source = Source.LiHarte,
    };

    // The sum splits into one per guild. Among equal degrees, the species whose links cover more width comes first,
    // which gives the largest value and leaves the file's order without effect.
    public static double Of(Incidence web, double[] widths)
    {
        double[] covered = Array.ConvertAll(web.Partners, partners => partners.Sum(partner => widths[partner]));
        double sum = 0;
        foreach (var (start, end) in web.Guilds)
        {
            var packed = Enumerable
                .Range(start, end - start)
                .OrderByDescending(species => (web.Degrees[species], covered[species]));
            double edge = 0;
            foreach (int species in packed)
            {
                double lever = 0.5 - edge - (widths[species] / 2);
                sum += widths[species] * covered[species] * lever;
                edge += widths[species];
            }
        }
        return Math.Abs(sum) < Rounding ? 0 : 6 * sum;
    }
}
