using Coexist.Networks;

namespace Coexist.Motifs;

/// <summary>
/// Counts a food web's triads. Around a linked pair, the other species fall into 4 × 4 classes by their ties to the
/// two, and each class is one kind of triad. A triad is so found once for each of its linked pairs.
/// </summary>
internal static class TriadCensus
{
    // A species' tie to another is none, or has these bits.
    private const int Feeds = 1;
    private const int Eats = 2;
    private const int Ties = 4;

    // The place in TriadShape.All, by the ties of first to second, first to third, and second to third.
    private static readonly int[,,] ShapeOfTies = ClassifyTies();

    /// <summary>The occurrences of each of <see cref="TriadShape.All"/>.</summary>
    public static long[] Of(FeedingGraph web)
    {
        ulong[][][] tied = [.. Enumerable.Range(0, web.Size).Select(species => ByTie(web, species))];
        long[] counts = new long[TriadShape.All.Count];
        foreach (var (first, neighbours) in web.Neighbours.Index())
        {
            foreach (int second in neighbours.Where(second => second < first))
                AddAround(tied[first], tied[second], TieTo(tied[first], second), counts);
        }

        for (int shape = 1; shape < counts.Length; shape++)
            counts[shape] /= TriadShape.All[shape].LinkedPairs;
        long triples = (long)web.Size * (web.Size - 1) * (web.Size - 2) / 6;
        counts[0] = triples - counts.Sum();
        return counts;
    }

    private static void AddAround(ulong[][] first, ulong[][] second, int tie, long[] counts)
    {
        for (int toFirst = 0; toFirst < Ties; toFirst++)
        {
            for (int toSecond = 0; toSecond < Ties; toSecond++)
                counts[ShapeOfTies[tie, toFirst, toSecond]] += SpeciesBits.Shared(first[toFirst], second[toSecond]);
        }
    }

    private static int TieTo(ulong[][] byTie, int other) => Array.FindIndex(byTie, set => SpeciesBits.Has(set, other));

    // All other species, as a set for each tie.
    private static ulong[][] ByTie(FeedingGraph web, int species)
    {
        int[] ties = new int[web.Size];
        foreach (int consumer in web.Consumers[species])
            ties[consumer] |= Feeds;
        foreach (int resource in web.Resources[species])
            ties[resource] |= Eats;

        ulong[][] sets = [.. Enumerable.Range(0, Ties).Select(_ => SpeciesBits.Of([], web.Size))];
        for (int other = 0; other < web.Size; other++)
        {
            if (other != species)
                SpeciesBits.Add(sets[ties[other]], other);
        }
        return sets;
    }

    private static int[,,] ClassifyTies()
    {
        int[,,] shapes = new int[Ties, Ties, Ties];
        foreach (var (place, shape) in TriadShape.All.Index())
        {
            int Tie(int own, int other) =>
                (shape.Links.Contains((own, other)) ? Feeds : 0) | (shape.Links.Contains((other, own)) ? Eats : 0);
            foreach (int[] order in MotifShape.Orders([0, 1, 2]))
                shapes[Tie(order[0], order[1]), Tie(order[0], order[2]), Tie(order[1], order[2])] = place;
        }
        return shapes;
    }
}
