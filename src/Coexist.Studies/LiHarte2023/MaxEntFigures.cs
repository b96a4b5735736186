using Coexist.Results.Figures;
using Coexist.Results.Model;

namespace Coexist.Studies.LiHarte2023;

/// <summary>The figures of the maxent-nestedness study.</summary>
internal static class MaxEntFigures
{
    public static Figure Correlations(CorrelationRow[] rows)
    {
        Panel[] Panels() =>
            [
                .. from instability in TopologyRow.Instabilities
                from nestedness in TopologyRow.Nestedness
                where rows.Length > 0
                select BySize(rows, nestedness, instability),
            ];
        return new(
            "correlations",
            "Pearson's r between each measure of nestedness and each measure of instability, by size.",
            Panels,
            Across: 4,
            Width: 340,
            Height: 290
        );
    }

    public static Figure Scatter(TopologyRow[] webs)
    {
        Panel Against(NumericColumn<TopologyRow> nestedness) =>
            Charts.Scatter(
                nestedness.Meaning,
                "Instability",
                webs.Select(web => (nestedness.Of(web), (double?)web.Instability))
            );
        return new(
            "scatter",
            "Instability against nestedness for the topologies of 10 resources and 6 consumers.",
            () => Array.ConvertAll(TopologyRow.Nestedness, Against),
            Across: 2,
            Width: 420,
            Height: 320
        );
    }

    private static Panel BySize(
        CorrelationRow[] rows,
        NumericColumn<TopologyRow> nestedness,
        NumericColumn<TopologyRow> instability
    )
    {
        var cells = rows.Where(row => row.IsOf(nestedness, instability))
            .Select(row => ((double)row.Columns, (double)row.Rows, row.Correlation));
        Panel panel = Charts.Heat("Consumers", "Resources", cells, new("r", -1, 1));
        return panel with { Title = $"{nestedness.Meaning}: {instability.Meaning.ToLowerInvariant()}" };
    }
}
