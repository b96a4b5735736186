namespace Coexist.Tests;

public class WebComparisonTests
{
    [Fact]
    public void Each_web_keeps_all_its_species_under_its_own_growth_rates_and_the_others_do_not()
    {
        IReadOnlyList<WebComparison> pairs = WebComparison.Of(Webs.Random(1, 16, 29, 0.15));
        Assert.All(pairs, pair =>
            Assert.Equal(pair.RatesFor == pair.Web ? Outcome.Equilibrium : Outcome.Extinction, pair.Simulation.Outcome)
        );
        Expect.Close(pairs[0].Simulation.Equilibrium, pairs[8].Simulation.Equilibrium, 1e-7);
    }
}
