using Coexist.Flows;
using Coexist.Results.Figures;

namespace Coexist.Analyses.Flows;

/// <summary>The figures of `flows`.</summary>
internal static class FlowFigures
{
    public static Figure Matrix(BipartiteNetwork web, EnergyFlows found) =>
        new(
            "flows",
            "The most probable flows. Rows and columns are as wide as their margins, with the "
                + "best-connected species first.",
            () => [Cells(web, found)]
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
        var scale = ColourScale.Spanning("log₁₀ flow", links.Select(link => Math.Log10(link.Weight)));
        Mark[] marks = [.. scale.Shade(links.Select(link => (Cell(link), Math.Log10(link.Weight))))];
        return new("Consumers, by share of the flow", "Resources, by share of the flow", marks)
        {
            XRange = (0, 1),
            YRange = (1, 0),
            Scale = scale,
        };
    }
}
