using Coexist.Results.Figures;
using Coexist.Results.Views;

namespace Coexist.Analyses.Description;

/// <summary>The picture of a network as it was read.</summary>
internal static class DescriptionFigures
{
    private const string Name = "matrix";

    // A larger matrix is shown by every few-th row and column.
    private const int MostShown = 300;
    private const int MostExplored = 120;
    private const int MostNamed = 30;

    public static Figure Matrix(
        Network network,
        string caption = "The interaction matrix, with the best-connected species first."
    )
    {
        if (network is BipartiteNetwork web)
            return MatrixFigure.Of(Name, caption, web);
        if (network is not Community community)
            return OfFoodWeb((FoodWeb)network, caption);
        return new(
            Name,
            "The interaction matrix B. Positive entries harm the species affected, and negative ones help it.",
            () => [Strengths(community)],
            Width: 560,
            Height: 480
        );
    }

    private static Figure OfFoodWeb(FoodWeb web, string caption)
    {
        Figure figure = MatrixFigure.Of(Name, caption, web.ResourcesByConsumers());
        return figure with { Coloured = colours => figure.Coloured?.Invoke(colours.For(web.SidePlaces)) ?? figure };
    }

    private static Panel Strengths(Community community)
    {
        int every = 1 + (community.Species.Count / MostShown);
        int[] shown = [.. Enumerable.Range(0, community.Species.Count).Where(i => i % every == 0)];
        (double X, double Y, double? Value)[] cells =
        [
            .. from i in shown from j in shown select (j + 1.0, i + 1.0, (double?)community[i, j]),
        ];
        double strongest = Math.Max(double.Epsilon, cells.Max(cell => Math.Abs(cell.Value ?? 0)));
        var scale = new ColourScale("Strength", -strongest, strongest) { Ramp = Ramp.Signed };
        if (cells.All(cell => cell.Value >= 0))
            scale = scale with { From = 0, Ramp = Ramp.Darkening };
        Panel panel = Charts.Heat("Species that acts", "Species affected", cells, scale);
        Subject SubjectOf(int affected, int acting)
        {
            string strength = Readable.Number(community[affected, acting]);
            return Subject.OfLink(community, acting, affected, $"the first acts on the second with {strength}");
        }
        if (shown.Length <= MostExplored)
            panel = panel with { Marks = [panel.Marks[0] with { Subjects = shown.SelectMany(_ => shown, SubjectOf) }] };

        (double, string)[]? names =
            shown.Length > MostNamed ? null : [.. community.Species.Select((name, i) => (i + 1.0, name))];
        (double, double) downwards = (panel.YRange?.To ?? 1, panel.YRange?.From ?? 0);
        return panel with { YRange = downwards, XNames = names, YNames = names };
    }
}
