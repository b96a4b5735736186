namespace Coexist.Tests;

public class MeasureTests
{
    [
        Theory,
        InlineData("1"),
        InlineData("1111"),
        InlineData("1 1 1"),
        InlineData("111 111"),
        InlineData("100 010 001"),
        InlineData("110 000 100"),
        InlineData("00 00"),
        InlineData("52 03")
    ]
    public void Degenerate_webs_get_a_number_or_null(string rows) =>
        Assert.All(Measure.All, measure =>
            Assert.True(double.IsFinite(measure.With(Webs.Brief).Of(Webs.Of(rows)) ?? 0), measure.Name)
        );

    [Fact]
    public void Every_measure_says_what_it_is() =>
        Assert.All(Measure.All, measure => Assert.True(measure.Label != "" && measure.Meaning != "", measure.Name));

    // One pair has B = [1 −γ; −γ 1]: margin 1 − γ, and a cone of angle π/2 + 2 atan γ.
    [Fact]
    public void One_pair_has_its_closed_forms_under_the_strengths_given()
    {
        var options = new MeasureOptions { Mutualism = new() { Gamma0 = 0.3 } };
        double? Of(string name) => Measure.Named(name).With(options).Of(Webs.Of("1"));
        Expect.Close(1, Of("critical_gamma0"), 1e-12);
        Expect.Close(0.7, Of("stability_margin"), 1e-12);
        Expect.Within(Math.Log10(0.25 + (Math.Atan(0.3) / Math.PI)), Of("log10_feasibility"), 0.008);
    }

    // A star of five goes at once with its hub, and otherwise loses three only by three removals.
    [Theory, InlineData(RemovalOrder.MostConnected, 0.2), InlineData(RemovalOrder.LeastConnected, 0.6)]
    public void Robustness_follows_the_order_given(RemovalOrder order, double expected) =>
        Expect.Close(
            expected,
            Measure.Named("robustness").With(new() { Extinctions = new() { Order = order } }).Of(Webs.Of("1111")),
            1e-12
        );

    [Fact]
    public void A_measure_is_null_on_a_network_that_it_does_not_apply_to()
    {
        var chain = new FoodWeb(Webs.Digits("010 001 000"));
        Assert.Equal(2, Measure.Named("mean_trophic_level").Of(chain));
        Assert.Null(Measure.Named("mean_trophic_level").Of(Webs.Of("11 10")));
        Assert.Null(Measure.Named("critical_gamma0").Of(chain));
        Assert.False(Measure.Named("nodf").AppliesTo(Webs.MeanField(3, 0.2)));
        Expect.Close(0.8, Measure.Named("stability_margin").Of(Webs.MeanField(3, 0.2)), 1e-12);
    }
}
