using Coexist.Statistics;

namespace Coexist.Studies.Rohr2014;

/// <summary>
/// The paper's test at one ρ: do more than half of the networks have more than half the largest effect?
/// </summary>
internal sealed record HalfTest(double Rho, double[] Shares)
{
    public const double Half = 0.5;

    public int AboveHalf => Shares.Count(share => share > Half);

    public double P => SignificanceTests.BinomialAtLeast(AboveHalf, Shares.Length);

    public static HalfTest[] Of(NetEffectRow[] rows) =>
        [
            .. rows.GroupBy(row => row.Rho, row => row.Share)
                .Select(shares => new HalfTest(shares.Key, [.. shares.OfType<double>()]))
                .Where(test => test.Shares.Length > 0),
        ];
}
