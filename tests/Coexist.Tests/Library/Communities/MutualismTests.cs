namespace Coexist.Tests;

public class MutualismTests
{
    [Fact]
    public void Critical_strengths_margins_and_feasibility_agree_with_the_reference() =>
        Assert.All(Shared.Reference("communities"), row =>
        {
            var options = new MutualismOptions { Rho = row["rho"], Delta = row["delta"] };
            Community community = Mutualism.Build(Shared.Web(row.Network), options);
            Expect.Close(row["critical_gamma0"], Mutualism.CriticalStrength(Shared.Web(row.Network), options), 1e-8);
            Expect.Close(row["stability_margin"], Stability.Margin(community), 1e-8);
            Estimate size = Feasibility.Log10Size(community);
            Expect.Within(
                row["log10_feasibility"],
                size.Value,
                4 * double.Hypot(size.StandardError, row["log10_feasibility_se"])
            );
            Assert.InRange(size.StandardError, 0, 0.002);
        });

    [Fact]
    public void Observed_trade_offs_agree_with_the_reference() =>
        Assert.All(Shared.Reference("trade-offs"), row =>
            Expect.Close(row["observed_delta"], Mutualism.ObservedTradeOff(Shared.Web(row.Network)), 1e-8)
        );
}
