using Coexist.Extinctions;
using CsCheck;

namespace Coexist.Tests;

public class DependantsTests
{
    [Fact]
    public void A_loss_runs_up_a_chain_and_stops_at_a_consumer_with_other_food()
    {
        // 0 feeds 1, which feeds 2 and 3; 4 feeds 3 too.
        var web = new FoodWeb(Webs.Digits("01000 00110 00000 00000 00010"));
        Assert.Equal(
            [
                [1, 2],
                [2],
                [],
                [],
                [],
            ],
            Dependants.Of(web)
        );
    }

    [Fact]
    public void They_are_as_many_as_the_table_of_cascades_says()
    {
        static void Agrees(Network web) =>
            Assert.Equal(
                Importance.Of(web, new(), Webs.OneThread).Dependants,
                Dependants.Of(web).Select(lost => (double)lost.Length)
            );
        Webs.Any(6, 8).Holds(Agrees);
        Webs.Any(6, 8).Holds(web => Agrees(new BipartiteNetwork(web.Weights(), kind: NetworkKind.Antagonistic)));
        Gen.Int[1, 1000].Holds(seed => Agrees(Webs.RandomFoodWeb(seed, 9, 0.2)));
    }
}
