namespace Coexist.Tests;

public class BlockWebTests
{
    [Fact]
    public void The_block_generator_hits_its_connectance_or_says_why_not()
    {
        var blocks = new BlockWeb([7, 13], [20, 10]) { NoiseWithin = 0.1, NoiseBetween = 0.1 };
        Assert.Equal(120, (blocks with { Connectance = 0.2 }).Draw().Links.Count);
        Assert.Equal(
            Webs.Digits("1111 1110 1100 1000"),
            new BlockWeb([4], [4]) { Shape = 1 }
                .Draw()
                .Weights()
        );
        Assert.Contains(
            "0.45",
            Assert.Throws<CoexistException>(() => (blocks with { Connectance = 0.6 }).Draw()).Message
        );
    }

    // The expected means come from twelve webs of an independent implementation.
    [Theory, InlineData(1, 0.1, -7.1, 0.20), InlineData(2, 0.1, -8.3, 0.35), InlineData(2, 1, -8.5, 0.45)]
    public void Nested_webs_are_more_feasible_and_modular_ones_more_stable(
        int blocks,
        double noise,
        double feasibility,
        double margin
    )
    {
        int[] sizes = BlockWeb.Split(20, blocks);
        BlockWeb model = new(sizes, sizes) { Connectance = 0.2, NoiseWithin = noise };
        model = model with { NoiseBetween = blocks > 1 ? 0.1 : 0 };
        MutualismOptions strengths = new() { Rho = 0.01, Delta = 0 };
        Community[] draws =
        [
            .. Enumerable
                .Range(1, 40)
                .Select(seed =>
                    Mutualism.Build(model.Draw(new Execution { Seed = seed }), strengths with { Gamma0 = 0.13 })
                ),
        ];
        Expect.Within(feasibility, draws.Average(draw => Feasibility.Log10Size(draw).Value), 0.15);
        Expect.Within(margin, draws.Average(draw => Stability.Margin(draw)), 0.03);
    }
}
