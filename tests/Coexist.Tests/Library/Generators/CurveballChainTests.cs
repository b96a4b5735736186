using static Coexist.Tests.GeneratorCases;

namespace Coexist.Tests;

public class CurveballChainTests
{
    [Fact]
    public void Curveball_is_uniform_over_all_matrices_with_the_margins()
    {
        BipartiteNetwork web = Webs.Of("1110 1100 0101 0010");
        SameChances(web, NullModel.Curveball, other =>
            PerSpecies(other, _ => 1).SequenceEqual(PerSpecies(web, _ => 1))
        );
    }

    [Theory, InlineData("1111"), InlineData("111 111"), InlineData("111 110 100")]
    public void A_web_that_allows_no_swap_is_its_own_only_draw_and_has_no_z(string rows)
    {
        NullComparison result = NullModel.Curveball.Compare(Webs.Of(rows), [Measure.Named("nodf")], 50)[0];
        Assert.Equal((0, null, 1, 1), (result.StandardDeviation, result.Z, result.PGreater, result.PLess));
    }
}
