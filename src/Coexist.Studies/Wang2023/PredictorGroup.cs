using Coexist.Results.Figures;
using Coexist.Results.Model;

namespace Coexist.Studies.Wang2023;

/// <summary>Predictors of the feasible area that share a figure.</summary>
internal sealed record PredictorGroup(string Name, string Description, NumericColumn<AreaRow>[] Columns)
{
    public static readonly NumericColumn<AreaRow> Area = AreaRow.Table.Column(row => row.FeasibleArea) with
    {
        Meaning = "Feasible area",
    };

    /// <summary>The two predictors that the paper's Fig. 3 appears to plot.</summary>
    public static readonly PredictorGroup Complexity = Of(
        "complexity",
        "the connectance of the whole web and the mean size of the Jacobian's entries",
        row => row.OverallConnectance,
        row => row.MeanStrength
    );

    public static readonly PredictorGroup DegreeRatios = Of(
        "degree_ratio",
        "each guild's links to partners over its links to competitors",
        row => row.RowDegreeRatio,
        row => row.ColumnDegreeRatio
    );

    /// <summary>The predictors of the paper's Figs. 12 and 13.</summary>
    public static readonly PredictorGroup Architecture = Of(
        "architecture",
        "size, connectance, the largest degree and nestedness",
        row => row.Species,
        row => row.OverallConnectance,
        row => row.LargestDegree,
        row => row.Nodf
    );

    /// <summary>The predictors of the table `correlations`.</summary>
    public static readonly PredictorGroup[] Correlated =
    [
        Of(
            "structure",
            "size, connectance and nestedness",
            row => row.Species,
            row => row.Connectance,
            row => row.Nodf
        ),
        Of("degrees", "the degrees", row => row.MeanDegree, row => row.LargestDegree, row => row.DegreeSpread),
        Of(
            "strength",
            "the Jacobian's statistics",
            row => row.JacobianConnectance,
            row => row.JacobianMean,
            row => row.JacobianMagnitude
        ),
        Of(
            "criteria",
            "the three criteria over all cells",
            row => row.May,
            row => row.ForPredation,
            row => row.ForMutualism
        ),
        Of(
            "criteria_coexisting",
            "the three criteria over coexisting cells",
            row => row.MayCoexisting,
            row => row.ForPredationCoexisting,
            row => row.ForMutualismCoexisting
        ),
    ];

    /// <summary>The feasible area against each predictor.</summary>
    public Figure AreaAgainst(IGrouping<string, AreaRow>[] models) =>
        Against(models, Area, "area", "The feasible area");

    /// <summary>A row of panels for each predictor, with one for each kind of competition.</summary>
    public Figure Against(
        IGrouping<string, AreaRow>[] models,
        NumericColumn<AreaRow> response,
        string name,
        string words
    )
    {
        Panel Scatter(NumericColumn<AreaRow> predictor, IGrouping<string, AreaRow> model) =>
            Charts.Scatter(
                predictor.Meaning,
                response.Meaning,
                model.Select(row => new NamedPoint(row.Network, predictor.Of(row), response.Of(row))),
                model.Key
            );
        Panel[] Panels() => [.. from predictor in Columns from model in models select Scatter(predictor, model)];
        return new($"{name}_against_{Name}", $"{words} against {Description}.", Panels, Width: 360, Height: 280);
    }

    private static PredictorGroup Of(
        string name,
        string description,
        params System.Linq.Expressions.Expression<Func<AreaRow, double?>>[] properties
    ) => new(name, description, Array.ConvertAll(properties, AreaRow.Table.Column));
}
