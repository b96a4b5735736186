using System.Numerics;
using Coexist.Terms;

namespace Coexist.Sampling;

/// <summary>Decides whether a network's weights count visits, without which its effort is unknown.</summary>
internal static class Counting
{
    public const string Binary = "every weight is 1, as in a web that records only who interacts with whom";

    private const double MostVisits = 1e9;

    // Among this many links, real counts have no common divisor, and have some links that were seen only once or twice.
    private const int LinksToSeeADivisor = 6;
    private const int LinksToExpectRareOnes = 15;
    private const double MostOfRare = 2;
    private const int DoubletonsToExpectSingletons = 5;
    private const double NearlyAll = 0.95;

    private static readonly string[] Amounts =
    [
        "biomass",
        "mass",
        "volume",
        "mg",
        "g",
        "kg",
        "rate",
        "percent",
        "percentage",
    ];

    public static bool HasCounts(Network network) => WhyNot(network) is null;

    /// <summary>Why the weights are no counts; null if they can be.</summary>
    public static string? WhyNot(Network network)
    {
        if (network is Community)
            return "an interaction matrix holds strengths";
        if (network.Links.Count == 0)
            return "the web has no links";
        if (!network.Links.All(link => double.IsInteger(link.Weight)))
            return "some weights are not whole numbers, as with rates, shares or biomass";
        if (network.TotalWeight > MostVisits)
            return "the weights add up to more than a billion";
        return network.IsWeighted || network.Origin.IsAmongCounts ? null : Binary;
    }

    /// <summary>Why whole weights may still be no counts; null if nothing speaks against it.</summary>
    public static string? Doubt(Network network)
    {
        string heading = network.Origin.WeightColumn ?? "";
        if (Spelling.Words(heading.ToLowerInvariant()).Intersect(Amounts).Any())
            return $"they are headed {Wording.Quote(heading)}";

        double[] weights = [.. network.Links.Select(link => link.Weight)];
        BigInteger divisor = weights.Select(weight => (BigInteger)weight).Aggregate(BigInteger.GreatestCommonDivisor);
        int once = weights.Count(weight => weight == 1);
        int twice = weights.Count(weight => weight == 2);
        bool shouldHaveRareOnes = weights.Length >= LinksToExpectRareOnes;
        if (weights.Length >= LinksToSeeADivisor && divisor > 1)
            return $"every weight is a multiple of {divisor}";
        if (shouldHaveRareOnes && weights.Min() > MostOfRare)
            return $"no weight is below {weights.Min()}";
        if (once == 0 && twice >= DoubletonsToExpectSingletons)
            return $"{twice} links have a weight of 2 and none of 1, as if those were left out";
        if (shouldHaveRareOnes && once >= NearlyAll * weights.Length)
            return "nearly every weight is 1, as in a list of presences with a few repeats";
        return network is FoodWeb { NonLiving.Count: > 0 } ? "some of them flow through non-living matter" : null;
    }

    public static void Require(Network network)
    {
        ArgumentNullException.ThrowIfNull(network);
        if (WhyNot(network) is { } reason)
        {
            throw new CoexistException(
                $"Sampling can be judged only from counts, and here {reason}. "
                    + "Give the counts as they were recorded, with some link seen more than once."
            );
        }
    }
}
