using Coexist.Numerics;
using CsCheck;
using MathNet.Numerics;

namespace Coexist.Tests;

public class NormalTailsTests
{
    [Fact]
    public void Normal_tails_keep_their_relative_accuracy() =>
        Gen.Double[-24, 4]
            .Holds(
                x =>
                {
                    Expect.Close(Math.Log(SpecialFunctions.Erfc(-x / Math.Sqrt(2)) / 2), NormalTails.LogCdf(x), 1e-12);
                    Expect.Close(x, NormalTails.Quantile(Math.Exp(NormalTails.LogCdf(x))), 1e-10);
                },
                300
            );

    [Fact]
    public void The_far_tail_follows_its_asymptotic_series() =>
        Expect.Close(-500_000 - Math.Log(1000 * Math.Sqrt(2 * Math.PI)) - 1e-6, NormalTails.LogCdf(-1000), 1e-15);
}
