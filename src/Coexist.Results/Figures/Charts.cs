using Coexist.Statistics;

namespace Coexist.Results;

/// <summary>Kinds of panel that several analyses use.</summary>
internal static class Charts
{
    public static Panel Histogram(string label, string counted, IReadOnlyList<double> values, params Mark[] over)
    {
        double least = values.DefaultIfEmpty().Min();
        double most = values.DefaultIfEmpty().Max();
        int bins = Math.Clamp((int)Math.Sqrt(values.Count), 5, 40);
        double width = Sample.Varies(values) ? (most - least) / bins : Math.Max(Math.Abs(least), 1) / 50;
        if (values.All(double.IsInteger))
        {
            width = Math.Ceiling(width);
            least -= 0.5;
        }
        var bars = values
            .CountBy(value => Math.Min(bins - (double.IsInteger(width) ? 0 : 1), (int)((value - least) / width)))
            .ToArray();
        return new(
            label,
            counted,
            [
                new Boxes(
                    bars.Select(bar =>
                        (least + ((bar.Key + 0.04) * width), least + ((bar.Key + 0.96) * width), 0.0, (double)bar.Value)
                    ),
                    Colours.Sky
                ),
                .. over,
            ]
        )
        {
            YRange = (0, 1.08 * bars.Select(bar => bar.Value).DefaultIfEmpty(1).Max()),
            XRange = Sample.Varies(values) ? null : (least - (10 * width), least + (11 * width)),
        };
    }

    /// <summary>Points with their least-squares line, and the correlation after the title.</summary>
    public static Panel Scatter(
        string xLabel,
        string yLabel,
        IEnumerable<(double? X, double? Y)> places,
        string title = ""
    )
    {
        (double X, double Y)[] known = Known(places);
        LineFit? fit = Fit(places);
        Mark[] line = fit is { } own
            ?
            [
                new Line(
                    new[] { known.Min(point => point.X), known.Max(point => point.X) }.Select(x =>
                        (x, own.Intercept + (own.Slope * x))
                    ),
                    Colours.Red
                ),
            ]
            : [];
        return new(
            xLabel,
            yLabel,
            [new Dots(known, known.Length > 200 ? Colours.Faint(Colours.Blue) : Colours.Blue), .. line]
        )
        {
            Title = string.Join(
                ": ",
                new[] { title, fit?.Correlation is { } r ? $"r = {Readable.Number(r, 2)}" : "" }.Where(part =>
                    part.Length > 0
                )
            ),
        };
    }

    public static (double X, double Y)[] Known(IEnumerable<(double? X, double? Y)> places) =>
        [.. places.Where(place => place is (not null, not null)).Select(place => (place.X ?? 0, place.Y ?? 0))];

    public static LineFit? Fit(IEnumerable<(double? X, double? Y)> places) =>
        Known(places) is var known
            ? Sample.Line([.. known.Select(point => point.X)], [.. known.Select(point => point.Y)])
            : null;

    /// <summary>Values on an evenly spaced grid.</summary>
    public static Panel Heat(
        string xLabel,
        string yLabel,
        IEnumerable<(double X, double Y, double? Value)> cells,
        ColourScale scale
    )
    {
        var grid = new Grid([.. cells.Select(cell => (cell.X, cell.Y))]);
        return grid.Panel(
            xLabel,
            yLabel,
            [
                .. scale.Shade(
                    cells
                        .Where(cell => cell.Value is not null)
                        .Select(cell => (grid.Cell((cell.X, cell.Y)), cell.Value ?? 0))
                ),
            ]
        ) with
        {
            Scale = scale,
        };
    }

