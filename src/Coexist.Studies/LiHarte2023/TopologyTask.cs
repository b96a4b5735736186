using Coexist.Flows;
using Coexist.Results.Model;
using Coexist.Statistics;

namespace Coexist.Studies.LiHarte2023;

/// <summary>
/// Staircases of one size with ever more links moved, and how their nestedness goes with their instability.
/// </summary>
internal sealed class TopologyTask(int rows, int columns, int websPerSwap, int draws)
{
    /// <summary>The size whose single topologies the paper plots.</summary>
    public static readonly (int Rows, int Columns) Plotted = (10, 6);

    // The number of swaps runs up to this share of the cells.
    private const double MostSwaps = 0.4;

    public Table[] Run(Execution run)
    {
        int count = (int)Math.Round(MostSwaps * rows * columns * websPerSwap);
        TopologyRow[] webs = run.Map("Drawing topologies", count, k => Draw(k / websPerSwap, run.Inner("topology", k)));
        Table correlations = CorrelationRow.Table.Of(
            from nestedness in TopologyRow.Nestedness
            from instability in TopologyRow.Instabilities
            select Correlate(webs, nestedness, instability)
        );
        return (rows, columns) == Plotted ? [correlations, TopologyRow.Table.Of(webs)] : [correlations];
    }

    private TopologyRow Draw(int swaps, Execution run)
    {
        var trial = StaircaseTrial.Of(new(rows, columns, swaps), draws, run);
        return new()
        {
            Swaps = swaps,
            DipoleMoment = trial.DipoleMoment,
            Nodf = trial.Nodf,
            TemperatureNestedness = trial.TemperatureNestedness,
            DiscrepancyNestedness = trial.DiscrepancyNestedness,
            Instability = trial.Instability,
            UnstableShare = trial.UnstableShare,
        };
    }

    private CorrelationRow Correlate(
        TopologyRow[] webs,
        NumericColumn<TopologyRow> nestedness,
        NumericColumn<TopologyRow> instability
    )
    {
        LineFit? fit = Sample.Line(webs.Select(web => (nestedness.Of(web), instability.Of(web))));
        return new()
        {
            Rows = rows,
            Columns = columns,
            Nestedness = nestedness.Name,
            Instability = instability.Name,
            Correlation = fit?.Correlation,
            P = fit?.P,
            Topologies = webs.Length,
        };
    }
}
