using Coexist.Numerics;

namespace Coexist.Communities;

/// <summary>
/// Prepares P(Ar > 0) for standard normal r for sampling (Botev 2017): the conditions in the order that bounds them
/// best, as (I + N)z > 0 for independent normal z, and the shifts μ that minimise the worst-case weight.
/// </summary>
internal sealed class TiltedOrthant
{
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
                if (mean[i] / length[i] < (mean[next] / length[next]) - 1e-9)
                    next = i;
            }
            Basis.SwapRows(k, next);
            Lower.SwapRows(k, next);
            (length[k], length[next], mean[k], mean[next]) = (length[next], length[k], mean[next], mean[k]);
            Vectors.Scale(Basis.Row(k), 1 / length[k]);
            Vectors.Scale(Lower.Row(k), 1 / length[k]);
            double truncatedMean = NormalTails.Hazard(thresholds[k] = -mean[k] / length[k]);
            for (int i = k + 1; i < n; i++)
            {
                double share = Lower[i, k] = Vectors.Dot(Basis.Row(i), Basis.Row(k));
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
                coupling[j, i] = coupling[i, j] += Lower[i, j];
        }
        double[] Residual(double[] t) =>
            [.. coupling.Times(Array.ConvertAll(t, NormalTails.Hazard)).Select((value, i) => value + t[i])];

        double[] t = [.. start.Select(value => Math.Min(value, 0))];
        double[] residual = Residual(t);
        for (int iteration = 0; iteration < 200 && Vectors.Norm(residual) > 1e-6; iteration++)
        {
            cancellation.ThrowIfCancellationRequested();
            coupling.Data.CopyTo(jacobian.Data, 0);
            for (int i = 0; i < n; i++)
            {
                double hazard = NormalTails.Hazard(t[i]);
                jacobian[i, i] += 1 / Math.Clamp(t[i] > 1e4 ? 1 : hazard * (hazard - t[i]), 1e-200, 1);
            }
            if (Cholesky.Factor(jacobian) is not { } factor)
                break;
            double[] step = coupling.Times(factor.Solve(residual));
            double[] trial = t;
            double[] left = residual;
            Vectors.AddScaled(step, -1, residual);
            for (double length = 1; length > 1e-9 && !(Vectors.Norm(left) < Vectors.Norm(residual)); length /= 2)
            {
                Vectors.AddScaled(trial = [.. t], length, step);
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
