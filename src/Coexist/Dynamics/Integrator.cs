using System.Runtime.CompilerServices;
using Coexist.Numerics;
using static Coexist.Numerics.LaneMath;

namespace Coexist.Dynamics;

/// <summary>
/// Adaptive third-order steps (Bogacki and Shampine 1989) on the logarithms of the abundances, which so stay positive.
/// Each lane has its own case, time and step size.
/// </summary>
internal sealed unsafe class Integrator<T>
    where T : unmanaged, ILanes<T>
{
    private const double MostGrowth = 4;

    private readonly GrowthLaw law;
    private readonly int n;
    private readonly T* logs;
    private readonly T* trial;
    private readonly T* second;
    private readonly T* third;
    private readonly T* fourth;
    private readonly T* trialX;
    private readonly T* scalars;

    public Integrator(GrowthLaw law, Arena arena)
    {
        this.law = law;
        n = law.Size;
        Parameters = arena.Take<T>(law.ParameterCount);
        Work = arena.Take<T>(law.WorkSize);
        X = arena.Take<T>((8 * n) + 5);
        Growth = X + n;
        logs = X + (2 * n);
        trial = X + (3 * n);
        second = X + (4 * n);
        third = X + (5 * n);
        fourth = X + (6 * n);
        trialX = X + (7 * n);
        scalars = X + (8 * n);
    }

    public T* Parameters { get; }

    public T* Work { get; }

    public T* X { get; }

    public T* Growth { get; }

    private T* Time => scalars;

    private T* Step => scalars + 1;

    private T* Threshold => scalars + 2;

    private T* Ceiling => scalars + 3;

    private T* Escaped => scalars + 4;

    /// <summary>Fills the lanes; spare ones repeat the last course.</summary>
    public void Load(ReadOnlySpan<Course> courses)
    {
        for (int lane = 0; lane < T.Count; lane++)
        {
            Course course = courses[Math.Min(lane, courses.Length - 1)];
            for (int i = 0; i < course.Parameters.Length; i++)
                Lane(Parameters + i, lane) = course.Parameters[i];
            for (int i = 0; i < n; i++)
                Lane(logs + i, lane) = course.Logs[i];
            Lane(Time, lane) = course.Time;
            Lane(Step, lane) = course.Step;
            Lane(Threshold, lane) = course.LogThreshold;
            Lane(Ceiling, lane) = course.Ceiling;
            Lane(Escaped, lane) = 0;
        }
        for (int i = 0; i < n; i++)
            X[i] = Exp(logs[i]);
        law.Growth(Parameters, X, Growth, Work);
    }

    public void Store(ReadOnlySpan<Course> courses)
    {
        for (int lane = 0; lane < courses.Length; lane++)
        {
            Course course = courses[lane];
            for (int i = 0; i < n; i++)
                course.Logs[i] = Lane(logs + i, lane);
            course.Time = Lane(Time, lane);
            course.Step = Lane(Step, lane);
            if (Lane(Escaped, lane) != 0)
                course.Outcome = Outcome.Unbounded;
        }
    }

    /// <summary>The lanes in which a species is not extinct.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Alive(int species) => logs[species] > Course.Dead;

    /// <summary>Tries this many steps, or fewer if every lane has reached the time or escaped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance(int steps, double tolerance, double until)
    {
        for (; steps > 0; steps--)
        {
            T going = (*Time < until) & T.Equal(*Escaped, 0);
            if (!T.Any(going))
                return;

            T left = until - *Time;
            T h = T.Min(*Step, left) & going;
            TryStep(h);
            T error = ErrorOfTrial(h, tolerance);
            T accepted = (error < 1) & going;
            Keep(accepted);
            *Time = T.Select(accepted, T.Select(h < left, *Time + h, until), *Time);

            // A step that was only cut short to land on the time says nothing against a longer one.
            T factor = StepControl.Safety * Exp(Log(error) * (-1 / 3.0));
            T proposed = T.Min(
                h * T.Max(StepControl.MostShrinking, T.Min(MostGrowth, factor)),
                StepControl.LongestStep
            );
            T next = T.Select(accepted & (h < *Step), T.Max(*Step, proposed), proposed);
            *Step = T.Select(going, next, *Step);
        }
    }

    // The method's four slopes, of which the first is the last step's fourth.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryStep(T h)
    {
        T* first = Growth;
        for (int i = 0; i < n; i++)
            trialX[i] = Abundance(T.Fma(h * 0.5, first[i] & Alive(i), logs[i]));
        law.Growth(Parameters, trialX, second, Work);

        for (int i = 0; i < n; i++)
            trialX[i] = Abundance(T.Fma(h * 0.75, second[i] & Alive(i), logs[i]));
        law.Growth(Parameters, trialX, third, Work);

        for (int i = 0; i < n; i++)
        {
            T slope = T.Fma(first[i], 2 / 9.0, T.Fma(second[i], 1 / 3.0, third[i] * (4 / 9.0)));
            T next = T.Fma(h, slope & Alive(i), logs[i]);
            next = T.Select(next > *Threshold, next, Course.Dead);
            trial[i] = next;
            trialX[i] = Abundance(next);
        }
        law.Growth(Parameters, trialX, fourth, Work);
    }

    // The largest difference from the embedded second-order step, over the tolerance.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T ErrorOfTrial(T h, double tolerance)
    {
        const double LeastError = 1e-3;
        const double Overflow = 1e100;

        // That difference is blind at one step size; this share of the second-order term covers it.
        double guard = 0.1 * Math.Cbrt(tolerance);
        T* first = Growth;
        T worst = 0;
        T total = 0;
        for (int i = 0; i < n; i++)
        {
            T late = T.Fma(third[i], 1 / 9.0, fourth[i] * -0.125);
            T gap = T.Abs(T.Fma(first[i], -5 / 72.0, T.Fma(second[i], 1 / 12.0, late))) & Alive(i);
            gap = T.Max(gap, (T.Abs(fourth[i] - first[i]) * guard) & Alive(i));
            worst = T.Max(worst, gap);
            total += gap;
        }
        return T.Select(total < Overflow, T.Max(worst * h / tolerance, LeastError), StepControl.FailedError);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Keep(T accepted)
    {
        double[] limitation = law.SelfLimitation;
        T* first = Growth;
        T* x = X;
        T largest = 0;
        for (int i = 0; i < n; i++)
        {
            T abundance = T.Select(accepted, trialX[i], x[i]);
            x[i] = abundance;
            logs[i] = T.Select(accepted, trial[i], logs[i]);
            first[i] = T.Select(accepted, fourth[i], first[i]);
            largest = T.Max(largest, abundance * limitation[i]);
        }
        *Escaped |= (largest > *Ceiling) & 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Abundance(T log) => Exp(T.Min(T.Max(log, Course.Dead), Course.LargestLog));
}
