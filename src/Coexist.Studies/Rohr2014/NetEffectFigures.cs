using Coexist.Results.Figures;

namespace Coexist.Studies.Rohr2014;

/// <summary>The figures of the structural-stability study.</summary>
internal static class NetEffectFigures
{
    private const string ShareAxis = "Net effect share";

    public static Figure Ranked(HalfTest[] tests) =>
        new("net_effects", "Each network's share of the largest effect of architecture, in rising order.", () =>
            [RankPanel(tests)]
        );

    public static Figure AgainstArchitecture(NetEffectRow[] rows)
    {
        Panel Against(string label, Func<NetEffectRow, double?> value) =>
            Charts.Scatter(label, ShareAxis, rows.Select(row => (value(row), row.Share)));
        Panel[] Panels() =>
            [Against("Nestedness (NODF / 100)", row => row.Nestedness), Against("Trade-off δ", row => row.Delta)];
        return new(
            "net_effect_against_architecture",
            "The share against the observed nestedness and trade-off, over all values of ρ.",
            Panels
        );
    }

    private static Panel RankPanel(HalfTest[] tests)
    {
        static Dots Rising(HalfTest test, int series) =>
            new(
                test.Shares.Order().Select((share, rank) => (rank + 1.0, share)),
                Colours.Series(series),
                $"ρ = {test.Rho}"
            );
        var half = new Rule(HalfTest.Half, Upright: false, Colours.Grey);
        return new("Networks, ranked", ShareAxis, [half, .. tests.Select(Rising)]) { YRange = (-0.03, 1.03) };
    }
}
