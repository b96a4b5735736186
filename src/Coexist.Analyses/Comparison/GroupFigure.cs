using Coexist.Results.Figures;

namespace Coexist.Analyses.Comparison;

/// <summary>A panel for each measure, with every web's value: by group, or along the gradient.</summary>
internal sealed class GroupFigure(ComparedWebs webs)
{
    private const string Name = "groups";
    private const int MostNamedInRows = 120;
    private const int MostNamedInTrend = 60;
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

            string raw = webs.Equal is null ? "" : " Grey dots are the values as sampled.";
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
        (double, double)[] Places(IEnumerable<int> sites, Func<int, double?> value) =>
            [.. sites.Where(site => value(site) is not null).Select(site => (value(site) ?? 0, rowOf[site]))];

        List<Mark> marks = webs.Equal is null
            ? []
            : [new Dots(Places(order, site => webs.Raw[site][measure]), Colours.Faint(Colours.Grey), Size: 5)];
        foreach (IGrouping<int, int> group in order.GroupBy(design.GroupOf))
        {
            string colour = ColourOf(design, group.Key);
            marks.Add(
                new Dots(
                    Places(group, site => values[site]),
                    colour,
                    group.Key < 0 ? "" : design.Groups[group.Key],
                    Size: 7
                )
            );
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
        const float NameSize = 9;

        double?[] values = webs.Values(measure);
        (Site Site, double X, double Y)[] points =
        [
            .. design
                .Replicates(values)
                .Select(each => (design.Sites[each.Site], each.Replicate.Label, each.Replicate.Value)),
        ];
        Panel scatter = Charts.Scatter(
            design.By ?? "",
            webs.Measures[measure].Label,
            points.Select(point => ((double?)point.X, (double?)point.Y))
        );
        if (!design.IsBalanced)
            scatter = scatter with { Marks = [.. scatter.Marks.OfType<Dots>()] };
        if (points.Length is 0 or > MostNamedInTrend)
            return scatter with { Title = "" };

        double left = points.Min(point => point.X);
        double width = points.Max(point => point.X) - left;
        IEnumerable<Mark> names = points.Select(point => new Words(
            point.X + (0.015 * width),
            point.Y,
            Label(point.Site),
            Side: 1,
            NameSize
        ));
        return scatter with
        {
            Title = "",
            Marks = [.. scatter.Marks, .. names],
            XRange = width > 0 ? (left - (0.04 * width), left + ((1 + RoomForNames(design)) * width)) : null,
        };
    }

    private string Label(Site site) => webs.Equal is null ? $"{site.Label} ({site.Network.Species.Count})" : site.Label;
}
