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
    /// <summary>Fits successes out of a common number of trials. Without a fit, the problem is named.</summary>
    public static (BinomialRegression? Fit, string? Problem) Fit(Matrix design, double[] successes, double trials)
    {
        int n = design.Rows;
        int p = design.Columns;
        double[] coefficients = new double[p];
        double[] fitted = new double[n];
        double deviance = Evaluate(design, coefficients, successes, trials, fitted);
        for (int iteration = 0; iteration < 60; iteration++)
        {
            var information = new Matrix(p, p);
            double[] score = new double[p];
            for (int i = 0; i < n; i++)
            {
                Span<double> x = design.Row(i);
                double weight = trials * fitted[i] * (1 - fitted[i]);
                Vectors.AddScaled(score, successes[i] - (trials * fitted[i]), x);
                for (int j = 0; j < p; j++)
                    Vectors.AddScaled(information.Row(j), weight * x[j], x);
            }
            if (Cholesky.Factor(information, 1e-12) is not { } factor)
            {
                if (iteration == 0)
                    return (null, "the design is singular: a predictor is constant, or follows from the others");
                break;
            }
            double[] step = factor.Solve(score);
            if (design.Times(step).Max(Math.Abs) < 1e-9)
            {
                Matrix unit = Matrix.Identity(p);
                double[] errors = [.. Enumerable.Range(0, p).Select(j => Math.Sqrt(factor.Solve(unit.Row(j))[j]))];
                return (
                    new(
                        coefficients,
                        errors,
                        deviance,
                        Sample.Determination([.. successes.Select(s => s / trials)], fitted)
                    ),
                    null
                );
            }
            double before = deviance;
            double length = 1;
            Vectors.AddScaled(coefficients, length, step);
            while (
                (deviance = Evaluate(design, coefficients, successes, trials, fitted)) > before + (1e-9 * (1 + before))
                && length > 1e-6
            )
            {
                Vectors.AddScaled(coefficients, -(length /= 2), step);
            }
        }
        return (
            null,
            "the outcomes are separated: a predictor divides survival from loss perfectly, or no species was ever lost"
        );
    }

    public static double Logistic(double x) => 1 / (1 + Math.Exp(-x));

    /// <summary>ln(1 + eˣ) without overflow.</summary>
    public static double Softplus(double x) => Math.Max(x, 0) + Math.Log(1 + Math.Exp(-Math.Abs(x)));

    private static double Evaluate(
        Matrix design,
        double[] coefficients,
        double[] successes,
        double trials,
        double[] fitted
    )
    {
        static double Term(double count, double trials, double minusLog) =>
            count > 0 ? count * (Math.Log(count / trials) + minusLog) : 0;
        double deviance = 0;
        for (int i = 0; i < fitted.Length; i++)
        {
            double logit = Vectors.Dot(design.Row(i), coefficients);
            double lost = Softplus(logit);
            fitted[i] = Logistic(logit);
            deviance += 2 * (Term(successes[i], trials, lost - logit) + Term(trials - successes[i], trials, lost));
        }
        return deviance;
    }
}
