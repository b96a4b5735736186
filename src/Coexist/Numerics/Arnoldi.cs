using System.Numerics;

namespace Coexist.Numerics;

/// <summary>
/// The eigenvalue of least real part, for a matrix that is known only by its products (Golub and Van Loan 2013,
/// §10.5). The basis grows without restarts, so a matrix that is a multiple of I plus rank r takes r + 1 steps at most.
/// </summary>
internal sealed class Arnoldi
{
    // The residual that is accepted, as a share of the longest product.
    private const double Accuracy = 1e-13;
    private const int FirstCheck = 24;
    private const double CheckGrowth = 1.4;
    private const int MostStepsUnshifted = 120;

    // An eigenvalue left of the shift shows as one of the wrong sign, with at least this share of the largest.
    private const double WrongSide = 0.01;

    private readonly Func<double[], double[]> multiply;
    private readonly KrylovBasis basis;

    // The estimates at the last check, and the residual of the leftmost.
    private Complex[] estimates = [];
    private double residual;

    private Arnoldi(Func<double[], double[]> multiply, int size)
    {
        this.multiply = multiply;
        basis = new(KrylovBasis.RandomStart(size));
    }

    /// <summary>Makes the product with (σI − M)⁻¹, for a shift σ; null where it cannot.</summary>
    public delegate Func<double[], double[]>? Resolvent(double shift);

    private Complex Best => estimates.MinBy(value => value.Real);

    /// <summary>
    /// Where eigenvalues crowd at the left end, the iteration goes over to (σI − M)⁻¹ with σ just left of them, whose
    /// eigenvalues 1/(σ − λ) lie far apart.
    /// </summary>
    public static Complex Leftmost(
        Func<double[], double[]> multiply,
        Resolvent resolvent,
        int size,
        CancellationToken cancellation
    )
    {
        var direct = new Arnoldi(multiply, size);
        if (direct.Converges(MostStepsUnshifted, cancellation))
            return direct.Best;

        double shift = direct.Best.Real - direct.residual;
        if (direct.Best.Imaginary == 0 && resolvent(shift) is { } solve)
        {
            var inverted = new Arnoldi(solve, size);
            inverted.Converges(size, cancellation);
            if (inverted.estimates.All(value => value.Real < -WrongSide * inverted.Best.Real))
                return shift - (1 / inverted.Best);
        }
        direct.Converges(size, cancellation);
        return direct.Best;
    }

    /// <summary>The same for a dense matrix.</summary>
    public static Complex Leftmost(Matrix matrix, CancellationToken cancellation)
    {
        Func<double[], double[]>? Inverse(double shift)
        {
            Matrix shifted = Matrix.Of(matrix.Rows, matrix.Rows, (i, j) => (i == j ? shift : 0) - matrix[i, j]);
            return Lu.Factor(shifted) is { } factors ? x => factors.Solve(x) : null;
        }
        return Leftmost(x => matrix.Times(x), Inverse, matrix.Rows, cancellation);
    }

    // Goes on until the leftmost estimate has converged, or to the first check past so many steps.
    private bool Converges(int mostSteps, CancellationToken cancellation)
    {
        while (basis.Steps < mostSteps)
        {
            int nextCheck = Math.Max(FirstCheck, (int)(CheckGrowth * basis.Steps));
            while (basis.Steps < nextCheck && !basis.IsExhausted)
            {
                cancellation.ThrowIfCancellationRequested();
                basis.Extend(multiply(basis.Last));
            }
            estimates = basis.Estimates(cancellation);
            residual = basis.Residual(Best, Accuracy * basis.Scale);
            if (residual <= Accuracy * basis.Scale)
                return true;
        }
        return false;
    }
}
