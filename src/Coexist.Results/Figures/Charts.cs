using Coexist.Results.Views;
using Coexist.Statistics;

namespace Coexist.Results.Figures;

/// <summary>Kinds of panel that several analyses use.</summary>
internal static class Charts
{
    private const int FewestBins = 5;
    private const int MostBins = 40;
    private const int MostOpaqueDots = 200;

    // Of more points, only so many of the highest and of the lowest are named.
    private const int MostNamed = 24;
    private const int NamedAtEachEnd = 3;

    public static Panel Histogram(string label, string counted, IReadOnlyList<double> values, params Mark[] over)
    {
        const double Headroom = 1.08;
        const double BinsAcrossLoneValue = 50;
        double least = values.DefaultIfEmpty().Min();
        double most = values.DefaultIfEmpty().Max();
        bool varies = Sample.Varies(values);
        int bins = Math.Clamp((int)Math.Sqrt(values.Count), FewestBins, MostBins);
        double width = varies ? (most - least) / bins : Math.Max(Math.Abs(least), 1) / BinsAcrossLoneValue;

        // Whole numbers get bins that are centred on them.
        if (values.All(double.IsInteger))
        {
            width = Math.Ceiling(width);
            least -= 0.5;
        }

        int lastBin = double.IsInteger(width) ? bins : bins - 1;
        var counts = values.CountBy(value => Math.Min(lastBin, (int)((value - least) / width))).ToArray();
        (double, double, double, double) Bar(int bin, int count) =>
            (least + ((bin + 0.04) * width), least + ((bin + 0.96) * width), 0, count);
        Subject Counted(KeyValuePair<int, int> bin) =>
            new($"{label} near {Readable.Number(least + ((bin.Key + 0.5) * width), 3)}: {bin.Value}");
        var bars = new Boxes(counts.Select(bin => Bar(bin.Key, bin.Value)), Colours.Sky)
        {
            Subjects = counts.Select(Counted),
        };
        return new(label, counted, [bars, .. over])
        {
            YRange = (0, Headroom * counts.Select(bin => bin.Value).DefaultIfEmpty(1).Max()),
            XRange = varies ? null : (least - (10 * width), least + (11 * width)),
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
        (double X, double Y)[] known = Sample.Complete(places);
        List<Mark> marks =
        [
            new Dots(known, known.Length > MostOpaqueDots ? Colours.Faint(Colours.Blue) : Colours.Blue),
        ];
        List<string> heading = title.Length > 0 ? [title] : [];
        if (Sample.Line(places) is { } fit)
        {
            double left = known.Min(point => point.X);
            double right = known.Max(point => point.X);
            marks.Add(new Line([(left, fit.At(left)), (right, fit.At(right))], Colours.Red));
            if (fit.Correlation is { } r)
                heading.Add($"r = {Readable.Number(r, 2)}");
        }
        return new(xLabel, yLabel, marks) { Title = string.Join(": ", heading) };
    }

    /// <summary>The same for points that have names, such as webs.</summary>
    public static Panel Scatter(string xLabel, string yLabel, IEnumerable<NamedPoint> points, string title = "")
    {
        NamedPoint[] all = [.. points];
        Panel panel = Scatter(xLabel, yLabel, all.Select(point => (point.X, point.Y)), title);
        return panel with { Marks = [DotsOf(all, panel.Marks[0].Colour), .. panel.Marks.Skip(1), NamesOf(all)] };
    }

    /// <summary>Dots that tell their names when they are pointed at.</summary>
    public static Dots DotsOf(IEnumerable<NamedPoint> points, string colour, string label = "", float size = 6)
    {
        (double X, double Y, string Name)[] known = Complete(points);
        return new(known.Select(point => (point.X, point.Y)), colour, label, size)
        {
            Subjects = known.Select(point => new Subject(point.Name)),
        };
    }

    /// <summary>The names to print beside points, from the highest and lowest inwards.</summary>
    public static PointNames NamesOf(IEnumerable<NamedPoint> points)
    {
        (double X, double Y, string Name)[] rising = [.. Complete(points).OrderBy(point => point.Y)];
        var inwards = rising.Index().OrderBy(point => Math.Min(point.Index, rising.Length - 1 - point.Index));
        return new([
            .. inwards.Take(rising.Length > MostNamed ? 2 * NamedAtEachEnd : MostNamed).Select(point => point.Item),
        ]);
    }

    /// <summary>
    /// A series of dots for each group, in the colours' order and labelled by its key; and their names.
    /// </summary>
    public static Mark[] NamedByGroup<T>(
        IEnumerable<IGrouping<string, T>> groups,
        Func<T, NamedPoint> point,
        float size = 6
    ) =>
        [
            .. groups.Select((group, index) => DotsOf(group.Select(point), Colours.Series(index), group.Key, size)),
            NamesOf(groups.SelectMany(group => group).Select(point)),
        ];

    /// <summary>Values on an evenly spaced grid.</summary>
    public static Panel Heat(
        string xLabel,
        string yLabel,
        IEnumerable<(double X, double Y, double? Value)> cells,
        ColourScale scale
    )
    {
        var grid = new Grid([.. cells.Select(cell => (cell.X, cell.Y))]);
        var shaded = cells
            .Where(cell => cell.Value is not null)
            .Select(cell => (grid.Cell((cell.X, cell.Y)), cell.Value ?? 0));
        return grid.Panel(xLabel, yLabel, [scale.Shade(shaded)]) with { Scale = scale };
    }

    /// <summary>A pale band, one spread to each side of a curve. A point without a spread is left out.</summary>
    public static Area Band(IEnumerable<(double X, double? Y, double? Spread)> curve, string colour)
    {
        var upper = Sample.Complete(curve.Select(point => ((double?)point.X, point.Y + point.Spread)));
        var lower = Sample.Complete(curve.Select(point => ((double?)point.X, point.Y - point.Spread)));
        return new(upper.Length > 1 ? [.. upper, .. lower.Reverse()] : [], Colours.Wash(colour));
    }

    /// <summary>Pale upright bars, one spread to each side of their points.</summary>
    public static Strokes ErrorBars(IEnumerable<(double? X, double? Y, double? Spread)> points, string colour)
    {
        List<(double, double, double, double)> bars = [];
        foreach (var point in points)
        {
            if (point is (double x, double y, double spread))
                bars.Add((x, y - spread, x, y + spread));
        }
        return new(bars, Colours.Faint(colour), Weight: 1);
    }

    /// <summary>A series of dots for each group, in the colours' order and labelled by its key.</summary>
    public static IEnumerable<Dots> DotsByGroup<T>(
        IEnumerable<IGrouping<string, T>> groups,
        Func<T, (double?, double?)> place
    ) =>
        groups.Select(
            (group, index) => new Dots(Sample.Complete(group.Select(place)), Colours.Series(index), group.Key)
        );

    /// <summary>The same with lines.</summary>
    public static IEnumerable<Line> LinesByGroup<T>(
        IEnumerable<IGrouping<string, T>> groups,
        Func<T, (double?, double?)> place
    ) =>
        groups.Select(
            (group, index) => new Line(Sample.Complete(group.Select(place)), Colours.Series(index), group.Key)
        );

    private static (double X, double Y, string Name)[] Complete(IEnumerable<NamedPoint> points) =>
        [
            .. points
                .Where(point => point is { X: not null, Y: not null })
                .Select(point => (point.X ?? 0, point.Y ?? 0, point.Name)),
        ];
}