    /// <summary>Networks by their shares of nestedness, modularity and in-block nestedness.</summary>
    public static Figure Ternary(IReadOnlyList<(double Nested, double Modular, double InBlock)> shares) =>
        new(
            "ternary",
            "Each network by its shares of corrected nestedness, modularity and in-block nestedness. "
                + "The dashed lines part the regions where one dominates.",
            () =>
            {
                double top = Math.Sqrt(3) / 2;
                (double X, double Y) Place(double nested, double modular, double inBlock) =>
                    (modular + (inBlock / 2), inBlock * top);
                double[] steps = [0.2, 0.4, 0.6, 0.8];
                var mesh = steps.SelectMany(s =>
                    new[]
                    {
                        (Place(s, 1 - s, 0), Place(s, 0, 1 - s)),
                        (Place(1 - s, s, 0), Place(0, s, 1 - s)),
                        (Place(1 - s, 0, s), Place(0, 1 - s, s)),
                    }
                );
                Mark[] marks =
                [
                    new Strokes(
                        mesh.Select(ends => (ends.Item1.X, ends.Item1.Y, ends.Item2.X, ends.Item2.Y)),
                        Colours.Pale,
                        Weight: 1
                    ),
                    new Line([(0, 0), (1, 0), (0.5, top), (0, 0)], Colours.Ink, Weight: 1.2f),
                    .. new[] { Place(0.5, 0.5, 0), Place(0.5, 0, 0.5), Place(0, 0.5, 0.5) }.Select(side => new Line(
                        [(0.5, top / 3), side],
                        Colours.Grey,
                        Dashed: true,
                        Weight: 1
                    )),
                    new Dots(
                        shares.Select(share => Place(share.Nested, share.Modular, share.InBlock)),
                        shares.Count > 30 ? Colours.Faint(Colours.Blue) : Colours.Blue,
                        Size: 8
                    ),
                    new Words(0, -0.05, "Nested"),
                    new Words(1, -0.05, "Modular"),
                    new Words(0.5, top + 0.05, "In-block nested"),
                    .. steps.Select(s => new Words(Place(0, 1 - s, s).X + 0.02, s * top, Readable.Number(s), 1, 10)),
                    .. steps.Select(s => new Words(s, -0.03, Readable.Number(s), 0, 10)),
                    .. steps.Select(s => new Words(
                        Place(s, 0, 1 - s).X - 0.02,
                        (1 - s) * top,
                        Readable.Number(s),
                        -1,
                        10
                    )),
                ];
                return
                [
                    new("", "", marks)
                    {
                        HideAxes = true,
                        XRange = (-0.12, 1.12),
                        YRange = (-0.12, top + 0.12),
                    },
                ];
            },
            Width: 500,
            Height: 450
        );
}

/// <summary>Cells on an evenly spaced grid, known by their centres.</summary>
internal sealed class Grid((double X, double Y)[] centres)
{
    private readonly double[] xs = [.. centres.Select(centre => centre.X).Distinct().Order()];
    private readonly double[] ys = [.. centres.Select(centre => centre.Y).Distinct().Order()];

    public (double Left, double Right, double Bottom, double Top) Cell((double X, double Y) centre) =>
        (centre.X - Half(xs), centre.X + Half(xs), centre.Y - Half(ys), centre.Y + Half(ys));

    /// <summary>The edges between cells inside a region and their neighbours outside it.</summary>
    public IEnumerable<(double, double, double, double)> Boundary(IEnumerable<(double X, double Y)> region)
    {
        HashSet<(double, double)> inside = [.. region];
        for (int i = 0; i < xs.Length; i++)
        {
            for (int j = 0; j < ys.Length; j++)
            {
                var (left, right, bottom, top) = Cell((xs[i], ys[j]));
                if (i > 0 && inside.Contains((xs[i], ys[j])) != inside.Contains((xs[i - 1], ys[j])))
                    yield return (left, bottom, left, top);
                if (j > 0 && inside.Contains((xs[i], ys[j])) != inside.Contains((xs[i], ys[j - 1])))
                    yield return (left, bottom, right, bottom);
            }
        }
    }

    public Panel Panel(string xLabel, string yLabel, Mark[] marks) =>
        new(xLabel, yLabel, marks)
        {
            XRange = (xs[0] - Half(xs), xs[^1] + Half(xs)),
            YRange = (ys[0] - Half(ys), ys[^1] + Half(ys)),
        };

    private static double Half(double[] values) =>
        values.Length > 1 ? (values[^1] - values[0]) / (values.Length - 1) / 2 : 0.5;
}
