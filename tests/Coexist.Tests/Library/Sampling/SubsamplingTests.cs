using Coexist.Numerics;
using Coexist.Sampling;

namespace Coexist.Tests;

public class SubsamplingTests
{
    // The first is drawn item by item, the second as what is left, and the third kind by kind.
    [Theory, InlineData(1, 6), InlineData(1, 17), InlineData(100, 700)]
    public void An_urn_gives_each_kind_its_hypergeometric_mean_and_variance(int scale, int size)
    {
        const int Draws = 20_000;
        var urn = new Urn([1 * scale, 0, 7 * scale, 12 * scale]);
        var random = new RandomStream(1, "urn");
        int[][] draws = [.. Enumerable.Range(0, Draws).Select(_ => urn.Draw(size, random))];
        Assert.All(draws, draw => Assert.Equal(size, draw.Sum()));
        foreach (var (kind, count) in urn.Counts.Index())
        {
            double share = (double)count / urn.Total;
            double variance = size * share * (1 - share) * (urn.Total - size) / (urn.Total - 1);
            Expect.Within(size * share, draws.Average(draw => draw[kind]), 4 * Math.Sqrt(variance / Draws));
            Expect.Within(variance, draws.Average(draw => Math.Pow(draw[kind] - (size * share), 2)), 0.05 * variance);
        }
    }

    [Fact]
    public void A_subsample_keeps_names_and_only_the_species_that_it_has_seen() =>
        Webs.Any(7, 9, heaviest: 5)
            .Holds(web =>
            {
                if (!web.IsWeighted)
                    return;
                var whole = web.Links.ToDictionary(
                    link => (web.Species[link.From], web.Species[link.To]),
                    link => link.Weight
                );
                int visits = (int)web.TotalWeight / 2;
                Network part = Subsampling.Draw(web, visits, 1).Single();
                Assert.Equal(visits, part.TotalWeight);
                Assert.Equal(
                    part.Species.Count,
                    part.Links.SelectMany(link => new[] { link.From, link.To }).Distinct().Count()
                );
                Assert.All(part.Links, link =>
                    Assert.InRange(link.Weight, 1, whole[(part.Species[link.From], part.Species[link.To])])
                );
            });

    [
        Theory,
        InlineData("nodf"),
        InlineData("h2_prime"),
        InlineData("generality"),
        InlineData("spectral_radius"),
        InlineData("columns")
    ]
    public void The_bare_links_of_a_subsample_give_the_value_of_its_named_web(string name)
    {
        var all = new Visits(Webs.Random(1, 9, 90, heaviest: 4));
        Visits part = all.Take(120, new(1, "part"));
        Measure measure = Measure.Named(name);
        Expect.Close(measure.Of(part.ToNetwork()).Value, measure.Of(part.ToSpecimen(new())), 1e-9);
    }

    [Fact]
    public void Mean_sizes_are_those_of_rarefaction_on_any_threads()
    {
        BipartiteNetwork web = Webs.Random(2, 10, 30, fill: 0.15, heaviest: 6);
        Measure[] measures = [Measure.Named("links"), Measure.Named("columns")];
        IReadOnlyList<Summary?> values = Subsampling.Values(web, measures, 40, 3000, Webs.OneThread);
        var sampled = SampledWeb.Of(web);
        Expect.SameMean(sampled.Links.RichnessAt(40), 0, 1, values[0].Value);
        Expect.SameMean(sampled.Columns.RichnessAt(40), 0, 1, values[1].Value);
        Assert.Equal(values, Subsampling.Values(web, measures, 40, 3000, Webs.TwoThreads));
    }

    // One visit leaves one pair, whose margin is 1 − γ₀.
    [Fact]
    public void Subsamples_keep_the_strength_of_the_whole_web()
    {
        BipartiteNetwork web = Webs.Of("321 210 100");
        Summary? margin = Subsampling.Values(web, [Measure.Named("stability_margin")], 1, 5)[0];
        Expect.Close(1 - (Mutualism.CriticalStrength(web) / 2), margin?.Mean, 1e-9);
    }

    [Fact]
    public void A_subsample_of_a_food_web_keeps_what_is_not_alive()
    {
        FoodWeb web = new FoodWeb(Webs.Digits("090 009 900"), ["detritus", "worm", "bird"]).WithNonLiving(["detritus"]);
        var part = (FoodWeb)Subsampling.Draw(web, 25, 1).Single();
        Assert.Equal("detritus", part.Species[part.NonLiving.Single()]);
    }

    [Fact]
    public void Binary_webs_too_many_visits_and_lists_of_species_are_refused()
    {
        Measure listing = Measure.Named("robustness").With(new() { Extinctions = new() { Sequence = [0] } });
        Assert.Throws<CoexistException>(() => Subsampling.Draw(Webs.Of("11 10"), 2, 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => Subsampling.Draw(Webs.Of("21 10"), 5, 1));
        Assert.Throws<ArgumentException>(() => Subsampling.Values(Webs.Of("21 10"), [listing], 2));
    }
}
