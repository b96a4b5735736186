using Coexist.Measures;
using Coexist.Networks;
using Coexist.Structure;

namespace Coexist.Indices;

/// <summary>How unequally the two guilds depend on each other, or are specialised.</summary>
internal static class Asymmetries
{
    // A d′ below this is 0 but for rounding, and its logarithm would swamp the others.
    private const double LeastDPrime = 1e-9;

    public static readonly Measure[] Measures =
    [
        new("interaction_strength_asymmetry", web => OfCounts(web.Links))
        {
            Label = "Interaction strength asymmetry",
            Scale = "−1 to 1",
            Meaning = "how much more columns depend on rows than rows on columns, without single records",
            Source = Source.BluthgenAsymmetry,
            Undefined = "it needs counts, and a link between two species that were each seen more than once",
            Scope = MeasureScope.TwoGuilds,
            UsesWeights = true,
        },
        new("dependence_asymmetry", web => OfDependences(web.Links))
        {
            Label = "Dependence asymmetry",
            Scale = "0 to 1",
            Meaning = "mean gap between a link's two dependences, over the larger; it follows the guilds' sizes",
            Source = Source.Bascompte2006,
            Scope = MeasureScope.TwoGuilds,
            UsesWeights = true,
        },
        new("specialisation_asymmetry", web => Contrast(rows => MeanByTotals(web, rows)))
        {
            Label = "Specialisation asymmetry",
            Scale = "−1 to 1",
            Meaning = "how much higher the columns' mean d′ is than the rows', over their sum",
            Source = Source.BluthgenAsymmetry,
            Undefined = "it needs a d′ in each guild, and one above 0",
            Scope = MeasureScope.TwoGuilds,
            UsesWeights = true,
        },
        new("specialisation_asymmetry_log", web => Contrast(rows => MeanLogarithm(web, rows)))
        {
            Label = "Specialisation asymmetry of ln d′",
            Scale = "−1 to 1",
            Meaning = "the same ratio of the mean ln d′; it is negative where the columns are more specialised",
            Source = Source.Dormann,
            Undefined = "it needs a d′ above 0 in each guild, and one below 1",
            Scope = MeasureScope.TwoGuilds,
            UsesWeights = true,
        },
    ];

    private delegate double? MeanOfGuild(bool rows);

    // The mean of (w − 1)/(c − 1) − (w − 1)/(r − 1), for the totals that are left without the species seen once.
    private static double? OfCounts(Incidence web)
    {
        if (!web.IsWeighted || !web.HasCounts)
            return null;
        Link[] kept = [.. web.Links.Where(link => web.Totals[link.From] > 1 && web.Totals[link.To] > 1)];
        double[] totals = kept.Totals(web.Size);

        // A species that is left with one record would give 0/0.
        double Dependence(Link link, int species) => (link.Weight - 1) / (totals[species] - 1);
        return kept.Where(link => totals[link.From] > 1 && totals[link.To] > 1)
            .Average(link => (double?)(Dependence(link, link.To) - Dependence(link, link.From)));
    }

    private static double OfDependences(Incidence web)
    {
        double Gap(Link link)
        {
            double ofRow = link.Weight / web.Totals[link.From];
            double ofColumn = link.Weight / web.Totals[link.To];
            return Math.Abs(ofRow - ofColumn) / Math.Max(ofRow, ofColumn);
        }
        return web.Links.Average(Gap);
    }

    private static double? Contrast(MeanOfGuild mean)
    {
        double? rows = mean(rows: true);
        double? columns = mean(rows: false);
        return columns + rows == 0 ? null : (columns - rows) / (columns + rows);
    }

    private static double? MeanByTotals(Specimen web, bool rows)
    {
        double?[] dPrime = DPrimes(web);
        double[] totals = web.Links.Totals;
        int[] defined = Array.FindAll(web.Links.Guild(rows), species => dPrime[species] is not null);
        if (defined.Length == 0)
            return null;
        return defined.Sum(species => totals[species] * dPrime[species]) / defined.Sum(species => totals[species]);
    }

    private static double? MeanLogarithm(Specimen web, bool rows) =>
        web
            .Links.Guild(rows)
            .Select(species => DPrimes(web)[species] ?? 0)
            .Where(dPrime => dPrime > LeastDPrime)
            .Average(dPrime => (double?)Math.Log(dPrime));

    private static double?[] DPrimes(Specimen web) =>
        web.Once<double?[]>("d′", () =>
            [.. Enumerable.Range(0, web.Links.Size).Select(species => Specialisation.OfSpecies(web.Links, species))]
        );
}
