using System.Numerics;
using System.Runtime.CompilerServices;
using Coexist.Communities;
using Coexist.Numerics;

namespace Coexist.Flows;

/// <summary>
/// Community matrices whose flows F and efficiencies η are log-normal (Li and Harte 2024, Eq. 11). A draw's value is
/// its instability.
/// </summary>
internal unsafe class RandomFlows(Link[] flows, int rows, int species, InstabilityOptions options)
    : RandomSpectra(flows, NetworkKind.Antagonistic, rows, species)
{
    private readonly double[] centres = Array.ConvertAll(flows, link => link.Weight);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Shape<T>(T* strengths)
    {
        T flowSpread = options.FlowSpread * Math.Log(10);
        T efficiencySpread = options.EfficiencySpread;
        for (int k = 0, n = centres.Length; k < n; k++)
        {
            strengths[k] = LaneMath.Exp(strengths[k] * flowSpread) * centres[k];
            strengths[n + k] = LaneMath.Exp(strengths[n + k] * efficiencySpread) * strengths[k];
        }
    }

    /// <summary>The same flows with equal efficiencies. A draw's value is log₁₀ of the least eigenvalue of FᵀF.</summary>
    public sealed class LeastEigenvalue(Link[] flows, int rows, int species)
        : RandomFlows(flows, rows, species, new() { EfficiencySpread = 0 })
    {
        protected override bool SeeksLeading => false;

        protected override double ValueOf(ReadOnlySpan<Complex> values, double norm)
        {
            double least = double.MaxValue;
            foreach (Complex value in values)
                least = Math.Min(least, value.Real);
            return Math.Log10(Math.Max(least, Eigenvalues.Epsilon * norm));
        }
    }
}
