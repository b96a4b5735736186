using Coexist.Results.Figures;
using Pair = (int First, int Second, Coexist.Turnover Turnover);

namespace Coexist.Analyses.Comparison;

/// <summary>The turnover between every two webs: as matrices, or for very many webs as histograms.</summary>
internal sealed class TurnoverFigure(StudyDesign design, Pair[] pairs)
{
    private const int MostInMatrix = 60;
    private const int CellSize = 11;

    private static readonly (string Title, Func<Turnover, double> Value)[] Parts =
    [
        ("Species", turnover => turnover.Species),
        ("Links", turnover => turnover.Links),
        ("Rewiring", turnover => turnover.Rewiring),
    ];

    public Figure Figure
    {
        get
        {
            const string Caption =
                "The dissimilarity of each two webs in their species, in their links, and in the links among "
                + "their shared species";
            if (design.Sites.Length > MostInMatrix)
            {
                return new(
                    "turnover",
                    $"{Caption}.",
                    () => [.. Parts.Select(part => Histogram(part.Title, part.Value))],
                    Width: 360,
                    Height: 300
                );
            }
            int side = 230 + (CellSize * design.Sites.Length);
            string order = design.By is null ? "" : $" The webs are in order of {design.By}.";
            return new(
                "turnover",
                $"{Caption}. Each has its own scale.{order}",
                () => [.. Parts.Select(part => Matrix(part.Title, part.Value))],
                Across: side > 420 ? 1 : 2,
                side + 70,
                side
            );
        }
    }

    private Panel Histogram(string title, Func<Turnover, double> value) =>
        Charts.Histogram(title, "Pairs of webs", Array.ConvertAll(pairs, pair => value(pair.Turnover)));

    private Panel Matrix(string title, Func<Turnover, double> value)
    {
        int[] order = design.ByGroup;
        (double, double, double, double) Cell(int across, int down)
        {
            int x = Array.IndexOf(order, across);
            int y = Array.IndexOf(order, down);
            return (x - 0.5, x + 0.5, y + 0.5, y - 0.5);
        }
        var scale = ColourScale.Spanning("Dissimilarity", pairs.Select(pair => value(pair.Turnover))) with
        {
            Ramp = Ramp.Darkening,
        };
        if (scale.From < 0 || scale.To > 1)
            scale = scale with { From = 0, To = 1 };
        var cells = pairs.SelectMany(
            pair => new[] { Cell(pair.First, pair.Second), Cell(pair.Second, pair.First) },
            (pair, cell) => (cell, value(pair.Turnover))
        );
        (double, string)[] names = [.. order.Select((site, place) => ((double)place, design.Sites[site].Label))];
        return new("", "", [scale.Shade(cells)])
        {
            Title = title,
            Scale = scale,
            XRange = (-0.5, order.Length - 0.5),
            YRange = (order.Length - 0.5, -0.5),
            XNames = names,
            YNames = names,
        };
    }
}
