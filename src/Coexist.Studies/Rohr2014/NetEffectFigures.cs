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
            Charts.Scatter(label, ShareAxis, rows.Select(row => new NamedPoint(row.Network, value(row), row.Share)));
        Panel[] Panels() =>
            [Against("Nestedness (NODF / 100)", row => row.Nestedness), Against("Trade-off δ", row => row.Delta)];
        return new(
            "net_effect_against_architecture",
            "The share against the observed nestedness and trade-off, over all values of ρ.",
            Panels
        );
    }

    public static Figure Effects(NetEffectRow[] rows)
    {
        var byRho = rows.GroupBy(row => $"ρ = {row.Rho}");
        Panel Of(string label, Func<NetEffectRow, double?> value, double rule)
        {
            Mark[] series = Charts.NamedByGroup(byRho, row => new(row.Network, row.Nestedness, value(row)), size: 4);
            return new("Nestedness (NODF / 100)", label, [new Rule(rule, Upright: false, Colours.Grey), .. series]);
        }
        Panel[] Panels() =>
            [
                Of("Effect of nestedness", row => row.NestednessEffect, rule: 0),
                Of("Effect of strength", row => row.StrengthEffect, rule: 0),
                Of("Best trade-off δ", row => row.BestDelta, rule: 1),
            ];
        return new(
            "effects",
            "What nestedness and the strength of mutualism add to the logit of survival in each network, and its best "
                + "trade-off. The paper has both effects above the dashed line, and the trade-off below it.",
            Panels,
            Width: 360,
            Height: 340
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
