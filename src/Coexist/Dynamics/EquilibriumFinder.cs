using System.Runtime.CompilerServices;
using Coexist.Numerics;
using static Coexist.Numerics.LaneMath;

namespace Coexist.Dynamics;

/// <summary>
/// Finishes trajectories: solves x ≥ 0, g ≤ 0, x·g = 0 from where each one stands, and accepts the solution only if the
/// trajectory is near it and approaching it, and it is stable. A species that is still declining so ends at exactly 0.
/// </summary>
internal sealed unsafe class EquilibriumFinder<T>
    where T : unmanaged, ILanes<T>
{
    private const double Accuracy = 1e-11;
    private const double Near = 0.05;

    private readonly GrowthLaw law;
    private readonly Integrator<T> lanes;
    private readonly StabilityCertificate<T>? certificate;
    private readonly int n;
    private readonly T* guess;
    private readonly T* growth;
    private readonly T* before;
    private readonly T* moved;
    private readonly T* verdict;

    public EquilibriumFinder(GrowthLaw law, Integrator<T> lanes, bool checkStability, Arena arena)
    {
        this.law = law;
        this.lanes = lanes;
        n = law.Size;
        certificate = checkStability ? new(law, arena) : null;
        guess = arena.Take<T>((4 * n) + 3);
        growth = guess + n;
        before = guess + (2 * n);
        moved = guess + (3 * n);
        verdict = guess + (4 * n);
    }

    /// <summary>
    /// Decides those of the loaded courses that can be decided. The search starts from <paramref name="start"/> if
    /// given.
    /// </summary>
    public void Finish(ReadOnlySpan<Course> courses, int iterations, double[]? start, CancellationToken cancellation)
    {
        for (int i = 0; i < n; i++)
            guess[i] = start is null ? lanes.X[i] : T.Max(start[i], Floor(i));
        Judge(Solve(iterations));
        if (!T.Any(verdict[0] > 0))
            return;
        verdict[2] = certificate?.Holds(lanes.Parameters, guess, moved, lanes.Work) ?? 1;
        for (int lane = 0; lane < courses.Length; lane++)
        {
            Course course = courses[lane];
            if (course.Outcome != Outcome.Undecided || Lane(verdict, lane) == 0)
                continue;
            double[] equilibrium = new double[n];
            for (int i = 0; i < n; i++)
                equilibrium[i] = Lane(moved + i, lane) * Lane(guess + i, lane);
            if (
                Lane(verdict + 2, lane) != 0
                || !(
                    law.Margin(course.Parameters, equilibrium, cancellation)
                    < 1e-13 * law.RateScale(course.Parameters, equilibrium)
                )
            )
            {
                course.Reach(equilibrium);
            }
            else if (Lane(verdict + 1, lane) != 0)
                course.Nudge();
        }
    }

    // Lost species keep their ratios, on which weighted competition depends.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Floor(int species) => lanes.X[species] * 1e-30;

    // Projected secant steps of one scalar each (Barzilai and Borwein 1988): Newton's speed on these spectra, at the
    // cost of g alone. Returns the rate scale where it has converged, and 0 elsewhere.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T Solve(int iterations)
    {
        double[] limitation = law.SelfLimitation;
        double[] counts = law.Counts;
        T scale = 1e-100;
        T length = 0.05;
        T converged = 0;
        for (int i = 0; i < n; i++)
        {
            scale = T.Max(scale, T.Max(T.Abs(lanes.Parameters[i]), lanes.X[i] * limitation[i]));
            moved[i] = before[i] = 0;
        }
        for (int iteration = 0; iteration < iterations; iteration++)
        {
            law.Growth(lanes.Parameters, guess, growth, lanes.Work);
            T residual = 0;
            T along = 0;
            T across = 0;
            for (int i = 0; i < n; i++)
            {
                T g = growth[i] = T.Select(lanes.Alive(i), growth[i], -scale);
                T change = (before[i] - g) & (T.Abs(moved[i]) > 0);
                T weighted = change * counts[i];
                residual += T.Abs(T.Max(g, guess[i] * -limitation[i]));
                along = T.Fma(moved[i], weighted, along);
                across = T.Fma(change, weighted, across);
            }
            converged = residual < scale * (Accuracy * n);
            if (!T.Any(T.Select(converged, 0, residual < scale * 1e3)))
                break;
            length = T.Select(along > 0, T.Min(along / across, 1e3), T.Min(length * 2, 0.5));
            for (int i = 0; i < n; i++)
            {
                T next = T.Select(
                    residual < scale * 1e3,
                    T.Select(converged, guess[i], T.Max(T.Fma(growth[i], length / limitation[i], guess[i]), Floor(i))),
                    guess[i]
                );
                moved[i] = (next - guess[i]) * limitation[i];
                guess[i] = next;
                before[i] = growth[i];
            }
        }
        return scale & converged;
    }

    // Leaves 1 or 0 in: verdict[0] for a solution that is near and being approached, verdict[1] for one already
    // reached, moved[i] for a survivor.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Judge(T scale)
    {
        double[] limitation = law.SelfLimitation;
        double[] counts = law.Counts;
        T distance = 0;
        T size = scale * scale * 1e-4;
        T approach = 0;
        for (int i = 0; i < n; i++)
        {
            T target = guess[i] * limitation[i];
            T gap = (lanes.X[i] * limitation[i]) - target;
            distance = T.Fma(gap * counts[i], gap, distance);
            size = T.Fma(target * counts[i], target, size);

            // The rate of change of Volterra's function Σ (x − x* − x* ln(x/x*)).
            approach = T.Fma(gap * counts[i], lanes.Growth[i] & lanes.Alive(i), approach);
            moved[i] = (target > scale * (100 * Accuracy)) & (scale > 0) & 1;
        }
        T reached = distance < size * 1e-5;
        verdict[0] = (scale > 0) & (reached | ((distance < size * (Near * Near)) & (approach < 0))) & 1;
        verdict[1] = reached & 1;
        for (int i = 0; i < n; i++)
            moved[i] *= verdict[0];
    }
}
