using Coexist.Statistics;

namespace Coexist.Tests;

public class MatchingCentralityTests
{
    [Fact]
    public void Resampled_webs_keep_the_expected_links_and_grow_more_nested()
    {
        BipartiteNetwork web = Shared.Web("M_PL_025");
        MatchingCentrality model = MatchingCentrality.Fit(web);
        BipartiteNetwork[][] draws =
        [
            .. new[] { 0.0, 1, 3 }.Select(scale =>
                Enumerable.Range(1, 60).Select(seed => model.Draw(scale, new() { Seed = seed })).ToArray()
            ),
        ];
        Assert.All(draws, webs =>
            Expect.SameMean(web.Links.Count, 0, 1, Moments.Of(webs.Select(draw => (double)draw.Links.Count)).Summary)
        );
        double[] nodf = [.. draws.Select(webs => webs.Average(Nestedness.Nodf))];
        Assert.True(nodf[0] + 10 < Nestedness.Nodf(web) && Nestedness.Nodf(web) + 10 < nodf[2], string.Join(' ', nodf));
    }
}
