using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Statistics;

namespace Coexist.Studies.LiHarte2024;

/// <summary>The figures of the maxent-nestedness study.</summary>
internal static class MaxEntFigures
{
    private const double ShownRandomTerm = 0.1;

    public static Figure Correlations(CorrelationRow[] rows) =>
        Heatmaps(
            "correlations",
            "Pearson's r between each measure of nestedness and each measure of instability, by size.",
            rows,
            TopologyRow.Nestedness
        );

    public static Figure WideCorrelations(CorrelationRow[] rows) =>
        Heatmaps(
            "wide_correlations",
            "Pearson's r between nestedness and instability in larger webs, with the authors' own temperature.",
            rows,
            TopologyRow.AuthorsNestedness
        );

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

    public static Figure LeastEigenvalue(TopologyRow[] webs, EigenvalueRow[] sizes)
    {
        const string Label = "log₁₀ least eigenvalue";
        const string Plotted = "10 × 6";
        var nested = webs.Select(web => ((double?)web.DipoleMoment, web.Log10LeastEigenvalue));
        var unstable = webs.Select(web => (web.Log10LeastEigenvalue, (double?)web.Instability));
        Panel[] Panels() =>
            [
                Charts.Scatter("Dipole moment", Label, nested, Plotted),
                Charts.Scatter(Label, "Instability", unstable, Plotted),
                BySize("With the dipole moment", sizes.Select(size => (size.Rows, size.Columns, size.WithNestedness))),
                BySize("With instability", sizes.Select(size => (size.Rows, size.Columns, size.WithInstability))),
            ];
        return new(
            "least_eigenvalue",
            "The least eigenvalue of FᵀF, through which nestedness is said to act: for single topologies, and its "
                + "correlations by size.",
            Panels,
            Across: 2,
            Width: 420,
            Height: 330
        );
    }

    public static Figure RandomTerm(RandomTermRow[] terms, SelfRegulationRow[] shares) =>
        new(
            "random_term",
            "With a random term added to every entry: how the self-regulation needed goes with nestedness and with "
                + "the instability that leaves the term out, and the share of communities that are stable.",
            () =>
                [TermCorrelations(terms), StableShares(Array.FindAll(shares, row => row.RandomTerm == ShownRandomTerm))]
        );

    private static Panel TermCorrelations(RandomTermRow[] terms)
    {
        Mark[] Curve(Func<RandomTermRow, double?> correlation, string colour, string label)
        {
            var points = Sample.Complete(terms.Select(row => ((double?)row.RandomTerm, correlation(row))));
            return [new Line(points, colour, label), new Dots(points, colour)];
        }
        Mark[] marks =
        [
            new Rule(0, Upright: false, Colours.Grey),
            .. Curve(row => row.WithNestedness, Colours.Blue, "dipole moment"),
            .. Curve(row => row.WithInstability, Colours.Orange, "instability"),
        ];
        return new("Random term", "r with the self-regulation needed", marks) { LogX = true, YRange = (-1.05, 1.05) };
    }

    private static Panel StableShares(SelfRegulationRow[] rows)
    {
        Line Curve(Func<SelfRegulationRow, double?> share, string colour, string label) =>
            new(Sample.Complete(rows.Select(row => ((double?)row.SelfRegulation, share(row)))), colour, label);
        Mark[] curves =
        [
            Curve(row => row.OfMostNested, Colours.Green, "most nested third"),
            Curve(row => row.OfLeastNested, Colours.Red, "least nested third"),
        ];
        return new("Self-regulation", "Stable share", curves) { Title = $"Random term {ShownRandomTerm}" };
    }

    private static Figure Heatmaps(
        string name,
        string caption,
        CorrelationRow[] rows,
        NumericColumn<TopologyRow>[] measures
    )
    {
        Panel Of(NumericColumn<TopologyRow> nestedness, NumericColumn<TopologyRow> instability) =>
            BySize(
                $"{nestedness.Meaning}: {instability.Meaning.ToLowerInvariant()}",
                rows.Where(row => row.IsOf(nestedness, instability))
                    .Select(row => (row.Rows, row.Columns, row.Correlation))
            );
        Panel[] Panels() =>
            [
                .. from instability in TopologyRow.Instabilities
                from nestedness in measures
                where rows.Length > 0
                select Of(nestedness, instability),
            ];
        return new(name, caption, Panels, Across: 4, Width: 340, Height: 290);
    }

    private static Panel BySize(string title, IEnumerable<(int Rows, int Columns, double? Correlation)> sizes)
    {
        var cells = sizes.Select(size => ((double)size.Columns, (double)size.Rows, size.Correlation));
        return Charts.Heat("Consumers", "Resources", cells, new("r", -1, 1) { Ramp = Ramp.Signed }) with
        {
            Title = title,
        };
    }
}
