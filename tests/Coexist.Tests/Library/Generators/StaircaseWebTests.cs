namespace Coexist.Tests;

public class StaircaseWebTests
{
    [Fact]
    public void Staircases_allow_a_positive_flow_and_are_nested_without_swaps() =>
        Assert.All(Enumerable.Range(0, 30), swaps =>
        {
            BipartiteNetwork web = new StaircaseWeb(10, 6, swaps % 15).Draw(new() { Seed = swaps });
            Assert.All(EnergyFlows.For(web).Flows, link => Assert.True(link.Weight > 0));
            Assert.True(swaps % 15 > 0 || Measure.Named("discrepancy").Of(web) == 0);
        });
}
