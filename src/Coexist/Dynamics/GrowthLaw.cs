using Coexist.Numerics;

namespace Coexist.Dynamics;

/// <summary>
/// The right-hand side of dx/dt = x ∘ g(x), for one case in each vector lane. A case's parameters start with the
/// intrinsic growth rates. An entry of x may stand for several twin species, which stay equally abundant.
/// </summary>
/// <param name="counts">The number of species behind each entry.</param>
/// <param name="selfLimitation">
/// Each entry's −∂gᵢ/∂xᵢ, or another positive scale, which turns abundances into rates.
/// </param>
/// <param name="parameterCount">The number of parameters of a case.</param>
internal abstract unsafe class GrowthLaw(double[] counts, double[] selfLimitation, int parameterCount)
{
    /// <summary>Keeps a scale of rates positive where all are zero.</summary>
    public const double LeastRate = 1e-100;

    // Times the starting rate scale.
    private const double UnboundedGrowth = 1e9;

    // Above this many survivors, an iteration for one eigenvalue costs much less than all of them.
    private const int MostForAllEigenvalues = 400;

    public int Size => counts.Length;

    public double[] Counts => counts;

    public double[] SelfLimitation => selfLimitation;

    public int ParameterCount => parameterCount;

    /// <summary>The vectors of working space that the kernels need.</summary>
    public int WorkSize => 3 * Size;

    /// <summary>Whether abundances provably stay finite.</summary>
    public virtual bool IsBounded => false;

    /// <summary>Whether each pair's effects have one sign, which keeps the eigenvalues near the real axis.</summary>
    protected virtual bool IsNearlySymmetric => false;

    /// <summary>The per-capita growth g.</summary>
    public abstract void Growth<T>(T* parameters, T* x, T* growth, T* work)
        where T : unmanaged, ILanes<T>;

    /// <summary>∂g/∂x among the kept entries, which are in rising order, by rows.</summary>
    public abstract void Sensitivity<T>(T* parameters, T* x, ReadOnlySpan<int> kept, T* matrix, T* work)
        where T : unmanaged, ILanes<T>;

    public double[] Growth(double[] parameters, double[] x)
    {
        double[] growth = new double[Size];
        fixed (
            double* p = parameters,
                at = x,
                g = growth,
                work = new double[WorkSize]
        )
        {
            Growth((Lanes1*)p, (Lanes1*)at, (Lanes1*)g, (Lanes1*)work);
        }
        return growth;
    }

    /// <summary>The intrinsic growth rates that make these abundances an equilibrium.</summary>
    /// <param name="constants">The parameters after the growth rates.</param>
    /// <param name="equilibrium">The abundances.</param>
    public double[] RatesHolding(double[] constants, double[] equilibrium) =>
        Array.ConvertAll(Growth([.. new double[Size], .. constants], equilibrium), growth => 0 - growth);

    /// <summary>The entries with a positive abundance.</summary>
    public static int[] Survivors(double[] x) => [.. Enumerable.Range(0, x.Length).Where(i => x[i] > 0)];

    /// <summary>∂g/∂x among the kept entries, in the storage if that is given.</summary>
    public Matrix Sensitivity(double[] parameters, double[] x, int[] kept, double[]? storage = null)
    {
        var matrix = new Matrix(kept.Length, kept.Length, storage);
        fixed (
            double* p = parameters,
                at = x,
                entries = matrix.Data,
                work = new double[WorkSize]
        )
        {
            Sensitivity((Lanes1*)p, (Lanes1*)at, kept, (Lanes1*)entries, (Lanes1*)work);
        }
        return matrix;
    }

    /// <summary>
    /// Minus the largest real part among the eigenvalues of the survivors' Jacobian at an equilibrium; null without
    /// survivors.
    /// </summary>
    public double? Margin(double[] parameters, double[] equilibrium, CancellationToken cancellation)
    {
        int[] alive = Survivors(equilibrium);
        if (alive.Length == 0)
            return null;
        Matrix minusJacobian = Sensitivity(parameters, equilibrium, alive);
        for (int a = 0; a < alive.Length; a++)
            Vectors.Scale(minusJacobian.Row(a), -equilibrium[alive[a]]);
        if (IsNearlySymmetric && alive.Length > MostForAllEigenvalues)
            return Arnoldi.Leftmost(minusJacobian, cancellation).Real;
        return Stability.Margin(minusJacobian, cancellation);
    }

    /// <summary>
    /// The growth of each species that an equilibrium lacks; 0 if that is rounding, and null for the others.
    /// </summary>
    public double?[] InvasionRates(double[] parameters, double[] equilibrium)
    {
        const double Rounding = 1e-9;

        // Weighted competition divides by partners' abundances, so the lost species keep a trace.
        double trace = Math.Exp(Course.Dead);
        double[] growth = Growth(parameters, Array.ConvertAll(equilibrium, x => Math.Max(x, trace)));
        double least = Rounding * RateScale(parameters, equilibrium);
        double? Rate(double abundance, double rate)
        {
            if (abundance > 0)
                return null;
            return Math.Abs(rate) < least ? 0 : rate;
        }
        return [.. equilibrium.Zip(growth, Rate)];
    }

    /// <summary>A typical size of the terms in g.</summary>
    public double RateScale(double[] parameters, double[] x)
    {
        double scale = LeastRate;
        for (int i = 0; i < Size; i++)
            scale = Math.Max(scale, Math.Max(Math.Abs(parameters[i]), x[i] * selfLimitation[i]));
        return scale;
    }

    /// <summary>Growth counts as unbounded once an abundance times its self-limitation exceeds this.</summary>
    public double Ceiling(double[] parameters, double[] start) =>
        IsBounded ? double.PositiveInfinity : UnboundedGrowth * RateScale(parameters, start);
}
