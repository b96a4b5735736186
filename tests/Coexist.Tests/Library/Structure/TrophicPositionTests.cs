namespace Coexist.Tests;

public class TrophicPositionTests
{
    [Fact]
    public void Trophic_levels_average_over_prey_and_are_null_above_a_loop_that_nothing_feeds()
    {
        IReadOnlyList<TrophicPosition> found = TrophicPosition.Of(
            new FoodWeb(Webs.Digits("01100 00100 00000 00001 00010"))
        );
        Assert.Equal(
            [new(1, 0, 2, 0), new(2, 1, 1, 0), new(2.5, 2, 0, 0.25), new(null, 1, 1, null), new(null, 1, 1, null)],
            found
        );
    }
}
