using Coexist.Results.Views;
using Coexist.Structure;

namespace Coexist.Results.Figures;

/// <summary>Networks by their shares of nestedness, modularity and in-block nestedness.</summary>
internal static class TernaryFigure
{
    private const string Caption =
        "Each network by its shares of corrected nestedness, modularity and in-block nestedness. "
        + "The dashed lines part the regions where one dominates.";
    private const int MostOpaqueDots = 30;
    private const double Margin = 0.12;

    private static readonly double Top = Math.Sqrt(3) / 2;
    private static readonly double[] Ticks = [0.2, 0.4, 0.6, 0.8];

    /// <summary>A network without shares is left out.</summary>
    public static Figure Of(IEnumerable<(string Name, PatternShares? Shares)> webs) =>
        new("ternary", Caption, () => [Triangle([.. webs])], Width: 500, Height: 450);

    private static Panel Triangle((string Name, PatternShares? Shares)[] webs)
    {
        var outline = new Line([(0, 0), (1, 0), (0.5, Top), (0, 0)], Colours.Ink, Weight: 1.2f);
        string colour = webs.Length > MostOpaqueDots ? Colours.Faint(Colours.Blue) : Colours.Blue;
        static NamedPoint PointOf((string Name, PatternShares? Shares) web)
        {
            if (web.Shares is not { } shares)
                return new(web.Name, null, null);
            var (x, y) = Place(shares.Modular, shares.InBlock);
            return new(web.Name, x, y);
        }
        Mark[] marks =
        [
            new Strokes(Mesh(), Colours.Pale, Weight: 1),
            outline,
            .. Borders(),
            Charts.DotsOf(webs.Select(PointOf), colour, size: 8),
            .. Labels(),
            Charts.NamesOf(webs.Select(PointOf)),
        ];
        return new("", "", marks)
        {
            HideAxes = true,
            XRange = (-Margin, 1 + Margin),
            YRange = (-Margin, Top + Margin),
        };
    }

    // The nested share is what the other two leave.
    private static (double X, double Y) Place(double modular, double inBlock) =>
        (modular + (inBlock / 2), inBlock * Top);

    private static IEnumerable<(double, double, double, double)> Mesh()
    {
        static (double, double, double, double) Between((double X, double Y) from, (double X, double Y) to) =>
            (from.X, from.Y, to.X, to.Y);
        foreach (double share in Ticks)
        {
            yield return Between(Place(1 - share, 0), Place(0, 1 - share));
            yield return Between(Place(share, 0), Place(share, 1 - share));
            yield return Between(Place(0, share), Place(1 - share, share));
        }
    }

    private static IEnumerable<Line> Borders()
    {
        (double, double)[] midpoints = [Place(0.5, 0), Place(0, 0.5), Place(0.5, 0.5)];
        return midpoints.Select(midpoint => new Line(
            [(0.5, Top / 3), midpoint],
            Colours.Grey,
            Dashed: true,
            Weight: 1
        ));
    }

    private static Words[] Labels()
    {
        static Words Tick(double x, double y, double share, int side) =>
            new(x, y, Readable.Number(share), side, Size: 10);
        return
        [
            new(0, -0.05, "Nested"),
            new(1, -0.05, "Modular"),
            new(0.5, Top + 0.05, "In-block nested"),
            .. Ticks.Select(share => Tick(Place(1 - share, share).X + 0.02, share * Top, share, side: 1)),
            .. Ticks.Select(share => Tick(share, -0.03, share, side: 0)),
            .. Ticks.Select(share => Tick(Place(0, 1 - share).X - 0.02, (1 - share) * Top, share, side: -1)),
        ];
    }
}
