using static Coexist.Tests.GeneratorCases;

namespace Coexist.Tests;

public class BlockDrawsTests
{
    [Theory, InlineData(false, 1), InlineData(true, 0.37), InlineData(true, 1)]
    public void Every_pair_of_modules_keeps_its_links(bool keepsDegrees, double unit) =>
        Webs.Any(7, 9, 6)
            .Holds(
                counts =>
                {
                    double[,] cells = counts.Weights();
                    var web = new BipartiteNetwork(
                        Webs.Grid(counts.RowCount, counts.ColumnCount, (i, j) => unit * cells[i, j])
                    );
                    int[] modules = [.. web.Species.Select((_, species) => species % 3)];
                    IEnumerable<double> ByBlock(BipartiteNetwork own, Func<Link, double> value) =>
                        Enumerable
                            .Range(0, 9)
                            .Select(block =>
                                own.Links.Where(link => (3 * modules[link.From]) + modules[link.To] == block).Sum(value)
                            );
                    foreach (BipartiteNetwork draw in NullModel.KeepingModules(modules, keepsDegrees).Draw(web, 5))
                    {
                        Assert.Equal(ByBlock(web, _ => 1), ByBlock(draw, _ => 1));
                        Assert.True(PerSpecies(draw, _ => 1).Min() > 0);
                        if (keepsDegrees)
                            Assert.Equal(PerSpecies(web, _ => 1), PerSpecies(draw, _ => 1));

                        Expect.Close(ByBlock(web, link => link.Weight), ByBlock(draw, link => link.Weight), 1e-12);
                    }
                },
                20
            );

    [Fact]
    public void The_unit_of_the_weights_changes_no_test()
    {
        BipartiteNetwork counts = Webs.Random(5, 8, 11, 0.4, 4);
        double[,] cells = counts.Weights();
        var rates = new BipartiteNetwork(Webs.Grid(8, 11, (i, j) => cells[i, j] / 7.3));
        NullModel model = NullModel.KeepingModules([.. counts.Species.Select((_, species) => species % 2)]);
        Summary Draws(BipartiteNetwork web) =>
            Statistics.Moments.Of(model.Compare(web, [Measure.Named("wnoda_within")], 400)[0].Draws).Summary;
        Summary ofCounts = Draws(counts);
        Expect.SameMean(ofCounts.Mean, ofCounts.StandardDeviation.Value, 400, Draws(rates));
    }

    [Fact]
    public void Modularity_cannot_be_tested_against_its_own_modules() =>
        Assert.Throws<CoexistException>(() =>
            NullModel.KeepingModules([1, 2, 1, 2]).Compare(Webs.Of("10 01"), [Measure.Named("modularity")])
        );

    [Fact]
    public void Nested_modules_beat_the_model_and_random_ones_do_not()
    {
        int[] modules = [.. Enumerable.Range(0, 60).Select(species => species / 15 % 2)];
        double P(double noise)
        {
            var generator = new BlockWeb([15, 15], [15, 15]) { Connectance = 0.2, NoiseWithin = noise };
            return NullModel
                .KeepingModules(modules)
                .Compare(generator.Draw(), [Measure.Named("nodf_within")], 99)[0]
                .PGreater.Value;
        }
        Assert.Equal(0.01, P(0));
        Assert.True(P(1) > 0.05);
    }
}
