using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Results.Views;
using Coexist.Statistics;

namespace Coexist.Analyses.Persistence;

/// <summary>
/// The fitted effect over two of nestedness, trade-off and mean strength, with the third held (Rohr et al.'s Fig. 5).
/// </summary>
internal sealed record ArchitectureSlice(
    ArchitectureSlice.Axis Held,
    ArchitectureSlice.Axis Across,
    ArchitectureSlice.Axis Up,
    ArchitectureSlice.Point[] Points
)
{
    private const int Steps = 31;

    /// <summary>The three slices through the web's own architecture at the chosen strength.</summary>
    public static ArchitectureSlice[] Through(ArchitectureEffect effect)
    {
        ArchitectureScan scan = effect.Scan;
        var (leastNested, mostNested) = scan.NestednessRange(effect.Nestedness);
        double strongest = Math.Max(effect.StrongStrength, effect.MeanStrength);
        double[] nestednesses = Spacing.Even(leastNested, mostNested, Steps);
        double[] deltas = Spacing.Even(0, ArchitectureScan.MostDelta, Steps);
        double[] strengths = Spacing.Even(0, strongest, Steps);
        Point[] Grid(double[] strengthValues, double[] nestednessValues, double[] deltaValues) =>
            [
                .. from meanStrength in strengthValues
                from nodf in nestednessValues
                from tradeOff in deltaValues
                select new Point(meanStrength, nodf, tradeOff, scan.PartialFitted(meanStrength, nodf, tradeOff)),
            ];

        var strength = new Axis("mean_strength", "Mean strength", effect.MeanStrength, point => point.MeanStrength);
        var nestedness = new Axis("nestedness", "NODF / 100", effect.Nestedness, point => point.Nestedness);
        var delta = new Axis("delta", "Trade-off δ", effect.ScannedDelta, point => point.Delta);
        return
        [
            new(strength, nestedness, delta, Grid([strength.Own], nestednesses, deltas)),
            new(delta, nestedness, strength, Grid(strengths, nestednesses, [delta.Own])),
            new(nestedness, delta, strength, Grid(strengths, [nestedness.Own], deltas)),
        ];
    }

    public static Table TableOf(ArchitectureSlice[] slices)
    {
        var rows = slices.SelectMany(slice => slice.Points.Select(point => (Held: slice.Held.Name, Point: point)));
        return Table
            .Of("architecture_slices", "The fitted effect in three slices through the web's architecture", rows)
            .With("held", "what is held in the slice", row => row.Held)
            .With("mean_strength", "the mean benefit", row => row.Point.MeanStrength)
            .With("nestedness", "NODF, from 0 to 1", row => row.Point.Nestedness)
            .With("delta", "the trade-off", row => row.Point.Delta)
            .With("partial_fitted", "the architecture's part of the fitted logit", row => row.Point.Effect);
    }

    public Panel Draw()
    {
        var cells = Points.Select(point => (Across.Of(point), Up.Of(point), point.Effect));
        var scale = ColourScale.Spanning("Partial fitted value", Points.Select(point => point.Effect ?? 0));
        Panel surface = Charts.Heat(Across.Label, Up.Label, cells, scale);
        (double, double)[] own = [(Across.Own, Up.Own)];
        Mark[] marks =
        [
            .. surface.Marks,
            new Dots(own, Colours.White, Size: 13),
            new Dots(own, Colours.Red, "this web", Size: 9),
        ];
        return surface with { Title = $"{Held.Label} = {Readable.Number(Held.Own, 2)}", Marks = marks };
    }

    /// <summary>One of the three, with the web's own value.</summary>
    internal sealed record Axis(string Name, string Label, double Own, Func<Point, double> Of);

    internal sealed record Point(double MeanStrength, double Nestedness, double Delta, double? Effect);
}
