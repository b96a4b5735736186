using Coexist.Numerics;
using Coexist.Statistics;

namespace Coexist;

/// <summary>A binomial regression with the logit link and an intercept.</summary>
/// <param name="Terms">The terms' names, starting with "intercept".</param>
/// <param name="Coefficients">One estimate for each term; empty without a fit.</param>
/// <param name="Deviance">The residual deviance.</param>
/// <param name="RSquared">The share of the variance of the observed proportions that the fit explains.</param>
/// <param name="Problem">Why there is no fit: separation, or a singular design. Null if there is one.</param>
public sealed record LogisticFit(
    IReadOnlyList<string> Terms,
    IReadOnlyList<Estimate> Coefficients,
    double? Deviance,
    double? RSquared,
    string? Problem
)
{
    /// <summary>
    /// Fits successes out of a common number of trials to the first predictors of each row, as many as there are terms.
    /// </summary>
    internal static LogisticFit Of(string[] terms, double[][] predictors, double[] successes, double trials)
    {
        string[] allTerms = ["intercept", .. terms];
        if (predictors.Length <= terms.Length)
            return new(allTerms, [], null, null, "too few trials have a positive deviation in every guild");

        Matrix design = Matrix.Of(predictors.Length, allTerms.Length, (i, j) => j == 0 ? 1 : predictors[i][j - 1]);
        var (fit, problem) = BinomialRegression.Fit(design, successes, trials);
        if (fit is null)
            return new(allTerms, [], null, null, problem);

        Estimate[] estimates =
        [
            .. fit.Coefficients.Zip(fit.StandardErrors, (value, error) => new Estimate(value, error)),
        ];
        return new(allTerms, estimates, fit.Deviance, fit.RSquared, null);
    }

    /// <summary>The fitted chance for the terms after the intercept.</summary>
    internal double Chance(IEnumerable<double> predictors)
    {
        double logit = predictors.Zip(Coefficients.Skip(1), (predictor, slope) => predictor * slope.Value).Sum();
        return BinomialRegression.Logistic(Coefficients[0].Value + logit);
    }
}
