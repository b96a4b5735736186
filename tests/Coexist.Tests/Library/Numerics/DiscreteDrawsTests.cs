using Coexist.Numerics;
using Coexist.Statistics;
using CsCheck;

namespace Coexist.Tests;

public class DiscreteDrawsTests
{
    [Fact]
    public void Discrete_draws_have_their_known_means_and_variances()
    {
        var random = new RandomStream(1, "test");
        void Check(double mean, double variance, Func<int> draw)
        {
            Moments moments = Moments.Of(Enumerable.Range(0, 20_000).Select(_ => (double)draw()));
            Expect.SameMean(mean, 0, 1, moments.Summary);
            Expect.Close(1, moments.Variance / variance, 0.05);
        }
        Check(300, 210, () => DiscreteDraws.Binomial(1000, 0.3, random));
        Check(12, 40 * 0.3 * 0.7 * 60 / 99, () => DiscreteDraws.Hypergeometric(100, 30, 40, random));
    }
}
