using Coexist.Measures;
using Coexist.Networks;

namespace Coexist.Structure;

/// <summary>Indices of the web's outline.</summary>
internal static class WebShape
{
    public static readonly Measure Connectance = new("connectance", web => ConnectanceOf(web.Network))
    {
        Label = "Connectance",
        Scale = "0 to 1",
        Meaning = "share of the matrix's cells that are links",
        Scope = MeasureScope.AnyWeb,
    };

    public static readonly Measure Asymmetry = new("web_asymmetry", web => AsymmetryOf(web.Links))
    {
        Label = "Web asymmetry",
        Scale = "−1 to 1",
        Meaning = "(columns − rows) / species",
        Source = Source.Dormann,
    };

    public static readonly Measure Compartments = new("compartments", web => CompartmentSizes(web.Links).Length)
    {
        Label = "Compartments",
        Scale = "1 or more",
        Meaning = "parts with no link between them",
        Source = Source.Dormann,
    };

    public static readonly Measure Species = new("species", web => web.Network.Species.Count)
    {
        Label = "Species",
        Noun = "The number of species",
        Meaning = "all species",
        Scope = MeasureScope.AnyWeb,
    };

    public static readonly Measure Rows = new("rows", web => web.Links.Rows)
    {
        Label = "Rows",
        Noun = "The number of row species",
        Meaning = "plants, hosts or resources",
        Scope = MeasureScope.TwoGuilds,
    };

    public static readonly Measure Columns = new("columns", web => web.Links.Columns)
    {
        Label = "Columns",
        Noun = "The number of column species",
        Meaning = "their visitors or consumers",
        Scope = MeasureScope.TwoGuilds,
    };

    public static readonly Measure Links = new("links", web => web.Links.LinkCount)
    {
        Label = "Links",
        Noun = "The number of links",
        Meaning = "pairs that interact",
        Scope = MeasureScope.AnyWeb,
    };

    public static readonly Measure TotalWeight = new("total_weight", web => web.Network.TotalWeight)
    {
        Label = "Total weight",
        Meaning = "sum of the links' weights",
        Scope = MeasureScope.AnyWeb,
        UsesWeights = true,
    };

    public static Measure[] Sizes => [Species, Rows, Columns, Links];

    /// <summary>L/(RC) for two guilds, and otherwise L/S².</summary>
    public static double ConnectanceOf(Network network)
    {
        if (network is BipartiteNetwork web)
            return web.Connectance;
        double species = network.Species.Count;
        return network.LinksBetweenSpecies / (species * species);
    }

    /// <summary>The number of species in each part that has a link.</summary>
    public static double[] CompartmentSizes(Incidence web)
    {
        IEnumerable<int> ofLinked = web.Components().Where((_, species) => web.Degrees[species] > 0);
        return [.. ofLinked.CountBy(part => part).Select(part => (double)part.Value)];
    }

    private static double AsymmetryOf(Incidence web) => (web.Columns - web.Rows) / (double)web.Size;
}
