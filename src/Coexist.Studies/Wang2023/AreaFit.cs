using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Results.Views;
using Coexist.Statistics;

namespace Coexist.Studies.Wang2023;

/// <summary>A straight line and a power law through the webs, under one kind of competition.</summary>
internal sealed record AreaFit(
    IGrouping<string, AreaRow> Model,
    NumericColumn<AreaRow> Response,
    NumericColumn<AreaRow> Predictor
)
{
    public static readonly NumericColumn<AreaRow> LargestBeta0 = AreaRow.Table.Column(row => row.LargestBeta0);
    public static readonly NumericColumn<AreaRow> LargestSaturatedBeta0 = AreaRow.Table.Column(row =>
        row.LargestSaturatedBeta0
    );

    private LineFit? Straight => Sample.Line(Points);

    private LineFit? PowerLaw => Sample.Line(Points.Select(point => (Log(point.X), Log(point.Y))));

    private IEnumerable<(double? X, double? Y)> Points => Model.Select(row => (Predictor.Of(row), Response.Of(row)));

    public static Table TableOf(IGrouping<string, AreaRow>[] models)
    {
        NumericColumn<AreaRow>[] responses = [PredictorGroup.Area, LargestBeta0, LargestSaturatedBeta0];
        PredictorGroup[] groups = [PredictorGroup.Architecture, PredictorGroup.Complexity, PredictorGroup.DegreeRatios];
        var fits =
            from response in responses
            from model in models
            from predictor in groups.SelectMany(predictors => predictors.Columns).DistinctBy(column => column.Name)
            select new AreaFit(model, response, predictor);
        return Table
            .Of("fits", "The feasible area and the largest β₀ against architecture", fits)
            .With("response", "a column of the areas table", fit => fit.Response.Name)
            .With("competition", "who competes with whom", fit => fit.Model.Key)
            .With("predictor", "another column of it", fit => fit.Predictor.Name)
            .With("correlation", "Pearson's r", fit => fit.Straight?.Correlation)
            .With("p", "its two-sided p-value", fit => fit.Straight?.P)
            .With("r_squared", "of the straight line", fit => Squared(fit.Straight))
            .With("exponent", "of a power law, fitted in logarithms to the positive values", fit => fit.PowerLaw?.Slope)
            .With("power_law_r_squared", "of that fit", fit => Squared(fit.PowerLaw));
    }

    public static Figure PowerLaws(IGrouping<string, AreaRow>[] models)
    {
        Panel[] Panels() =>
            [
                .. from predictor in PredictorGroup.Architecture.Columns
                from model in models
                select new AreaFit(model, PredictorGroup.Area, predictor).OnLogAxes(),
            ];
        string caption = $"The feasible area against {PredictorGroup.Architecture.Description}, with power laws.";
        return new("area_power_laws", caption, Panels, Width: 360, Height: 280);
    }

    private static double? Log(double? value) => value > 0 ? Math.Log(value.Value) : null;

    private static double? Squared(LineFit? line) => line?.Correlation * line?.Correlation;

    private Panel OnLogAxes()
    {
        (double X, double Y)[] points = Sample.Complete(Points.Where(point => point is { X: > 0, Y: > 0 }));
        NamedPoint[] named = [.. Model.Select(row => new NamedPoint(row.Network, Predictor.Of(row), Response.Of(row)))];
        List<Mark> marks = [Charts.DotsOf(named, Colours.Blue), Charts.NamesOf(named)];
        string title = Model.Key;
        if (PowerLaw is { Correlation: not null } law)
        {
            double[] ends = [points.Min(point => point.X), points.Max(point => point.X)];
            marks.Add(new Line(ends.Select(x => (x, Math.Exp(law.At(Math.Log(x))))), Colours.Red));
            title += $": R² = {Readable.Number(Squared(law), 2)}";
        }
        return new(Predictor.Meaning, Response.Meaning, marks)
        {
            Title = title,
            LogX = true,
            LogY = true,
        };
    }
}
