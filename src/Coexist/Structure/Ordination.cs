using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Structure;

/// <summary>Places species on a line so that partners lie close together.</summary>
internal static class Ordination
{
    /// <summary>
    /// The first axis of a correspondence analysis, by reciprocal averaging, with mean 0 and variance 1.
    /// </summary>
    public static double[] CorrespondenceAxis(this Incidence web)
    {
        double[] scores = [.. Enumerable.Range(1, web.Size).Select(i => Math.Sin(i))];
        for (int round = 0; round < 50; round++)
        {
            for (int i = 0; i < web.Size; i++)
                scores[i] = web.Partners[i].Sum(j => scores[j]) / Math.Max(1, web.Degrees[i]);
            Vectors.AddScaled(scores, -scores.Average(), Vectors.Filled(web.Size, 1));
            Vectors.Normalise(scores);
            Vectors.Scale(scores, Math.Sqrt(web.Size));
        }
        return scores;
    }
}
