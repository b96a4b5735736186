using Coexist.Networks;

namespace Coexist.FoodWebs;

/// <summary>
/// How alike two species feed: (shared prey + shared predators) / (prey of either + predators of either), as in
/// Williams and Martinez (2000).
/// </summary>
internal static class TrophicSimilarity
{
    /// <summary>Each species' greatest similarity to another; null for a species without links.</summary>
    public static double?[] Greatest(FeedingGraph web)
    {
        // Prey and predators lie side by side in one set, so that the one never matches the other.
        ulong[] TiesOf(int[] prey, int[] predators) =>
            [.. SpeciesBits.Of(prey, web.Size), .. SpeciesBits.Of(predators, web.Size)];
        ulong[][] ties = [.. web.Resources.Zip(web.Consumers, TiesOf)];
        int[] linked = [.. Enumerable.Range(0, web.Size).Where(species => web.Degree(species) > 0)];
        double?[] greatest = new double?[web.Size];
        for (int a = 0; a < linked.Length; a++)
        {
            int first = linked[a];
            foreach (int second in linked.AsSpan(0, a))
            {
                double shared = SpeciesBits.Shared(ties[first], ties[second]);
                double similarity = shared / (web.Degree(first) + web.Degree(second) - shared);
                greatest[first] = Math.Max(greatest[first] ?? 0, similarity);
                greatest[second] = Math.Max(greatest[second] ?? 0, similarity);
            }
        }
        return greatest;
    }

    /// <summary>The number of groups of species with the same prey and the same predators.</summary>
    public static int Groups(FeedingGraph web) => web.Resources.Zip(web.Consumers, Key).Distinct().Count();

    /// <summary>A text that is the same for species with the same prey and the same predators.</summary>
    public static string Key(IEnumerable<int> prey, IEnumerable<int> predators) =>
        $"{string.Join(',', prey)};{string.Join(',', predators)}";
}
