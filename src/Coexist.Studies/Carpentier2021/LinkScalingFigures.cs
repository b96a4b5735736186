using Coexist.Results.Figures;
using Coexist.Statistics;

namespace Coexist.Studies.Carpentier2021;

/// <summary>The figures of the link-scaling study.</summary>
internal sealed class LinkScalingFigures(ScalingRow[] rows)
{
    private static readonly Axis Species = new("Species", row => row.Species);
    private static readonly Axis Exponent = new("Link exponent b", row => row.Exponent);
    private static readonly Axis Robustness = new("Robustness", row => row.Robustness);
    private static readonly Axis PredictedRobustness = new("Predicted robustness", row => row.PredictedRobustness);
    private static readonly Axis BasalRobustness = Robustness with { Of = row => row.BasalRobustness };
    private static readonly Axis BasalPredicted = PredictedRobustness with { Of = row => row.BasalPredictedRobustness };
    private static readonly Axis Eigenvalue = new("Leading eigenvalue", row => row.LeadingEigenvalue);
    private static readonly Axis PredictedEigenvalue = new("Predicted leading eigenvalue", row =>
        row.PredictedEigenvalue
    );

    public Figure[] All =>
        [
            new(
                "exponents",
                "The link exponent by type of network, and against size.",
                Exponents,
                Width: 360,
                Height: 320
            ),
            new(
                "predictions",
                "Observed against predicted robustness and leading eigenvalue.",
                Predictions,
                Width: 360,
                Height: 360
            ),
            new("trade_off", "The leading eigenvalue against robustness: the higher, the less stable.", TradeOff),
        ];

    public static Figure Subsamples(SubsampleRow[] tests)
    {
        Panel[] Panels() =>
            [
                MeanP(tests, SubsampleRow.OfExponent, Exponent.Label),
                MeanP(tests, SubsampleRow.OfSpecies, "Number of species"),
            ];
        return new(
            "subsample_tests",
            "The mean p-value of three tests between mutualistic and trophic networks, against the "
                + "number drawn of each.",
            Panels
        );
    }

    private static Panel MeanP(SubsampleRow[] tests, string quantity, string title)
    {
        List<Mark> marks = [new Rule(SubsampleRow.SignificanceLevel, Upright: false, Colours.Grey)];
        var byTest = tests.Where(row => row.Quantity == quantity).GroupBy(row => row.Test);
        foreach (Line curve in Charts.LinesByGroup(byTest, row => (row.SampleSize, row.MeanP)))
            marks.AddRange([curve, new Dots(curve.Path, curve.Colour)]);
        return new("Networks of each type", "Mean p-value", marks) { Title = title };
    }

    private static Panel Histogram(IGrouping<string, ScalingRow> type)
    {
        Panel panel = Charts.Histogram(Exponent.Label, "Networks", [.. type.Select(row => row.Exponent)]);
        return panel with { Title = type.Key };
    }

    private Panel[] Exponents() =>
        [.. ScalingRow.ByType(rows).Select(Histogram), ByType(Species, Exponent) with { LogX = true }];

    private Panel[] Predictions()
    {
        Panel basal = AgainstPrediction(BasalPredicted, BasalRobustness) with { Title = "Basal species independent" };
        return
        [
            AgainstPrediction(PredictedRobustness, Robustness),
            basal,
            AgainstPrediction(PredictedEigenvalue, Eigenvalue),
        ];
    }

    private Panel[] TradeOff() => [ByType(Robustness, Eigenvalue) with { LogY = true }];

    private Panel ByType(Axis x, Axis y)
    {
        IEnumerable<Dots> series = Charts.DotsByGroup(ScalingRow.ByType(rows), row => (x.Of(row), y.Of(row)));
        return new(x.Label, y.Label, [.. series.Select(dots => dots with { Size = 5 })]);
    }

    private Panel AgainstPrediction(Axis predicted, Axis observed)
    {
        (double, double)[] ends = Sample.Complete([
            (rows.Min(predicted.Of), rows.Min(predicted.Of)),
            (rows.Max(predicted.Of), rows.Max(predicted.Of)),
        ]);
        Panel panel = ByType(predicted, observed);
        return panel with { Marks = [new Line(ends, Colours.Grey, "equal", Dashed: true, Weight: 1), .. panel.Marks] };
    }

    private sealed record Axis(string Label, Func<ScalingRow, double?> Of);
}
