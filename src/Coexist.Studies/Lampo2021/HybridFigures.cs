using Coexist.Results.Figures;
using Coexist.Structure;

namespace Coexist.Studies.Lampo2021;

/// <summary>The figures of the hybrid-architectures study.</summary>
internal static class HybridFigures
{
    private const int CurveGuildSize = 60;
    private const string FeasibilityAxis = "log₁₀ feasibility";
    private const string MarginAxis = "Stability margin";

    public static Figure TradeOff(SingleWebRow[] webs) =>
        new(
            "trade_off",
            "Feasibility against stability for single webs with 20 species per guild and connectance 0.2.",
            () => [.. webs.GroupBy(web => web.Omega).Select(TradeOffPanel)]
        );

    public static Figure ByConnectance(EnsembleRow[] ensembles)
    {
        EnsembleRow[] shown = Array.FindAll(ensembles, row => row.GuildSize == CurveGuildSize && row.Omega > 0);
        Panel[] Panels() =>
            [Curves(shown, FeasibilityAxis, row => row.Log10Feasibility), Curves(shown, MarginAxis, row => row.Margin)];
        return new(
            "by_connectance",
            "Mean feasibility and stability against connectance, with 60 species per guild and competition.",
            Panels
        );
    }

    public static Figure Regimes(Regime[] regimes, ObservedRow[] networks)
    {
        Panel[] Panels() => [.. regimes.GroupBy(cell => cell.Omega).Select(cells => Diagram([.. cells], networks))];
        return new(
            "regimes",
            "The most feasible pattern at each size and connectance. "
                + "It is unstable in the pale cells, beyond the black line. Dots are the given networks.",
            Panels,
            Width: 520,
            Height: 440
        );
    }

    private static Panel TradeOffPanel(IGrouping<double, SingleWebRow> atOmega)
    {
        var byPattern = atOmega.GroupBy(web => Wording.Hyphenated(web.Pattern));
        Mark[] marks = [.. Charts.DotsByGroup(byPattern, web => (web.Margin, web.Log10Feasibility))];
        return new(MarginAxis, FeasibilityAxis, marks) { Title = $"ω = {atOmega.Key}" };
    }

    private static Panel Curves(EnsembleRow[] ensembles, string label, Func<EnsembleRow, double?> value)
    {
        var byPattern = ensembles.GroupBy(row => Wording.Hyphenated(row.Pattern));
        IEnumerable<Line> curves = Charts.LinesByGroup(byPattern, row => (row.Connectance, value(row)));
        return new("Connectance", label, [new Rule(0, Upright: false, Colours.Grey), .. curves]);
    }

    private static (double, double) Place(Regime cell) => (cell.Connectance, cell.GuildSize);

    private static Panel Diagram(Regime[] cells, ObservedRow[] networks)
    {
        var grid = new Grid([.. cells.Select(Place)]);
        List<Mark> marks = [];
        foreach (var (series, pattern) in Enum.GetValues<WebPattern>().Index())
        {
            var boxes = cells
                .Where(cell => cell.MostFeasible == pattern)
                .ToLookup(cell => cell.IsStable, cell => grid.Cell(Place(cell)));
            string colour = Colours.Series(series);
            string label = Wording.Hyphenated(pattern);

            // A pattern enters the legend once, and in pale only if it is nowhere stable.
            marks.Add(new Boxes(boxes[true], colour, label));
            marks.Add(new Boxes(boxes[false], Colours.Faint(colour), boxes[true].Any() ? "" : label));
        }
        var limit = grid.Boundary(cells.Where(cell => cell.IsStable).Select(Place));
        marks.Add(new Strokes(limit, Label: "limit of stability", Weight: 2));
        marks.Add(new Dots(networks.Select(web => (web.Connectance, web.GuildSize)), Colours.Ink, Size: 5));

        Panel panel = grid.Panel("Connectance", "Species per guild", [.. marks]);
        return panel with { Title = $"ω = {cells[0].Omega}" };
    }
}
