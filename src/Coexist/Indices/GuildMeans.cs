using Coexist.Measures;
using Coexist.Networks;
using Coexist.Statistics;
using Coexist.Structure;

namespace Coexist.Indices;

/// <summary>
/// Means and spreads over a guild's linked species. k is a degree, t a total and H an entropy of weights.
/// </summary>
internal static class GuildMeans
{
    private static readonly GuildMeasure MeanLinks = new("mean_links", (web, rows) => MeanDegree(web.Links, rows))
    {
        Label = "Mean links",
        Scale = "1 or more",
        Meaning = "mean number of partners, each species counting by its total weight",
        UsesWeights = true,
    };

    private static readonly GuildMeasure Fill = new("cluster_coefficient", (web, rows) =>
        MeanDegree(web.Links, rows) / web.Links.Linked(!rows).Length
    )
    {
        Label = "Cluster coefficient",
        Scale = "0 to 1",
        Meaning = "mean links over the size of the other guild; it measures no clustering",
        UsesWeights = true,
    };

    private static readonly GuildMeasure VRatio = new("v_ratio", (web, rows) => VarianceRatio(web.Links, rows))
    {
        Label = "V ratio",
        Scale = "0 or more",
        Meaning = "variance of the degrees over that expected if partners chose independently",
        Source = Source.Schluter,
        Undefined = "every partner is linked to the whole guild",
    };

    private static readonly GuildMeasure Diversity = new("partner_diversity", (web, rows) =>
        InteractionDiversity.MeanByTotals(web.Links, rows, species => Entropy(web.Links, species))
    )
    {
        Label = "Partner diversity",
        Scale = "0 or more",
        Meaning = "mean entropy of a species' weights, each counting by its total",
        UsesWeights = true,
    };

    private static readonly GuildMeasure PlainDiversity = new("partner_diversity_unweighted", (web, rows) =>
        web.Links.Linked(rows).Average(species => Entropy(web.Links, species))
    )
    {
        Label = "Plain partner diversity",
        Scale = "0 or more",
        Meaning = "mean entropy of a species' weights, all counting alike",
        UsesWeights = true,
    };

    private static readonly GuildMeasure PlainPartners = new("effective_partners_unweighted", (web, rows) =>
        web.Links.Linked(rows).Average(species => Math.Exp(Entropy(web.Links, species)))
    )
    {
        Label = "Plain effective partners",
        Scale = "1 or more",
        Meaning = "mean effective number of partners, all species counting alike",
        Source = Source.Bersier,
        UsesWeights = true,
    };

    public static IEnumerable<Measure> Measures =>
        new[] { MeanLinks, Fill, VRatio, Diversity, PlainDiversity, PlainPartners }.SelectMany(index => index.Both);

    private static double Entropy(Incidence web, int species) => InteractionDiversity.Entropy(web.Weights[species]);

    private static double MeanDegree(Incidence web, bool rows) =>
        InteractionDiversity.MeanByTotals(web, rows, species => web.Degrees[species]);

    // The population variance of k over Σ q(1 − q), where q is the share of the guild that a partner is linked to.
    private static double? VarianceRatio(Incidence web, bool rows)
    {
        int[] guild = web.Linked(rows);
        double variance = Moments.Of(guild.Select(species => (double)web.Degrees[species])).SumOfSquares / guild.Length;
        double expected = web.Linked(!rows)
            .Select(partner => (double)web.Degrees[partner] / guild.Length)
            .Sum(share => share * (1 - share));
        return expected > 0 ? variance / expected : null;
    }
}
