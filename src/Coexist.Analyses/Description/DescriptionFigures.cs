using Coexist.Measures;
using Coexist.Results.Figures;

namespace Coexist.Analyses.Description;

/// <summary>The picture of a network as it was read.</summary>
internal static class DescriptionFigures
{
    private const string Name = "matrix";

    // A larger matrix is shown by every few-th row and column.
    private const int MostShown = 300;
    private const int MostNamed = 30;

    public static Figure Matrix(
        Network network,
        string caption = "The interaction matrix, with the best-connected species first."
    )
    {
        if (network is not Community community)
            return MatrixFigure.Of(Name, caption, Specimen.AsTwoGuilds(network));
        return new(
            Name,
            "The interaction matrix B. Positive entries harm the row species, and negative ones help it.",
            () => [Strengths(community)],
            Width: 560,
            Height: 480
        );
    }

    private static Panel Strengths(Community community)
    {
        int every = 1 + (community.Species.Count / MostShown);
        int[] shown = [.. Enumerable.Range(0, community.Species.Count).Where(i => i % every == 0)];
        (double X, double Y, double? Value)[] cells =
        [
            .. from i in shown from j in shown select (j + 1.0, i + 1.0, (double?)community[i, j]),
        ];
        var scale = ColourScale.Spanning("Strength", cells.Select(cell => cell.Value ?? 0));
        Panel panel = Charts.Heat("Species that acts", "Species affected", cells, scale);

        (double, string)[]? names =
            shown.Length > MostNamed ? null : [.. community.Species.Select((name, i) => (i + 1.0, name))];
        (double, double) downwards = (panel.YRange?.To ?? 1, panel.YRange?.From ?? 0);
        return panel with { YRange = downwards, XNames = names, YNames = names };
    }
}
