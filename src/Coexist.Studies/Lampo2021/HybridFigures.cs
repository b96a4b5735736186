using Coexist.Results.Figures;
using Coexist.Structure;
using Coexist.Studies.Plans;

namespace Coexist.Studies.Lampo2021;

/// <summary>The figures of the hybrid-architectures study that show the given networks.</summary>
internal static class HybridFigures
{
    public static Figure Significance(ObservedRow[] networks)
    {
        Panel[] Panels() =>
            [
                ZScores("Corrected nestedness N", networks, web => (web.Nestedness, web.NestednessZ, web.NestednessP)),
                ZScores("Modularity Q", networks, web => (web.Modularity, web.ModularityZ, web.ModularityP)),
                ZScores("In-block nestedness I", networks, web => (web.InBlock, web.InBlockZ, web.InBlockP)),
            ];
        return new(
            "significance",
            "Each network's three scores, and how far they lie from those of random webs with the same numbers of partners.",
            Panels,
            Width: 360,
            Height: 340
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

    private static Panel ZScores(
        string label,
        ObservedRow[] webs,
        Func<ObservedRow, (double? Score, double? Z, double? P)> test
    )
    {
        NamedPoint PointOf(ObservedRow web) => new(web.Network, test(web).Score, test(web).Z);
        var bySignificance = webs.ToLookup(web => test(web).P <= Verdicts.SignificanceLevel, PointOf);
        Mark[] marks =
        [
            new Rule(0, Upright: false, Colours.Grey),
            Charts.DotsOf(bySignificance[false], Colours.Grey, "not significant", size: 5),
            Charts.DotsOf(bySignificance[true], Colours.Red, "higher, p ≤ 0.05", size: 5),
            Charts.NamesOf(webs.Select(PointOf)),
        ];
        string title = $"{bySignificance[true].Count()} of {webs.Length} significant";
        return new(label, "z-score under Curveball", marks) { Title = title };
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
        marks.Add(
            Charts.DotsOf(
                networks.Select(web => new NamedPoint(web.Network, web.Connectance, web.GuildSize)),
                Colours.Ink,
                size: 5
            )
        );

        Panel panel = grid.Panel("Connectance", "Species per guild", [.. marks]);
        return panel with { Title = $"ω = {cells[0].Omega}" };
    }
}
