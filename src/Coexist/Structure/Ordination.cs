using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Structure;

/// <summary>Places species on a line so that partners lie close together.</summary>
internal static class Ordination
{
    private const int AveragingRounds = 50;
    private const int RankingRounds = 20;

    /// <summary>
    /// The first axis of a correspondence analysis, by reciprocal averaging, with mean 0 and variance 1.
    /// </summary>
    public static double[] CorrespondenceAxis(Incidence web)
    {
        double[] scores = [.. Enumerable.Range(1, web.Size).Select(i => Math.Sin(i))];
        for (int round = 0; round < AveragingRounds; round++)
        {
            for (int i = 0; i < web.Size; i++)
                scores[i] = MeanOfPartners(web, scores, i);
            Vectors.AddScaled(scores, -scores.Average(), Vectors.Filled(web.Size, 1));
            Vectors.Normalise(scores);
            Vectors.Scale(scores, Math.Sqrt(web.Size));
        }
        return scores;
    }

    /// <summary>
    /// Each species' rank in its guild by its partners' mean rank: the barycentre heuristic for few crossings.
    /// </summary>
    public static double[] Untangled(Incidence web)
    {
        double[] place = CorrespondenceAxis(web);
        int[] part = web.Components();
        for (int round = 0; round < RankingRounds; round++)
        {
            int[] guild = web.Guild(rows: round % 2 == 0);
            int[] order = [.. guild.OrderBy(i => (part[i], MeanOfPartners(web, place, i)))];
            foreach (var (rank, i) in order.Index())
                place[i] = rank;
        }
        return place;
    }

    private static double MeanOfPartners(Incidence web, double[] scores, int species) =>
        web.Partners[species].Sum(partner => scores[partner]) / Math.Max(1, web.Degrees[species]);
}
