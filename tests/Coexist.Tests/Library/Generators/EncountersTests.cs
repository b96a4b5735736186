using Coexist.Generators;
using Coexist.Statistics;
using static Coexist.Tests.GeneratorCases;

namespace Coexist.Tests;

public class EncountersTests
{
    private static readonly BipartiteNetwork Web = Webs.Of("902 470");
    private static readonly double[] Rows = [1, 3];
    private static readonly double[] Columns = [5, 2, 3];

    [Theory, InlineData(true, false), InlineData(false, true), InlineData(true, true)]
    public void The_draws_have_the_expectations_and_tails_of_the_table(bool hasRows, bool hasColumns)
    {
        double[] rows = hasRows ? Rows : null;
        double[] columns = hasColumns ? Columns : null;
        BipartiteNetwork[] draws = [.. NullModel.FromAbundances(rows, columns).Draw(Web, 4000)];
        Assert.All(draws, draw => Assert.Equal(22, draw.TotalWeight));
        Assert.Equal(
            !hasRows,
            draws.All(draw => PerSpecies(draw, link => link.Weight).Take(2).SequenceEqual([11, 11]))
        );
        Assert.Equal(
            !hasColumns,
            draws.All(draw => PerSpecies(draw, link => link.Weight).Skip(2).SequenceEqual([13, 7, 2]))
        );
        foreach (LinkExcess pair in LinkExcess.Of(Web, rows, columns))
        {
            double[] counts = [.. draws.Select(draw => draw.Weights()[pair.Link.From, pair.Link.To - 2])];
            Expect.SameMean(pair.Expected, 0, 1, Moments.Of(counts).Summary);
            Expect.Within(pair.PGreater, Sample.Share(counts, count => count >= pair.Link.Weight), 0.032);
            Expect.Within(pair.PLess, Sample.Share(counts, count => count <= pair.Link.Weight), 0.032);
        }
    }

    // The last column's two visits both went to the row that has a quarter of the flowers.
    [Fact]
    public void A_pair_has_its_binomial_values()
    {
        LinkExcess pair = LinkExcess.Of(Web, Rows, null)[2];
        Expect.Close([0.5, 1.5, 1 / 16.0, 1], [pair.Expected, pair.Excess, pair.PGreater, pair.PLess], 1e-12);
        Expect.Close(1.5 / Math.Sqrt(2 * 0.25 * 0.75), pair.Z, 1e-12);
    }

    [Fact]
    public void Webs_that_follow_the_abundances_seldom_have_any_verdict()
    {
        BipartiteNetwork web = Webs.Random(1, 6, 9, 0.6, 60);
        double[] flowers = [1, 2, 3, 5, 8, 13];
        int flagged = NullModel
            .FromAbundances(flowers)
            .Draw(web, 400)
            .Count(draw => LinkExcess.Of(draw, flowers, null).Any(pair => pair.AdjustedP <= 0.05));
        Assert.InRange(flagged, 1, 30);
    }

    [Fact]
    public void A_binary_web_is_refused() =>
        Assert.Throws<CoexistException>(() => NullModel.FromAbundances(Rows).Draw(Webs.Of("110 011"), 1).ToArray());
}
