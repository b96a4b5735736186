using Coexist.Numerics;

namespace Coexist.Communities;

/// <summary>
/// Looks for a positive diagonal D that makes DB + BᵀD positive definite. Success is always confirmed by a Cholesky
/// factorisation.
/// </summary>
internal static class DiagonalCertificate
{
    private const int MostSpeciesForSearch = 400;

    public static bool Holds(Matrix b, double[] d) => Cholesky.Factor(Symmetrised(b, d, 0), 1e-11) is not null;

    public static bool CanBeFound(Matrix b, CancellationToken cancellation)
    {
        int n = b.Rows;
        if (Enumerable.Range(0, n).Any(i => b[i, i] <= 0))
            return false;

        // Diagonal stability survives scaling rows and columns, so first make the diagonal 1 and the matrix as
        // symmetric as scaling can.
        Matrix scaled = Matrix.Of(n, n, (i, j) => b[i, j] / b[i, i]);
        for (int sweep = 0; sweep < 8; sweep++)
        {
            for (int i = 0; i < n; i++)
            {
                double row = Vectors.Dot(scaled.Row(i), scaled.Row(i)) - 1;
                double column = -1;
                for (int j = 0; j < n; j++)
                    column += scaled[j, i] * scaled[j, i];
                double factor = Math.Pow((Math.Max(column, 0) + 1e-6) / (Math.Max(row, 0) + 1e-6), 0.25);
                for (int j = 0; j < n; j++)
                {
                    if (j != i)
                        (scaled[i, j], scaled[j, i]) = (scaled[i, j] * factor, scaled[j, i] / factor);
                }
            }
        }
        return Holds(scaled, Vectors.Filled(n, 1)) || (n <= MostSpeciesForSearch && Search(scaled, cancellation));
    }

    // The method of centres (Boyd and El Ghaoui 1993): Newton steps on −ln det(DB + BᵀD + sI) − Σ ln dᵢ at a fixed Σ
    // dᵢ, lowering the shift s towards the least that the current D allows, until none is needed.
    private static bool Search(Matrix b, CancellationToken cancellation)
    {
        int n = b.Rows;
        double[] d = Vectors.Filled(n, 1);
        double[] ones = Vectors.Filled(n, 1);
        double Needed() => -Eigenvalues.Of(Symmetrised(b, d, 0), cancellation).Min(value => value.Real);
        double shift = (1.5 * Math.Abs(Needed())) + 1e-3;
        for (int iteration = 0; iteration < 60; iteration++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Lu.Factor(Symmetrised(b, d, shift))?.Inverse() is not { } s)
                return false;
            Matrix bs = b.Times(s);
            Matrix bsb = bs.TimesTranspose(b);
            Matrix hessian = Matrix.Of(n, n, (i, j) =>
                (2 * ((bs[i, j] * bs[j, i]) + (bsb[i, j] * s[i, j]))) + (i == j ? 1 / (d[i] * d[i]) : 0)
            );
            if (Cholesky.Factor(hessian) is not { } factor)
                return false;
            double[] descent = [.. d.Select((value, i) => (2 * bs[i, i]) + (1 / value))];
            double[] step = factor.Solve(descent);
            double[] drift = factor.Solve(ones);
            Vectors.AddScaled(step, -step.Sum() / drift.Sum(), drift);
            double decrement = Math.Sqrt(Math.Max(0, Vectors.Dot(step, descent)));
            Vectors.AddScaled(d, 1 / (1 + decrement), step);
            if (d.Min() > 0 && Holds(b, d))
                return true;
            if (decrement > 1)
                continue;

            // At the centre, the best D needs at least s − 2n/tr(S): if that is positive, no certificate exists.
            if (decrement < 0.25 && shift > 4.0 * n / Enumerable.Range(0, n).Sum(i => s[i, i]))
                return false;
            shift -= 0.8 * (shift - Needed());
        }
        return false;
    }

    private static Matrix Symmetrised(Matrix b, double[] d, double shift) =>
        Matrix.Of(b.Rows, b.Rows, (i, j) => (d[i] * b[i, j]) + (d[j] * b[j, i]) + (i == j ? shift : 0));
}
