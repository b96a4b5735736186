using Coexist.Numerics;

namespace Coexist.Communities;

/// <summary>
/// Prepares P(Ar > 0) for standard normal r for sampling (Botev 2017): the conditions in the order that bounds them
/// best, as (I + N)z > 0 for independent normal z, and the shifts μ that minimise the worst-case weight.
/// </summary>
internal sealed class TiltedOrthant
{
    private const double Tie = 1e-9;
    private const int MostNewtonSteps = 200;
    private const double Accuracy = 1e-6;
    private const double ShortestStep = 1e-9;

    // The hazard's slope lies between 0 and 1. Beyond the far tail it is 1, and its formula cancels.
    private const double FarTail = 1e4;
    private const double LeastSlope = 1e-200;

    public TiltedOrthant(Matrix conditions, CancellationToken cancellation)
    {
        int n = conditions.Rows;
        Basis = conditions.Copy();
        Lower = new(n, n);
        double[] thresholds = Triangulate(cancellation);
        Shifts = Tilt(thresholds, cancellation);
    }

    /// <summary>N: strictly lower triangular.</summary>
    public Matrix Lower { get; }

    /// <summary>Orthonormal rows Q, with z = Qr.</summary>
    public Matrix Basis { get; }

    public double[] Shifts { get; }

    // Gram–Schmidt on the conditions gives the Cholesky factor of their covariance without squaring its condition
    // number. Each step takes the condition least likely to hold, given the truncated means so far.
    private double[] Triangulate(CancellationToken cancellation)
    {
        int n = Lower.Rows;
        double[] length = new double[n];
        double[] mean = new double[n];
        double[] thresholds = new double[n];
        for (int i = 0; i < n; i++)
            length[i] = Math.Sign(Vectors.Normalise(Basis.Row(i)));
        for (int k = 0; k < n; k++)
        {
            cancellation.ThrowIfCancellationRequested();
            int next = k;
            for (int i = k + 1; i < n; i++)
            {
                if (mean[i] / length[i] < (mean[next] / length[next]) - Tie)
                    next = i;
            }
            Basis.SwapRows(k, next);
            Lower.SwapRows(k, next);
            (length[k], length[next]) = (length[next], length[k]);
            (mean[k], mean[next]) = (mean[next], mean[k]);
            Vectors.Scale(Basis.Row(k), 1 / length[k]);
            Vectors.Scale(Lower.Row(k), 1 / length[k]);
            thresholds[k] = -mean[k] / length[k];
            double truncatedMean = NormalTails.Hazard(thresholds[k]);
            for (int i = k + 1; i < n; i++)
            {
                double share = Vectors.Dot(Basis.Row(i), Basis.Row(k));
                Lower[i, k] = share;
                Vectors.AddScaled(Basis.Row(i), -share, Basis.Row(k));
                length[i] = Vectors.Norm(Basis.Row(i));
                mean[i] += share * truncatedMean;
            }
        }
        return thresholds;
    }

    // With p = hazard(t) and K = (I + N)(I + N)ᵀ, the saddle point's equations reduce to t + (K − I)p = 0 and μ = Nᵀp.
    // Their Jacobian in p is symmetric and positive definite. Any μ leaves the estimate unbiased.
    private double[] Tilt(double[] start, CancellationToken cancellation)
    {
        int n = Lower.Rows;
        Matrix coupling = Lower.TimesTranspose(Lower);
        Matrix jacobian = new(n, n);
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < i; j++)
            {
                coupling[i, j] += Lower[i, j];
                coupling[j, i] = coupling[i, j];
            }
        }
        double[] Residual(double[] t) =>
            [.. coupling.Times(Array.ConvertAll(t, NormalTails.Hazard)).Select((value, i) => value + t[i])];

        double[] t = [.. start.Select(value => Math.Min(value, 0))];
        double[] residual = Residual(t);
        for (int iteration = 0; iteration < MostNewtonSteps && Vectors.Norm(residual) > Accuracy; iteration++)
        {
            cancellation.ThrowIfCancellationRequested();
            coupling.Data.CopyTo(jacobian.Data, 0);
            for (int i = 0; i < n; i++)
            {
                double hazard = NormalTails.Hazard(t[i]);
                double slope = t[i] > FarTail ? 1 : hazard * (hazard - t[i]);
                jacobian[i, i] += 1 / Math.Clamp(slope, LeastSlope, 1);
            }
            if (Cholesky.Factor(jacobian) is not { } factor)
                break;
            double[] step = coupling.Times(factor.Solve(residual));
            double[] trial = t;
            double[] left = residual;
            Vectors.AddScaled(step, -1, residual);
            for (
                double length = 1;
                length > ShortestStep && !(Vectors.Norm(left) < Vectors.Norm(residual));
                length /= 2
            )
            {
                trial = [.. t];
                Vectors.AddScaled(trial, length, step);
                left = Residual(trial);
            }
            if (!(Vectors.Norm(left) < Vectors.Norm(residual)))
                break;
            t = trial;
            residual = left;
        }
        return Lower.TransposeTimes(Array.ConvertAll(t, NormalTails.Hazard));
    }
}
