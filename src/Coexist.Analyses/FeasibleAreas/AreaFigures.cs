using Coexist.Results.Figures;
using Coexist.Results.Views;

namespace Coexist.Analyses.FeasibleAreas;

/// <summary>The figures of `feasible-area`, with a panel for each kind of competition.</summary>
internal static class AreaFigures
{
    private const double TypicalBeta0 = 0.1;
    private const double TypicalGamma0 = 0.2;

    public static Figure Maps(IReadOnlyList<AreaMap> maps) =>
        new(
            "feasible_area",
            "The strengths at which every species persists, with the boundary that the linearised model predicts.",
            () => [.. maps.Select(Map)],
            Width: 370,
            Height: 400
        );

    public static Figure JacobianEntries(BipartiteNetwork web, IReadOnlyList<AreaMap> maps) =>
        new(
            "jacobian_entries",
            "The Jacobian's entries off the diagonal, at the coexisting cell nearest to β₀ = 0.1, γ₀ = 0.2.",
            () => [.. maps.Select(map => Entries(web, map))],
            Width: 370,
            Height: 320
        );

    private static Panel Map(AreaMap map)
    {
        static (double, double) Place(AreaCell cell) => (cell.Beta0, cell.Gamma0);
        IReadOnlyList<AreaCell> cells = map.Area.Cells;
        var grid = new Grid([.. cells.Select(Place)]);
        Boxes Region(Outcome outcome, string colour, string label) =>
            new(cells.Where(cell => cell.Outcome == outcome).Select(Place).Select(grid.Cell), colour, label);

        Mark[] marks =
        [
            Region(Outcome.Equilibrium, Colours.Sky, "all persist"),
            Region(Outcome.Unbounded, Colours.Orange, "unbounded"),
            Region(Outcome.Undecided, Colours.Grey, "undecided"),
            new Strokes(grid.Boundary(cells.Where(cell => cell.Predicted).Select(Place)), Label: "predicted"),
        ];
        Panel panel = grid.Panel("Competition β₀", "Mutualism γ₀", marks);
        return panel with { Title = $"{map.Options.Model.Competition} competition" };
    }

    private static Panel Entries(BipartiteNetwork web, AreaMap map)
    {
        AreaCell cell = map.Area.Nearest(TypicalBeta0, TypicalGamma0);
        string strengths = $"β₀ = {Readable.Number(cell.Beta0, 2)}, γ₀ = {Readable.Number(cell.Gamma0, 2)}";
        Panel panel = Charts.Histogram(
            "Entry of the Jacobian",
            "Entries",
            FeasibleArea.JacobianEntries(web, map.Options, cell)
        );
        return panel with { Title = $"{map.Options.Model.Competition}: {strengths}" };
    }
}
