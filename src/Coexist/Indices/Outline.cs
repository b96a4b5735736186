using Coexist.Measures;
using Coexist.Networks;
using Coexist.Statistics;
using Coexist.Structure;

namespace Coexist.Indices;

/// <summary>Further indices of how full the web is, and of the parts that it falls into.</summary>
internal static class Outline
{
    public static readonly Measure LinksPerSpecies = new("links_per_species", web =>
        (double)web.Network.Links.Count / web.Network.Species.Count
    )
    {
        Label = "Links per species",
        Scale = "0 or more",
        Meaning = "links / species",
        Source = Source.Dormann,
        Scope = MeasureScope.AnyWeb,
    };

    public static readonly Measure[] Measures =
    [
        new("compartment_diversity", web => CompartmentDiversity(web.Links))
        {
            Label = "Compartment diversity",
            Scale = "above 1",
            Meaning = "effective number of compartments, by their shares of the species",
            Source = Source.Tylianakis,
            Undefined = "the web is one compartment",
            Scope = MeasureScope.TwoGuilds,
        },
        new("cluster_coefficient", web => MedianFill(web.Links))
        {
            Label = "Cluster coefficient",
            Scale = "0 to 1",
            Meaning = "median share of the rows that a column is linked to; it measures no clustering",
            Source = Source.Dormann,
            Scope = MeasureScope.TwoGuilds,
        },
    ];

    private static double? CompartmentDiversity(Incidence web)
    {
        double[] sizes = WebShape.CompartmentSizes(web);
        return sizes.Length > 1 ? Math.Exp(InteractionDiversity.Entropy(sizes)) : null;
    }

    private static double MedianFill(Incidence web)
    {
        double rows = web.Linked(rows: true).Length;
        return Sample.Quantile(web.Linked(rows: false).Select(column => web.Degrees[column] / rows), 0.5);
    }
}
