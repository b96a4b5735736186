using Coexist.Results.Figures;
using Coexist.Results.Model;

namespace Coexist.Studies.Wang2023;

/// <summary>Predictors of the feasible area that share a figure.</summary>
internal sealed record PredictorGroup(string Name, string Description, NumericColumn<AreaRow>[] Columns)
{
    public static readonly PredictorGroup[] All =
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

    /// <summary>A row of panels for each predictor, with one for each kind of competition.</summary>
    public Figure Against(IGrouping<string, AreaRow>[] models)
    {
        static Panel Scatter(NumericColumn<AreaRow> predictor, IGrouping<string, AreaRow> model) =>
            Charts.Scatter(
                predictor.Meaning,
                "Feasible area",
                model.Select(row => (predictor.Of(row), row.FeasibleArea)),
                model.Key
            );
        Panel[] Panels() => [.. from predictor in Columns from model in models select Scatter(predictor, model)];
        return new(
            $"area_against_{Name}",
            $"The feasible area against {Description}.",
            Panels,
            Width: 360,
            Height: 280
        );
    }

    private static PredictorGroup Of(
        string name,
        string description,
        params System.Linq.Expressions.Expression<Func<AreaRow, double?>>[] properties
    ) => new(name, description, Array.ConvertAll(properties, AreaRow.Table.Column));
}
