using Coexist.Results.Figures;
using Coexist.Statistics;

namespace Coexist.Studies.Carpentier2021;

/// <summary>A quantity of the networks as figures show it, with its spread within a network if it has one.</summary>
internal sealed record ScalingAxis(string Label, Func<ScalingRow, double?> Of)
{
    public const string AllDependent = "All species dependent";
    public const string BasalIndependent = "Basal species independent";

    public static readonly ScalingAxis Exponent = new("Link exponent b", row => row.Exponent);
    public static readonly ScalingAxis Robustness = new("Robustness", row => row.Robustness)
    {
        Spread = row => row.RobustnessSpread,
    };
    public static readonly ScalingAxis BasalRobustness = new("Robustness", row => row.BasalRobustness)
    {
        Spread = row => row.BasalRobustnessSpread,
    };
    public static readonly ScalingAxis Eigenvalue = new("Leading eigenvalue", row => row.LeadingEigenvalue)
    {
        Spread = row => row.LeadingEigenvalueSpread,
    };

    public Func<ScalingRow, double?> Spread { get; init; } = _ => null;

    /// <summary>This against another quantity, in a colour for each type of network and with error bars.</summary>
    public Panel Against(ScalingAxis x, ScalingRow[] rows)
    {
        NamedPoint PointOf(ScalingRow row) => new(row.Network, x.Of(row), Of(row));
        List<Mark> bars = [];
        List<Mark> dots = [];
        foreach (var type in rows.GroupBy(row => row.Type).OrderBy(type => type.Key))
        {
            string colour = Colours.Series((int)type.Key);

            bars.Add(Charts.ErrorBars(type.Select(row => (x.Of(row), Of(row), Spread(row))), colour));
            dots.Add(Charts.DotsOf(type.Select(PointOf), colour, Wording.Hyphenated(type.Key), size: 5));
        }
        return new(x.Label, Label, [.. bars, .. dots, Charts.NamesOf(rows.Select(PointOf))]);
    }

    /// <summary>The same with the line on which the two are equal.</summary>
    public Panel AgainstPrediction(ScalingAxis predicted, ScalingRow[] rows)
    {
        double? least = rows.Min(predicted.Of);
        double? most = rows.Max(predicted.Of);
        var equal = new Line(
            Sample.Complete([(least, least), (most, most)]),
            Colours.Grey,
            "equal",
            Dashed: true,
            Weight: 1
        );
        Panel panel = Against(predicted, rows);
        return panel with { Marks = [equal, .. panel.Marks] };
    }
}
