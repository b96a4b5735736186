using Coexist.Results.Model;

namespace Coexist.Tests;

/// <summary>How often the tests of `compare` claim a difference, on webs whose truth is known.</summary>
public class CalibrationTests
{
    private const string Groups = "by=treatment subsamples=5 runs=2000";
    private const string Pair = "subsamples=30 permutations=39 runs=2000";

    // Of 200 trials at 5%, fewer than 3 or more than 19 come less than once in 300 times each.
    [Fact]
    public void Groups_from_one_web_at_very_different_efforts_differ_about_5_times_in_100() =>
        Assert.All(
            Claims(200, Groups, random => Seasons.Group("a", 6, 600, random) + Seasons.Group("b", 6, 80, random)),
            claims => Assert.InRange(claims.Value, 3, 19)
        );

    [Fact]
    public void So_do_two_single_webs() =>
        Assert.All(
            Claims(200, Pair, random => Seasons.Group("a", 1, 400, random) + Seasons.Group("b", 1, 50, random)),
            claims => Assert.InRange(claims.Value, 3, 19)
        );

    [Fact]
    public void Two_webs_of_one_structure_do_not_differ_more_often_for_having_other_species()
    {
        static string Sheet(Random random) =>
            Seasons.Rows("a,a", 600, random) + Seasons.Rows("b,b", 80, random, family: "Other ");
        Assert.All(Claims(200, $"{Pair} measures=connectance,nodf", Sheet), claims =>
            Assert.InRange(claims.Value, 3, 19)
        );
    }

    [Fact]
    public void Without_equal_effort_the_same_groups_mostly_seem_to_differ()
    {
        static string Sheet(Random random) => Seasons.Group("a", 6, 600, random) + Seasons.Group("b", 6, 80, random);
        Assert.InRange(Claims(20, $"{Groups} effort=none measures=nodf", Sheet)["nodf"], 16, 20);
    }

    [Theory, InlineData(6, Groups), InlineData(1, Pair)]
    public void Webs_that_really_differ_are_told_apart(int sites, string options)
    {
        string Sheet(Random random) =>
            Seasons.Group("a", sites, 600, random)
            + Seasons.Group("b", sites, 150, random, Seasons.Chances(match: 0.2));
        Assert.All(Claims(20, $"{options} measures=h2_prime,modularity", Sheet), claims =>
            Assert.InRange(claims.Value, 17, 20)
        );
    }

    // For each measure, the trials in which p is at most 0.05.
    private static Dictionary<string, int> Claims(int trials, string options, Func<Random, string> sheet)
    {
        Result Trial(int seed) =>
            Seasons.Compare(
                Seasons.Read(Seasons.Header + sheet(new(seed))),
                options,
                new() { Seed = seed, Threads = 1 }
            );
        return Webs
            .TwoThreads.Map("", trials, Trial)
            .SelectMany(record => record.Column("differences", "measure").Zip(record.Numbers("differences", "p")))
            .GroupBy(row => (string)row.First, row => row.Second)
            .ToDictionary(measure => measure.Key, measure => measure.Count(p => p <= 0.05));
    }
}
