using Coexist.Generators;
using Coexist.Networks;

namespace Coexist.Tests;

public class FoodWebChainTests
{
    // The first is a loop of three, which no trade can reverse.
    [
        Theory,
        InlineData("010 001 100"),
        InlineData("0110 0011 0001 1000"),
        InlineData("0100 0010 0001 1000"),
        InlineData("0110 0001 0000 0010")
    ]
    public void It_is_uniform_over_all_webs_with_the_degrees_and_no_cannibal(string rows)
    {
        const int DrawsPerWeb = 300;
        var graph = new FeedingGraph(new FoodWeb(Webs.Digits(rows)));
        string[] possible = [.. AllWebs(graph.Size).Where(links => Degrees(links) == Degrees(graph.Links)).Select(Key)];
        var chain = new FoodWebChain(graph, new(1, "test"));
        var counts = Enumerable.Range(0, DrawsPerWeb * possible.Length).CountBy(_ => Key(chain.Next())).ToDictionary();

        Assert.True(possible.Length > 1);
        Assert.Equal(possible.Order(), counts.Keys.Order());
        double chiSquared = counts.Values.Sum(count => Math.Pow(count - DrawsPerWeb, 2) / DrawsPerWeb);
        Assert.True(MathNet.Numerics.Distributions.ChiSquared.CDF(possible.Length - 1, chiSquared) < 0.9995);
    }

    private static IEnumerable<Link[]> AllWebs(int size)
    {
        Link[] cells =
        [
            .. from i in Enumerable.Range(0, size)
            from j in Enumerable.Range(0, size)
            where i != j
            select new Link(i, j, 1),
        ];
        return Enumerable
            .Range(0, 1 << cells.Length)
            .Select(bits => cells.Where((_, k) => ((bits >> k) & 1) == 1).ToArray());
    }

    private static string Degrees(Link[] links) =>
        string.Concat(links.Select(link => link.From).Order().Concat(links.Select(link => link.To).Order()));

    private static string Key(Link[] links) => string.Join(' ', links);
}
