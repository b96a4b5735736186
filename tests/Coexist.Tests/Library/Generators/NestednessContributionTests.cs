namespace Coexist.Tests;

public class NestednessContributionTests
{
    [Fact]
    public void A_species_against_the_nested_pattern_lowers_nestedness()
    {
        IReadOnlyList<double?> scores = NestednessContribution.Of(Webs.Of("111111 111110 111100 111000 110000 000001"));
        Assert.True(scores[3] > 1 && scores[5] < 0);
    }
}
