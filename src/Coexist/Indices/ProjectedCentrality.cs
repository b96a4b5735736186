using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Indices;

/// <summary>
/// A species' place in the projection of its guild, in which two species are joined if they share a partner. With
/// weights, the arc from i to j has the strength of i's weights on those partners, and 1 over that as its length.
/// </summary>
/// <param name="MeanDistance">The mean number of steps to the species that it can reach.</param>
/// <param name="Betweenness">Its share of the guild's betweenness.</param>
/// <param name="Closeness">Its share of the guild's sums of 1/distance.</param>
/// <param name="WeightedBetweenness">Its share of the betweenness along the arcs' lengths.</param>
/// <param name="WeightedCloseness">
/// 1 over its summed distances, in units of the mean strength, within the guild's largest part; 0 outside that.
/// </param>
internal sealed record ProjectedCentrality(
    double? MeanDistance,
    double Betweenness,
    double? Closeness,
    double WeightedBetweenness,
    double? WeightedCloseness
)
{
    /// <summary>The work grows with the cube of a guild's size.</summary>
    public const int MostSpecies = 2000;

    /// <summary>Of every species, in file order; null in a guild that is too large.</summary>
    public static ProjectedCentrality?[] Of(BipartiteNetwork network, Execution run)
    {
        Incidence web = network.Canonical;
        ProjectedCentrality?[] OfGuild(Guild guild) =>
            guild.Size > MostSpecies ? new ProjectedCentrality?[guild.Size] : Of(Strengths(web, guild), run);
        return network.ToFileOrder([.. web.Guilds.SelectMany(OfGuild)]);
    }

    private static ProjectedCentrality?[] Of(Matrix strengths, Execution run)
    {
        int size = strengths.Rows;
        Matrix Lengths(Func<double, double> length) =>
            new(
                size,
                size,
                Array.ConvertAll(strengths.Data, strength => strength > 0 ? length(strength) : double.PositiveInfinity)
            );
        var steps = new WeightedPaths(Lengths(_ => 1), run);
        var weighted = new WeightedPaths(Lengths(strength => 1 / strength), run);

        double[] nearness =
        [
            .. Enumerable.Range(0, size).Select(i => steps.DistancesFrom(i).Sum(distance => 1 / distance)),
        ];
        double allNearness = nearness.Sum();
        double[] betweenness = Shares(steps.Betweenness);
        double[] weightedBetweenness = Shares(weighted.Betweenness);
        double?[] weightedCloseness = WeightedClosenesses(strengths, weighted);
        ProjectedCentrality CentralityOf(int i) =>
            new(
                steps.DistancesFrom(i).Average(distance => (double?)distance),
                betweenness[i],
                allNearness > 0 ? nearness[i] / allNearness : null,
                weightedBetweenness[i],
                weightedCloseness[i]
            );
        return [.. Enumerable.Range(0, size).Select(CentralityOf)];
    }

    private static Matrix Strengths(Incidence web, Guild guild)
    {
        var strengths = new Matrix(guild.Size, guild.Size);
        foreach (int species in guild.Members)
        {
            foreach (var (partner, weight) in web.Partners[species].Zip(web.Weights[species]))
            {
                foreach (int other in web.Partners[partner])
                    strengths[species - guild.Start, other - guild.Start] += other == species ? 0 : weight;
            }
        }
        return strengths;
    }

    // Where several parts are the largest, each counts as that.
    private static double?[] WeightedClosenesses(Matrix strengths, WeightedPaths paths)
    {
        int[][] parts =
        [
            .. Enumerable.Range(0, strengths.Rows).GroupBy(paths.FirstInReach).Select(part => part.ToArray()),
        ];
        int largest = parts.Max(part => part.Length);
        double?[] closeness = new double?[strengths.Rows];
        if (largest == 1)
            return closeness;

        Array.Fill(closeness, 0);
        foreach (int[] part in parts.Where(part => part.Length == largest))
        {
            double meanStrength = part.SelectMany(i => strengths.Row(i).ToArray())
                .Where(strength => strength > 0)
                .Average();
            foreach (int species in part)
                closeness[species] = 1 / (meanStrength * paths.DistancesFrom(species).Sum());
        }
        return closeness;
    }

    private static double[] Shares(double[] values)
    {
        double sum = values.Sum();
        return sum > 0 ? Array.ConvertAll(values, value => value / sum) : values;
    }
}
