using CsCheck;

namespace Coexist.Tests;

public class FoodWebModelTests
{
    private static readonly Gen<(FoodWebModel Model, Execution Run)> Cases = Gen.Select(
        Gen.Int[20, 50],
        Gen.Double[0.08, 0.3],
        Gen.Int,
        (species, connectance, seed) => (new FoodWebModel(species, connectance), new Execution { Seed = seed })
    );

    [Fact]
    public void A_niche_web_has_diets_without_gaps_and_no_two_species_alike() =>
        Cases.Holds(
            given =>
            {
                FoodWeb web = given.Model.DrawNiche(given.Run);
                HasItsSize(given.Model, web);
                Assert.Equal(given.Model.Species, Measure.Named("trophic_species").Of(web));
                Assert.DoesNotContain(web.Links, link => link.To == 0);
                foreach (var diet in web.Links.GroupBy(link => link.To, link => link.From))
                    Assert.Equal(Enumerable.Range(diet.Min(), diet.Max() - diet.Min() + 1).Except([diet.Key]), diet);
            },
            20
        );

    [Fact]
    public void A_cascade_web_has_links_upwards_only() =>
        Cases.Holds(
            given =>
            {
                FoodWeb web = given.Model.DrawCascade(given.Run);
                HasItsSize(given.Model, web);
                Assert.All(web.Links, link => Assert.True(link.From < link.To));
            },
            20
        );

    // A diet's width is n times a Beta(1, β) number, whose squared coefficient of variation is (4/3)(2(β + 1)/(β + 2))
    // − 1.
    [Fact]
    public void A_large_niche_web_has_the_spread_of_generality_that_its_widths_give()
    {
        const double Beta = 4;
        double expected = Math.Sqrt((8 * (Beta + 1) / (3 * (Beta + 2))) - 1);
        double found = Enumerable
            .Range(1, 5)
            .Average(seed =>
                Measure.Named("generality_sd").Of(new FoodWebModel(300, 0.1).DrawNiche(new() { Seed = seed })).Value
            );
        Expect.Close(expected, found, 0.06);
    }

    [Fact]
    public void Too_few_links_for_all_species_get_a_reason() =>
        Assert.Contains(
            "higher connectance",
            Assert.Throws<CoexistException>(() => new FoodWebModel(10, 0.02).DrawCascade()).Message
        );

    private static void HasItsSize(FoodWebModel model, FoodWeb web)
    {
        Expect.Close(1, web.Connectance / model.Connectance, 0.03);
        Assert.Equal(model.Species, web.Links.SelectMany(link => new[] { link.From, link.To }).Distinct().Count());
    }
}
