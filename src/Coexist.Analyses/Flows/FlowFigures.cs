using Coexist.Flows;
using Coexist.Results.Figures;
using Coexist.Results.Names;
using Coexist.Results.Views;

namespace Coexist.Analyses.Flows;

/// <summary>The figures of `flows`.</summary>
internal static class FlowFigures
{
    private const int MostNamed = 100;

    public static Figure Matrix(BipartiteNetwork web, EnergyFlows found) =>
        new(
            "flows",
            "The most probable flows, with the stronger darker. Each species is as wide as its share of the flow, with "
                + "the best connected first. Where names would overlap, the wider species keeps its own.",
            () => [Cells(web, found)],
            Width: 720,
            Height: 600
        );

    public static Figure Errors(FlowErrors errors) =>
        new("flow_errors", "Observed flows against the model's, over the links that the margins do not fix.", () =>
            [Charts.Histogram("log₁₀(observed / model)", "Links", errors.Values, new Rule(0, Upright: true))]
        );

    private static Panel Cells(BipartiteNetwork web, EnergyFlows found)
    {
        IReadOnlyList<double> width = found.Margins;
        double[] edge = new double[width.Count];
        for (int place = 1; place < edge.Length; place++)
        {
            int previous = web.Order[place - 1];
            edge[web.Order[place]] = place == web.RowCount ? 0 : edge[previous] + width[previous];
        }
        (double, double, double, double) Cell(Link link) =>
            (edge[link.To], edge[link.To] + width[link.To], edge[link.From], edge[link.From] + width[link.From]);

        Link[] links = [.. found.Flows.Where(link => link.Weight > 0)];
        var scale = ColourScale.OfAmounts("Flow", links.Select(link => link.Weight));
        Subject SubjectOf(Link link) =>
            Subject.OfLink(web, link.From, link.To, $"flow {Readable.Number(link.Weight, 3)}");
        Mark cells = scale.Shade(links.Select(link => (Cell(link), link.Weight))) with
        {
            Subjects = links.Select(SubjectOf),
        };
        (double, string)[] Names(int[] guild) =>
            [
                .. guild
                    .OrderByDescending(i => width[i])
                    .Take(MostNamed)
                    .Select(i => (edge[i] + (width[i] / 2), web.Species[i])),
            ];
        var (rows, columns) = GuildNames.Of(web);
        return new(Wording.Capitalised(columns), Wording.Capitalised(rows), [cells])
        {
            XNames = Names(web.Order[web.RowCount..]),
            YNames = Names(web.Order[..web.RowCount]),
            ThinsNames = true,
            XRange = (0, 1),
            YRange = (1, 0),
            Scale = scale,
        };
    }
}
