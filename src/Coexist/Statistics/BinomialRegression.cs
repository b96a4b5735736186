using Coexist.Numerics;

namespace Coexist.Statistics;

/// <summary>
/// A binomial regression with the logit link, by Newton's method (McCullagh and Nelder 1989, chapter 4).
/// </summary>
internal sealed record BinomialRegression(
    double[] Coefficients,
    double[] StandardErrors,
    double Deviance,
    double? RSquared
)
{
    private const int MostIterations = 60;
    private const double LeastPivot = 1e-12;
    private const double Accuracy = 1e-9;
    private const double ShortestStep = 1e-6;
    private const string Singular = "the design is singular: a predictor is constant, or follows from the others";
    private const string Separated =
        "the outcomes are separated: a predictor divides survival from loss perfectly, or no species was ever lost";

    /// <summary>Fits successes out of a common number of trials. Without a fit, the problem is named.</summary>
    public static (BinomialRegression? Fit, string? Problem) Fit(Matrix design, double[] successes, double trials)
    {
        double[] coefficients = new double[design.Columns];
        double[] fitted = new double[design.Rows];
        double deviance = Evaluate(design, coefficients, successes, trials, fitted);
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            var (score, information) = Derivatives(design, successes, trials, fitted);
            if (Cholesky.Factor(information, LeastPivot) is not { } factor)
                return (null, iteration == 0 ? Singular : Separated);

            double[] step = factor.Solve(score);
            if (design.Times(step).Max(Math.Abs) < Accuracy)
            {
                double? rSquared = Sample.Determination([.. successes.Select(count => count / trials)], fitted);
                return (new(coefficients, ErrorsFrom(factor, design.Columns), deviance, rSquared), null);
            }

            // A step that raises the deviance is halved until it does not.
            double allowed = deviance + (Accuracy * (1 + deviance));
            double length = 1;
            Vectors.AddScaled(coefficients, length, step);
            deviance = Evaluate(design, coefficients, successes, trials, fitted);
            while (deviance > allowed && length > ShortestStep)
            {
                length /= 2;
                Vectors.AddScaled(coefficients, -length, step);
                deviance = Evaluate(design, coefficients, successes, trials, fitted);
            }
        }
        return (null, Separated);
    }

    public static double Logistic(double x) => 1 / (1 + Math.Exp(-x));

    // ln(1 + eˣ) without overflow.
    private static double Softplus(double x) => Math.Max(x, 0) + Math.Log(1 + Math.Exp(-Math.Abs(x)));

    private static (double[] Score, Matrix Information) Derivatives(
        Matrix design,
        double[] successes,
        double trials,
        double[] fitted
    )
    {
        double[] score = new double[design.Columns];
        var information = new Matrix(design.Columns, design.Columns);
        for (int i = 0; i < design.Rows; i++)
        {
            Span<double> x = design.Row(i);
            double variance = trials * fitted[i] * (1 - fitted[i]);
            Vectors.AddScaled(score, successes[i] - (trials * fitted[i]), x);
            for (int j = 0; j < design.Columns; j++)
                Vectors.AddScaled(information.Row(j), variance * x[j], x);
        }
        return (score, information);
    }

    // The roots of the inverse information's diagonal.
    private static double[] ErrorsFrom(Cholesky information, int terms)
    {
        Matrix unit = Matrix.Identity(terms);
        return [.. Enumerable.Range(0, terms).Select(j => Math.Sqrt(information.Solve(unit.Row(j))[j]))];
    }

    // Fills in the fitted chances, and returns the deviance.
    private static double Evaluate(
        Matrix design,
        double[] coefficients,
        double[] successes,
        double trials,
        double[] fitted
    )
    {
        double Term(double count, double minusLogChance) =>
            count > 0 ? count * (Math.Log(count / trials) + minusLogChance) : 0;
        double deviance = 0;
        for (int i = 0; i < fitted.Length; i++)
        {
            double logit = Vectors.Dot(design.Row(i), coefficients);
            double minusLogFailure = Softplus(logit);
            fitted[i] = Logistic(logit);
            deviance +=
                2 * (Term(successes[i], minusLogFailure - logit) + Term(trials - successes[i], minusLogFailure));
        }
        return deviance;
    }
}
