using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Statistics;

namespace Coexist.Studies.Carpentier2021;

/// <summary>How well Eq. 5 predicts robustness across the networks, at one threshold.</summary>
internal sealed record ThresholdFit(double Threshold, ThresholdRow[] Rows)
{
    private static readonly double[] ShownThresholds = [0.1, 0.3, 0.5, 0.7, 0.9];

    private double? RSquared => Sample.Determination(Rows.Select(row => ((double?)row.Robustness, row.Predicted)));

    private double? BasalRSquared =>
        Sample.Determination(Rows.Select(row => ((double?)row.BasalRobustness, row.BasalPredicted)));

    public static ThresholdFit[] Of(ThresholdRow[] rows) =>
        [.. rows.GroupBy(row => row.Threshold).Select(same => new ThresholdFit(same.Key, [.. same]))];

    public static Table TableOf(ThresholdFit[] fits) =>
        Table
            .Of("threshold_fits", "How well robustness is predicted at each threshold", fits)
            .With("threshold", "the share of species to be lost", fit => fit.Threshold)
            .With("r_squared", "of Eq. 5 across networks, without fitting", fit => fit.RSquared)
            .With("r_squared_basal", "the same with basal species independent", fit => fit.BasalRSquared);

    public static Figure FigureOf(ThresholdFit[] fits)
    {
        Panel[] Panels() =>
            [
                Against(fits, ScalingAxis.AllDependent, row => new(row.Network, row.Predicted, row.Robustness)),
                Against(fits, ScalingAxis.BasalIndependent, row =>
                    new(row.Network, row.BasalPredicted, row.BasalRobustness)
                ),
                Quality(fits),
            ];
        return new(
            "thresholds",
            "Observed against predicted robustness for the loss of other shares of the species, and how well they agree.",
            Panels,
            Width: 380,
            Height: 380
        );
    }

    private static Panel Against(ThresholdFit[] fits, string title, Func<ThresholdRow, NamedPoint> point)
    {
        var shown = fits.Where(fit => ShownThresholds.Contains(fit.Threshold)).SelectMany(fit => fit.Rows);
        Mark[] series = Charts.NamedByGroup(shown.GroupBy(row => $"{row.Threshold}"), point, size: 4);
        var equal = new Line([(0, 0), (1, 1)], Colours.Grey, Dashed: true, Weight: 1);
        return new("Predicted robustness", "Robustness", [equal, .. series]) { Title = title };
    }

    private static Panel Quality(ThresholdFit[] fits)
    {
        Line Curve(Func<ThresholdFit, double?> quality, string colour, string label) =>
            new(Sample.Complete(fits.Select(fit => ((double?)fit.Threshold, quality(fit)))), colour, label);
        Mark[] marks =
        [
            new Rule(0, Upright: false, Colours.Grey),
            Curve(fit => fit.RSquared, Colours.Ink, "all dependent"),
            Curve(fit => fit.BasalRSquared, Colours.Purple, "basal independent"),
        ];
        return new("Threshold", "R² across networks", marks);
    }
}
