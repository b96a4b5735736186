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

    // Motifs with as many anchors are counted together, so sets of three are gone through only if one needs them.
    private static Int128? Count(Specimen web, MotifShape shape)
    {
        if (!MotifCounter.CanCount(web.Links, shape.Size))
            return null;
        int anchors = Math.Min(shape.Rows, shape.Columns);
        Int128[] CountAll()
        {
            var plans = AnchorPlan.For(web.Links, MotifShape.MostSpecies).Where(plan => plan.Anchors == anchors);
            return new MotifCounter(web.Links, plans, findsPositions: false, web.Run).Counts;
        }
        return web.Once($"motifs of {anchors} anchors", CountAll)[shape.Number - 1];
    }

    private static long[] CountTriads(Specimen web) =>
        web.Once("triads", () => TriadCensus.Of(new FeedingGraph(web.Network)));
}
