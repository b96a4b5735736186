using Coexist.Statistics;

namespace Coexist.Tests;

public class QuasiswapDrawsTests : WorkspaceTests
{
    [Fact]
    public void The_draws_are_distributed_as_vegans()
    {
        const int Draws = 2000;
        BipartiteNetwork web = Webs.Random(3, 8, 14, 0.25, 30);
        string cells = string.Join(',', web.Weights().Cast<double>());
        string script = $"""
            set.seed(1)
            web <- matrix(c({cells}), nrow = 8, byrow = TRUE)
            draws <- simulate(vegan::nullmodel(web, "quasiswap_count"), nsim = {Draws})
            values <- apply(draws, 3, function(draw) vegan::diversity(c(draw)))
            cat(mean(values), sd(values))
            """;
        string r = Here.Needed("Rscript", "-e", "library(vegan)");
        double[] theirs = Peers.Numbers(Here.Call(r, Here.Write("peer.R", script)));
        NullComparison ours = NullModel.Quasiswap.Compare(web, [Measure.Named("shannon_diversity")], Draws)[0];
        Expect.SameMean(theirs[0], theirs[1], Draws, Moments.Of(ours.Draws).Summary);
        Expect.Close(1, ours.StandardDeviation / theirs[1], 0.1);
    }

    [Fact]
    public void A_web_fuller_than_chance_keeps_its_links() =>
        Assert.All(NullModel.Quasiswap.Draw(Webs.Of("211 111 112"), 40), draw => Assert.Equal(9, draw.Links.Count));

    [Fact]
    public void A_web_of_separate_pairs_is_found_again() =>
        Assert.All(NullModel.Quasiswap.Draw(Webs.Of("9000 0500 0030 0007"), 20), draw =>
            Assert.Equal(4, draw.Links.Count)
        );

    // Each row's total is that of four columns, which hardly any other columns add up to.
    [Fact]
    public void Totals_that_hardly_fit_so_few_links_get_a_reason()
    {
        var random = new Random(1);
        var web = new BipartiteNetwork(Webs.Grid(12, 48, (i, j) => i == j / 4 ? random.Next(1, 40_000_000) : 0));
        var error = Assert.Throws<CoexistException>(() => NullModel.Quasiswap.Draw(web, 1).ToArray());
        Assert.Contains("vazquez", error.Message);
    }
}
