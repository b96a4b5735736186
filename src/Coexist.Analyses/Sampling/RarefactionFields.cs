using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Results.Names;
using Coexist.Sampling;

namespace Coexist.Analyses.Sampling;

/// <summary>The table and figure of what fewer visits would have found, and more would.</summary>
internal sealed class RarefactionFields(Result result, SampledWeb sampled)
{
    private const int StepsToVisitsMade = 20;

    private readonly SampleCompleteness links = sampled.Links;

    public Figure Figure =>
        new(
            "rarefaction",
            "What fewer visits would have found (before the dot), what was found (the dot), and what up to twice as "
                + "many would (after it).",
            () => [Richness(), Coverage()]
        );

    /// <summary>From one visit to twice those made, and closer together at the start, where the curves bend.</summary>
    public static double[] UsualSizes(double visits)
    {
        double[] first = [1, 2, 5, 10, 20, 50, 100];
        IEnumerable<double> steps = Enumerable
            .Range(1, 2 * StepsToVisitsMade)
            .Select(k => Math.Floor(k * visits / StepsToVisitsMade));
        return [.. first.Where(size => size < visits).Union(steps).Where(size => size >= 1).Order()];
    }

    /// <param name="chosen">The sizes for the table; null for the usual ones.</param>
    public void Add(int[]? chosen)
    {
        double[] sizes = chosen is null
            ? UsualSizes(links.Visits)
            : [.. chosen.Distinct().Order().Select(size => (double)size)];
        TableBuilder<double> table = Table
            .Of("rarefaction", "What other numbers of visits would find", sizes)
            .With("size", "the visits", size => size)
            .With("method", "rarefaction, observed or extrapolation", size => MethodAt(size))
            .With("richness", "the links expected", size => links.RichnessAt(size))
            .With("richness_sd", "their standard deviation over subsamples", size => links.RichnessSpreadAt(size))
            .With("hill1", "the links' Hill number of order 1", size => links.Hill1At(size))
            .With("hill2", "that of order 2", size => links.Hill2At(size))
            .With("coverage", "the links' coverage", size => links.CoverageAt(size))
            .With("row_richness", "the row species expected", size => sampled.Rows.RichnessAt(size))
            .With("column_richness", "the column species expected", size => sampled.Columns.RichnessAt(size));
        result.Add(table, ("richness_sd", "there are no subsamples beyond the visits made"));
        result.Add(Figure);
    }

    private string MethodAt(double size) =>
        size.CompareTo(links.Visits) switch
        {
            < 0 => "rarefaction",
            0 => "observed",
            _ => "extrapolation",
        };

    private Panel Richness()
    {
        Mark[] marks =
        [
            .. Curves((unit, size) => unit.RichnessAt(size)),
            new Rule(links.Chao1, Upright: false, Colours.Grey, "Chao1 of the links"),
        ];
        const double Headroom = 1.06;
        return new(Axis(), "Links or species seen", marks) { YRange = (0, Headroom * links.Chao1) };
    }

    private Panel Coverage() =>
        new(Axis(), "Coverage", [.. Curves((unit, size) => unit.CoverageAt(size))]) { YRange = (0, 1.03) };

    private string Axis() => Wording.Capitalised(VisitWords.Many(sampled.Network));

    private IEnumerable<Mark> Curves(Func<SampleCompleteness, double, double> value)
    {
        var (rows, columns) = GuildNames.Of(sampled.Network);
        (SampleCompleteness Unit, string Name, string Colour)[] units =
        [
            (links, "links", Colours.Blue),
            (sampled.Rows, rows, Colours.OfRows),
            (sampled.Columns, columns, Colours.OfColumns),
        ];
        double[] sizes = UsualSizes(links.Visits);
        foreach (var (unit, name, colour) in units)
        {
            (double Size, double Value)[] points = Array.ConvertAll(sizes, size => (size, value(unit, size)));

            yield return new Line(points.Where(point => point.Size <= links.Visits), colour, Wording.Capitalised(name));
            yield return new Line(points.Where(point => point.Size >= links.Visits), colour, Dashed: true);
            yield return new Dots(points.Where(point => point.Size == links.Visits), colour, Size: 9);
        }
    }
}
