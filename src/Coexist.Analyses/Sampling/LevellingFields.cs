using Coexist.Analyses.Measures;
using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Results.Views;
using Coexist.Sampling;

namespace Coexist.Analyses.Sampling;

/// <summary>The tables, figure and findings of the measures against effort.</summary>
internal sealed class LevellingFields(Result result, Network network, EffortCurve[] curves)
{
    private const string Undefined = "the measure is undefined on most subsamples of that size";

    private readonly string tolerance = Readable.Percent(EffortCurve.Tolerance);
    private readonly string leastTolerance = Readable.Percent(EffortCurve.LeastTolerance);
    private readonly string visits = VisitWords.Many(network);

    public void Add(int subsamples)
    {
        AddVerdicts();
        AddCurves();
        AddFindings();
        result.Add(
            new Figure(
                "effort",
                "Each measure against effort: its mean over subsamples, with one standard deviation on either side. "
                    + "It has levelled off if it stays within the box.",
                () => Array.ConvertAll(curves, PanelOf),
                Width: 360,
                Height: 300
            )
        );
        result.Methods.Add(
            $"Each measure was averaged over {subsamples} subsamples of the {visits} at each size, drawn "
                + "without replacement. "
                + "It was taken to have levelled off if, from half of them to all, it changed by under "
                + $"{leastTolerance}, or by "
                + $"under {tolerance} and a sixth of its whole range. "
                + "For a logarithm, the percentages were of the quantity behind it."
        );
        result.Methods.Add(SharedMeasures.OfSubsamples);
    }

    private string Named(IEnumerable<EffortCurve> some) =>
        Prose.And(some.Select(curve => MeasureWords.Of(curve.Measure, network)));

    private string Course(EffortCurve curve)
    {
        int digits = Prose.DigitsToTell(curve.AtHalf, curve.AtAll);
        string verb = curve.Verdict == Levelling.Rising ? "rises" : "falls";
        string span = $"from {Prose.Number(curve.AtHalf, digits)} to {Prose.Number(curve.AtAll, digits)}";
        return $"{MeasureWords.Of(curve.Measure, network)} {verb} {span}";
    }

    private void AddVerdicts()
    {
        TableBuilder<EffortCurve> table = Table
            .Of("levelling", "Has each measure levelled off?", curves)
            .With("measure", "its field name", curve => curve.Measure.Name)
            .With("at_half", "its mean over subsamples of half the visits", curve => curve.AtHalf)
            .With("at_all", "its value with all visits, computed as on the subsamples", curve => curve.AtAll)
            .With(
                "change",
                "(at_all − at_half) / |at_all|; for a logarithm, the relative growth of the quantity behind it",
                curve => curve.Change
            )
            .With("verdict", "levelled, rising, falling or unclear", curve => curve.Verdict)
            .Previewing("measure", "at_half", "at_all", "change", "verdict");
        result.Add(
            table,
            ("at_half", Undefined),
            ("at_all", Undefined),
            ("change", "the measure is undefined, or 0 with all visits"),
            ("verdict", Undefined)
        );
    }

    private void AddCurves()
    {
        var points =
            from curve in curves
            from point in curve.Sizes.Zip(curve.Values)
            select (curve.Measure, Size: point.First, Value: point.Second);
        Table table = Table
            .Of("effort_curves", "Each measure against effort", points)
            .With("measure", "its field name", point => point.Measure.Name)
            .With("size", "the visits in a subsample", point => point.Size)
            .With("mean", "its mean over the subsamples", point => point.Value?.Mean)
            .With("sd", "its standard deviation there, which is no error of the true web's value", point =>
                point.Value?.StandardDeviation
            )
            .With("subsamples", "those on which it is defined", point => point.Value?.Count);
        result.Add(table, ("mean", Undefined), ("sd", Undefined), ("subsamples", Undefined));
    }

    private void AddFindings()
    {
        EffortCurve[] levelled = Array.FindAll(curves, curve => curve.Verdict == Levelling.Levelled);
        EffortCurve[] moving = Array.FindAll(curves, curve => curve.Verdict is Levelling.Rising or Levelling.Falling);
        EffortCurve[] unclear = [.. curves.Except(levelled).Except(moving)];
        string span = $"between half of the {visits} and all";
        if (levelled.Length > 0)
        {
            result.Add(
                new Finding("levelled", $"Effort now changes {Named(levelled)} little")
                {
                    Evidence =
                        $"{span}, the change is under {tolerance}, and under {leastTolerance} unless the "
                        + "curve is flattening",
                    Assumptions = "A slow drift can go on, and another sample would give a somewhat different value",
                }
            );
        }
        if (moving.Length > 0)
        {
            var finding = new Finding("not-levelled", $"Effort still changes {Named(moving)}")
            {
                Evidence = $"{span}, {Prose.And(moving.Select(Course))}",
                Assumptions = "Such a value describes this sample, and can be compared only at equal effort",
            };
            result.Add(
                finding.Assuming(
                    moving.Select(curve => MeasureWords.FollowsSize(curve.Measure)).OfType<string>().FirstOrDefault()
                )
            );
        }
        if (unclear.Length > 0)
        {
            result.Add(
                new Finding("levelling-unclear", $"Whether effort still changes {Named(unclear)} cannot be told")
                {
                    Evidence = curves[0].IsTelling
                        ? "the change is too near the limit, or the smaller samples have no value"
                        : "so much of the web is unseen that a flat curve may yet turn",
                }
            );
        }
    }

    private Panel PanelOf(EffortCurve curve)
    {
        (double Size, double Mean, double Spread)[] points =
        [
            .. from point in curve.Sizes.Zip(curve.Values)
            where point.Second is not null
            let value = point.Second.GetValueOrDefault()
            select ((double)point.First, value.Mean, value.StandardDeviation ?? 0),
        ];
        List<Mark> marks = [];
        if (curve.AtAll is { } last)
        {
            marks.Add(
                new Boxes(
                    [(curve.Sizes[^1] / 2.0, curve.Sizes[^1], last - curve.Reach, last + curve.Reach)],
                    Colours.Pale
                )
            );
        }
        marks.Add(
            new Strokes(
                points.Select(point => (point.Size, point.Mean - point.Spread, point.Size, point.Mean + point.Spread)),
                Colours.Sky
            )
        );
        marks.Add(new Line(points.Select(point => (point.Size, point.Mean))));
        marks.Add(new Dots(points.Select(point => (point.Size, point.Mean))));
        return new(Wording.Capitalised(visits), curve.Measure.Label, marks)
        {
            Title = curve.Verdict is { } verdict ? Wording.Capitalised(Wording.Hyphenated(verdict)) : "",
        };
    }
}
