using Coexist.Analyses.Sampling;
using Coexist.Comparing;
using Coexist.Results.Figures;
using Coexist.Sampling;

namespace Coexist.Analyses.Comparison;

/// <summary>How each web's links and coverage grew with its visits.</summary>
internal sealed class AccumulationFigure(ComparedWebs webs, Visits[] counts)
{
    private readonly StudyDesign design = webs.Design;

    public Figure Figure
    {
        get
        {
            string common = webs.Equal is null ? "" : " The dashed line is the effort at which the webs are compared.";
            return new(
                "accumulation",
                $"Each web's links and coverage as its {VisitWords.Many(webs.Any)} add up. "
                    + $"A curve ends at what was found.{common}",
                () =>
                    [
                        PanelOf("Links seen", (web, size) => web.RichnessAt(size), isCoverage: false),
                        PanelOf("Coverage", (web, size) => web.CoverageAt(size), isCoverage: true),
                    ]
            );
        }
    }

    private Panel PanelOf(string label, Func<SampleCompleteness, double, double> value, bool isCoverage)
    {
        double most = counts.Max(web => web.Total);
        List<Mark> marks = [];
        List<NamedPoint> ends = [];
        foreach (int site in design.ByGroup)
        {
            SampleCompleteness web = counts[site].Completeness;
            (double X, double Y)[] curve =
            [
                .. RarefactionFields
                    .UsualSizes(web.Visits)
                    .Where(size => size <= web.Visits)
                    .Select(size => (size, value(web, size))),
            ];
            int group = design.GroupOf(site);
            string colour = GroupFigure.ColourOf(design, group);
            string legend = group >= 0 && !design.IsTrend ? design.Groups[group] : "";
            ends.Add(new(design.Sites[site].Label, curve[^1].X, curve[^1].Y));
            marks.Add(new Line(curve, colour, legend, Weight: 1) { Subjects = [new(ends[^1].Name)] });
            marks.Add(Charts.DotsOf([ends[^1]], colour, size: 5));
        }
        marks.Add(Charts.NamesOf(ends));

        EffortBasis basis = webs.Effort.Basis;
        if (basis == EffortBasis.Visits || (basis == EffortBasis.Coverage && isCoverage))
        {
            marks.Add(new Rule(EqualEffort.Least(counts, basis), Upright: basis == EffortBasis.Visits));
        }
        return new(Wording.Capitalised(VisitWords.Many(webs.Any)), label, marks)
        {
            XRange = (0, (1 + GroupFigure.RoomForNames(design)) * most),
        };
    }
}
