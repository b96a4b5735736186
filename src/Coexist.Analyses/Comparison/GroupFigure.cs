using Coexist.Results.Figures;

namespace Coexist.Analyses.Comparison;

/// <summary>A panel for each measure, with every web's value: by group, or along the gradient.</summary>
internal sealed class GroupFigure(ComparedWebs webs)
{
    private const string Name = "groups";
    private const int MostNamedInRows = 120;

    private const int RowHeight = 14;
    private const int RoomForAxes = 130;
    private const int UsualHeight = 380;

    private readonly StudyDesign design = webs.Design;

    public Figure Figure
    {
        get
        {
            string values = webs.Equal is null ? "as sampled" : "at equal effort";
            IEnumerable<int> measures = Enumerable.Range(0, webs.Measures.Length);
            if (design.IsTrend)
            {
                return new(
                    Name,
                    $"Each web's values {values} against {design.By}.{Lines(" The line is by least squares.")}",
                    () => [.. measures.Select(AlongGradient)],
                    Across: 2
                );
            }

            string raw = webs.Equal is null ? "" : " Small pale dots are the values as sampled.";
            string means = design.By is null ? "" : Lines(" Upright lines are the groups' means.");
            string sizes = webs.Equal is null && AreNamed ? " Each name has the web's number of species." : "";
            int height = AreNamed
                ? RoomForAxes + (RowHeight * (design.Sites.Length + design.Groups.Length))
                : UsualHeight;
            return new(
                Name,
                $"Each web's values {values}.{raw}{means}{sizes}",
                () => [.. measures.Select(InRows)],
                Width: 380,
                Height: height
            );
        }
    }

    private bool AreNamed => design.Sites.Length <= MostNamedInRows;

    /// <summary>The colour of a web's group.</summary>
    public static string ColourOf(StudyDesign design, int group)
    {
        if (design.By is null || design.IsTrend)
            return Colours.Blue;
        return group < 0 ? Colours.Ink : Colours.Series(group);
    }

    /// <summary>The share of an axis to add at its end, so that a name beside the last point is not cut off.</summary>
    public static double RoomForNames(StudyDesign design)
    {
        const double PerLetter = 0.02;
        const double Least = 0.15;
        const double Most = 0.8;
        return Math.Clamp(PerLetter * design.Sites.Max(site => site.Label.Length), Least, Most);
    }

    private string Lines(string caption) =>
        design.IsBalanced
            ? caption
            : $" The test allows for {design.Block}, whose blocks differ in make-up, and so need not show here.";

    // A row for each web, with an empty one between groups.
    private Panel InRows(int measure)
    {
        int[] order = design.ByGroup;
        double?[] values = webs.Values(measure);
        double[] rowOf = new double[order.Length];
        foreach (var (place, site) in order.Index())
            rowOf[site] = place + Math.Max(0, design.GroupOf(site) + 1);
        IEnumerable<NamedPoint> Points(IEnumerable<int> sites, Func<int, double?> value) =>
            sites.Select(site => new NamedPoint(AreNamed ? "" : design.Sites[site].Label, value(site), rowOf[site]));

        List<Mark> marks = webs.Equal is null
            ? []
            :
            [
                Charts.DotsOf(
                    Points(order, site => webs.Raw[site][measure]),
                    Colours.Faint(Colours.Grey),
                    "as sampled",
                    size: 5
                ),
            ];
        foreach (IGrouping<int, int> group in order.GroupBy(design.GroupOf))
        {
            string colour = ColourOf(design, group.Key);
            string ungrouped = design.By is null && webs.Equal is not null ? "at equal effort" : "";
            string label = group.Key < 0 ? ungrouped : design.Groups[group.Key];
            marks.Add(Charts.DotsOf(Points(group, site => values[site]), colour, label, size: 7));
            if (design.IsBalanced && group.Key >= 0 && group.Average(site => values[site]) is { } mean)
                marks.Add(new Strokes([(mean, rowOf[group.First()] - 0.5, mean, rowOf[group.Last()] + 0.5)], colour));
        }
        return new(webs.Measures[measure].Label, AreNamed ? "" : "Webs", marks)
        {
            YRange = (rowOf.Max() + 1, rowOf.Min() - 1),
            YNames = AreNamed ? Array.ConvertAll(order, site => (rowOf[site], Label(design.Sites[site]))) : null,
        };
    }

    private Panel AlongGradient(int measure)
    {
        const double Margin = 0.12;
        NamedPoint[] points =
        [
            .. design
                .Replicates(webs.Values(measure))
                .Select(each => new NamedPoint(
                    Label(design.Sites[each.Site]),
                    each.Replicate.Label,
                    each.Replicate.Value
                )),
        ];
        Panel scatter = Charts.Scatter(design.By ?? "", webs.Measures[measure].Label, points);
        double left = points.Min(point => point.X) ?? 0;
        double width = points.Max(point => point.X) - left ?? 0;
        return scatter with
        {
            Title = "",
            Marks = [.. scatter.Marks.Where(mark => design.IsBalanced || mark is not Line)],
            XRange = (left - (Margin * width), left + ((1 + Margin) * width)),
        };
    }

    private string Label(Site site) => webs.Equal is null ? $"{site.Label} ({site.Network.Species.Count})" : site.Label;
}
