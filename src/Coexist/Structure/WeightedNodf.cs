using Coexist.Networks;

namespace Coexist.Structure;

/// <summary>
/// Weighted NODF: as NODF, but a shared partner counts only where the more specialised species' link is the weaker.
/// </summary>
internal static class WeightedNodf
{
    public static readonly Measure Measure = new("weighted_nodf", web => Of(web.Links))
    {
        Label = "Weighted NODF",
        Scale = "0 to 100",
        Meaning = "nestedness in which specialists' links must also be weaker",
        Source = Source.AlmeidaNetoUlrich,
        Undefined = "it compares weights within pairs of species, and the web is binary or has no such pair",
        UsesWeights = true,
    };

    private static double? Of(Incidence web)
    {
        if (!web.IsWeighted)
            return null;
        int[] degrees = web.Degrees;
        double sum = 0;
        for (int shared = 0; shared < web.Size; shared++)
        {
            int[] partners = web.Partners[shared];
            double[] weights = web.Weights[shared];
            for (int j = 0; j < partners.Length; j++)
            {
                int above = 0;
                for (int i = 0; i < partners.Length; i++)
                    above += degrees[partners[i]] > degrees[partners[j]] && weights[i] > weights[j] ? 1 : 0;
                sum += (double)above / degrees[partners[j]];
            }
        }
        return Nodf.Percent(sum, Nodf.Pairs(web.Rows) + Nodf.Pairs(web.Columns));
    }
}
