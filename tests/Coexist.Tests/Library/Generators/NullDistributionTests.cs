namespace Coexist.Tests;

public class NullDistributionTests
{
    private static readonly BipartiteNetwork Web = Webs.Random(4, 6, 8, heaviest: 7);

    [Fact]
    public void Every_draw_gets_the_observed_webs_strength()
    {
        var strengths = new MutualismOptions { Rho = 0.1, Delta = 0.3 };
        Measure[] measures =
        [
            .. new[] { "critical_gamma0", "stability_margin" }.Select(name =>
                Measure.Named(name).With(new() { Mutualism = strengths })
            ),
        ];
        IReadOnlyList<NullComparison> tests = NullModel.Curveball.Compare(Web, measures, 30);

        BipartiteNetwork[] draws = [.. NullModel.Curveball.Draw(Web, 30)];
        MutualismOptions observed = strengths with { Gamma0 = Mutualism.CriticalStrength(Web, strengths) / 2 };
        Expect.Close(draws.Select(draw => Mutualism.CriticalStrength(draw, strengths)), tests[0].Draws, 1e-10);
        Expect.Close(draws.Select(draw => Stability.Margin(Mutualism.Build(draw, observed))), tests[1].Draws, 1e-10);
        Assert.True(tests[1].StandardDeviation > 1e-4);
    }

    [Fact]
    public void A_listed_order_removes_the_same_species_from_every_draw()
    {
        var removals = new ExtinctionOptions { Sequence = [5, 0, 3, 2] };
        NullComparison test = NullModel.Curveball.Compare(
            Web,
            [Measure.Named("lost_per_removal").With(new() { Extinctions = removals })],
            40
        )[0];
        Assert.Equal(
            NullModel.Curveball.Draw(Web, 40).Select(draw => Decomposition.Of(draw, removals).LostPerRemoval),
            test.Draws
        );
        Assert.True(test.StandardDeviation > 0);
    }

    [Fact]
    public void Every_draw_gets_the_observed_webs_margins()
    {
        NullComparison test = NullModel.Curveball.Compare(Web, [Measure.Named("flow_dipole_moment")], 20)[0];
        double[] totals = [.. GeneratorCases.PerSpecies(Web, link => link.Weight)];
        Expect.Close(
            NullModel.Curveball.Draw(Web, 20).Select(draw => Nestedness.DipoleMoment(draw, totals)),
            test.Draws,
            1e-12
        );
    }

    [Theory, InlineData("curveball"), InlineData("bascompte"), InlineData("patefield")]
    public void Every_measure_pairs_with_a_model_on_any_threads(string name)
    {
        NullModel model = NullModel.All.Single(model => model.Name == name);
        Measure[] measures = [.. Measure.All.Select(measure => measure.With(Webs.Brief))];
        double[] Values(Execution run) => [.. model.Compare(Web, measures, 25, run).SelectMany(test => test.Draws)];
        double[] values = Values(Webs.OneThread);
        Assert.All(values, value => Assert.True(double.IsFinite(value)));
        Assert.Equal(values, Values(Webs.TwoThreads));
    }

    [Fact]
    public void Only_Curveball_draws_whole_food_webs_and_it_keeps_their_degrees()
    {
        FoodWeb pond = NetworkFile.ReadFoodWeb(Workspace.Example("pond.csv"));
        IReadOnlyList<NullComparison> tests = NullModel.Curveball.Compare(pond, Measure.Trophic, 40);
        Assert.Equal(
            ["generality", "vulnerability"],
            tests.Where(test => test.Z is null).Select(test => test.Measure.Name)
        );
        Assert.Contains(
            "curveball",
            Assert.Throws<CoexistException>(() => NullModel.Bascompte.Compare(pond, Measure.Trophic)).Message
        );
        Assert.Equal(10, NullModel.Bascompte.Compare(pond, [Measure.Named("nodf")], 10)[0].Draws.Count);
    }
}
