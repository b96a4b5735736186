using Coexist.FoodWebs;
using Coexist.Numerics;

namespace Coexist.Generators;

/// <summary>
/// The niche model (Williams and Martinez 2000). A species has a uniform niche value n, and eats all others within a
/// range. That has a width of n times a Beta(1, 1/(2C) − 1) number, and a uniform centre between half the width and n.
/// </summary>
internal static class NicheDraw
{
    private const int MostReplacements = 50;

    /// <summary>
    /// The links, by rising niche value. A species without links, or with just the links of another, is replaced by a
    /// new one; null if there is no end to that.
    /// </summary>
    public static List<Link>? Links(int species, double connectance, RandomStream random)
    {
        double beta = (1 / (2 * connectance)) - 1;
        Niche[] niches = [.. Enumerable.Range(0, species).Select(_ => DrawNiche(beta, random))];
        for (int round = 0; round < MostReplacements; round++)
        {
            niches = [.. niches.OrderBy(niche => niche.Value)];
            List<Link> links = LinksOf(niches);
            int[] faulty = [.. Faulty(links, species)];
            if (faulty.Length == 0)
                return links;
            foreach (int replaced in faulty)
                niches[replaced] = DrawNiche(beta, random);
        }
        return null;
    }

    private static Niche DrawNiche(double beta, RandomStream random)
    {
        double value = random.NextDouble();
        double width = value * (1 - Math.Pow(random.NextDouble(), 1 / beta));
        double centre = (width / 2) + (random.NextDouble() * (value - (width / 2)));
        return new(value, centre - (width / 2), centre + (width / 2));
    }

    // The first species eats nothing, so that every web has a basal one.
    private static List<Link> LinksOf(Niche[] niches)
    {
        List<Link> links = [];
        for (int consumer = 1; consumer < niches.Length; consumer++)
        {
            for (int prey = 0; prey < niches.Length; prey++)
            {
                if (prey != consumer && niches[consumer].Covers(niches[prey].Value))
                    links.Add(new(prey, consumer, 1));
            }
        }
        return links;
    }

    private static IEnumerable<int> Faulty(List<Link> links, int species)
    {
        ILookup<int, int> prey = links.ToLookup(link => link.To, link => link.From);
        ILookup<int, int> predators = links.ToLookup(link => link.From, link => link.To);
        HashSet<string> seen = [TrophicSimilarity.Key([], [])];
        return Enumerable.Range(0, species).Where(own => !seen.Add(TrophicSimilarity.Key(prey[own], predators[own])));
    }

    private readonly record struct Niche(double Value, double From, double To)
    {
        public bool Covers(double value) => value >= From && value <= To;
    }
}
