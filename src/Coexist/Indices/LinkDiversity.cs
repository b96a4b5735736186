using Coexist.Measures;
using Coexist.Numerics;
using Coexist.Structure;

namespace Coexist.Indices;

/// <summary>Further indices of how evenly the weights are spread over the links.</summary>
internal static class LinkDiversity
{
    private const string OneLink = "the web has a single link";

    public static readonly Measure[] Measures =
    [
        new("fisher_alpha", web => FisherAlpha(web.Links.LinkWeights))
        {
            Label = "Fisher's α",
            Scale = "above 0",
            Meaning = "diversity of the links, if their counts follow a log-series",
            Source = Source.Fisher,
            Undefined = "it needs counts, with some link seen more than once",
            Scope = MeasureScope.TwoGuilds,
            UsesWeights = true,
        },
        new("alatalo_evenness", web => AlataloEvenness(web.Links.LinkWeights))
        {
            Label = "Alatalo evenness",
            Scale = "0 to 1",
            Meaning = "(effective links by Simpson − 1) / (effective links by Shannon − 1)",
            Source = Source.Muller,
            Undefined = OneLink,
            Scope = MeasureScope.TwoGuilds,
            UsesWeights = true,
        },
        new("interaction_evenness_links", web => EvennessOverLinks(web.Links.LinkWeights))
        {
            Label = "Evenness over links",
            Scale = "0 to 1",
            Meaning = "Shannon diversity / ln(links)",
            Source = Source.Tylianakis,
            Undefined = OneLink,
            Scope = MeasureScope.TwoGuilds,
            UsesWeights = true,
        },
    ];

    /// <summary>The α with α ln(1 + n/α) = k, for k counts that sum to n. There is none if every count is 1.</summary>
    public static double? FisherAlpha(double[] counts)
    {
        const double LargestLogarithm = 64;
        double total = counts.Sum();
        if (total == counts.Length || !Array.TrueForAll(counts, double.IsInteger))
            return null;
        bool IsTooLarge(double logarithm)
        {
            double alpha = Math.Exp(logarithm);
            return alpha * MathNet.Numerics.SpecialFunctions.Log1p(total / alpha) > counts.Length;
        }
        return Math.Exp(Roots.Bisect(IsTooLarge, -LargestLogarithm, LargestLogarithm));
    }

    private static double? AlataloEvenness(double[] weights)
    {
        double total = weights.Sum();
        double bySimpson = 1 / weights.Sum(weight => weight / total * (weight / total));
        double byShannon = Math.Exp(InteractionDiversity.Entropy(weights));
        return byShannon > 1 ? (bySimpson - 1) / (byShannon - 1) : null;
    }

    private static double? EvennessOverLinks(double[] weights) =>
        weights.Length > 1 ? InteractionDiversity.Entropy(weights) / Math.Log(weights.Length) : null;
}
