using Coexist.Measures;
using Coexist.Networks;

namespace Coexist.Motifs;

/// <summary>The count of each bipartite motif and of each triad, as a measure.</summary>
internal static class MotifMeasures
{
    /// <summary>In the order of <see cref="MotifShape.All"/>.</summary>
    public static readonly Measure[] Bipartite = [.. MotifShape.All.Select(Of)];

    /// <summary>In the order of <see cref="TriadShape.All"/>.</summary>
    public static readonly Measure[] Triads = [.. TriadShape.All.Select(Of)];

    private static Measure Of(MotifShape shape) =>
        new($"motif_{shape.Number}", web => (double?)Count(web, shape))
        {
            Label = $"Motif {shape.Number}",

            Scale = "0 or more",
            Meaning = $"sets of {shape.Size} species linked as [{shape.Pattern}]",
            Source = Source.Simmons,
            Undefined = $"both guilds have more than {Wording.Grouped(MotifCounter.MostForSixSpecies)} species",
            Scope = MeasureScope.TwoGuilds,
            Exact = web => Count(web, shape),
        };

    private static Measure Of(TriadShape shape, int place) =>
        new($"triad_{shape.Code}", web => CountTriads(web)[place])
        {
            Label = $"Triad {shape.Code}",

            Scale = "0 or more",
            Meaning = shape.Meaning,
            Source = Source.Stouffer,
            Scope = MeasureScope.FoodWeb,
        };

    // The smaller motifs need no sets of three, which take most of the time.
    private static Int128? Count(Specimen web, MotifShape shape)
    {
        int largest = Math.Max(shape.Size, MotifShape.MostSpecies - 1);
        if (!MotifCounter.CanCount(web.Links, largest))
            return null;
        string purpose = largest == MotifShape.MostSpecies ? "all motifs" : "smaller motifs";
        Int128[] counts = web.Once(purpose, () =>
            new MotifCounter(web.Links, largest, findsPositions: false, web.Run).Counts
        );
        return counts[shape.Number - 1];
    }

    private static long[] CountTriads(Specimen web) =>
        web.Once("triads", () => TriadCensus.Of(new FeedingGraph(web.Network)));
}
