using Coexist.Numerics;

namespace Coexist.Dynamics;

/// <summary>
/// Follows one course with explicit steps, and with implicit ones (RODAS3; Sandu et al. 1997) for as long as
/// those are much longer, which is where the equations are stiff.
/// </summary>
internal sealed class Stepper(
    GrowthLaw law,
    Course course,
    double tolerance,
    Arena arena,
    CancellationToken cancellation
)
{
    // The explicit steps taken before an implicit one is tried.
    private const int Round = 200;

    private readonly Integrator<Lanes1> lane = new(law, arena);
    private readonly int cost = ImplicitCost(law);
    private double implicitStep;

    /// <summary>An implicit step costs about this many explicit ones.</summary>
    public static int ImplicitCost(GrowthLaw law) => 4 + (law.Size / 4);

    /// <summary>Advances to a time, and returns the effort left of that given, in explicit steps.</summary>
    public long Advance(double until, long effort)
    {
        while (course.Time < until && course.Outcome == Outcome.Undecided && effort > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            if (implicitStep >= cost * course.Step)
            {
                StepImplicitly(until);
                effort -= cost;
                continue;
            }

            lane.Load([course]);
            lane.Advance(Round, tolerance, until);
            lane.Store([course]);
            if (course.Time >= until)
                break;
            effort -= Round;
            implicitStep = 2 * cost * course.Step;
        }
        return effort;
    }

    private void StepImplicitly(double until)
    {
        const double MostGrowth = 5;
        double h = Math.Min(implicitStep, until - course.Time);
        if (Lu.Factor(StageMatrix(h)) is not { } system)
        {
            implicitStep = h / 4;
            return;
        }

        double[] f0 = Slope(_ => 0);
        double[] k1 = system.Solve(OfLiving(i => f0[i]));
        double[] k2 = system.Solve(OfLiving(i => f0[i] + (4 * k1[i] / h)));
        double[] f1 = Slope(i => 2 * k1[i]);
        double[] k3 = system.Solve(OfLiving(i => f1[i] + ((k1[i] - k2[i]) / h)));
        double[] f2 = Slope(i => (2 * k1[i]) + k3[i]);
        double[] k4 = system.Solve(OfLiving(i => f2[i] + ((k1[i] - k2[i] - (8 * k3[i] / 3)) / h)));

        double error = k4.All(double.IsFinite) ? k4.Max(Math.Abs) / tolerance : StepControl.FailedError;
        if (error >= 1 || h == implicitStep)
        {
            double factor = Math.Clamp(StepControl.Safety / Math.Cbrt(error), StepControl.MostShrinking, MostGrowth);
            implicitStep = Math.Min(h * factor, StepControl.LongestStep);
        }
        if (error >= 1)
            return;

        double[] logs = course.Logs;
        for (int i = 0; i < logs.Length; i++)
        {
            double next = logs[i] + (2 * k1[i]) + k3[i] + k4[i];
            logs[i] = next > course.LogThreshold ? next : Course.Dead;
            if (Math.Exp(logs[i]) * law.SelfLimitation[i] > course.Ceiling)
                course.Outcome = Outcome.Unbounded;
        }
        course.Time = h < until - course.Time ? course.Time + h : until;
    }

    // 2I/h − ∂g/∂(ln x), among the living.
    private Matrix StageMatrix(double h)
    {
        double[] x = Array.ConvertAll(course.Logs, Math.Exp);
        Matrix sensitivity = law.Sensitivity(course.Parameters, x);
        double Entry(int i, int j)
        {
            double jacobian = course.IsAlive(i) && course.IsAlive(j) ? sensitivity[i, j] * x[j] : 0;
            return (i == j ? 2 / h : 0) - jacobian;
        }
        return Matrix.Of(law.Size, law.Size, Entry);
    }

    private double[] OfLiving(Func<int, double> entry) =>
        [.. Enumerable.Range(0, law.Size).Select(i => course.IsAlive(i) ? entry(i) : 0)];

    // g with the logarithms shifted.
    private double[] Slope(Func<int, double> shift)
    {
        double Abundance(double log, int i) => Math.Exp(Math.Clamp(log + shift(i), Course.Dead, Course.LargestLog));
        return law.Growth(course.Parameters, [.. course.Logs.Select(Abundance)]);
    }
}
