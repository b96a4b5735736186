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
    private const int Round = 200;

    private readonly Integrator<Lanes1> lane = new(law, arena);

    // An implicit step costs about this many explicit ones.
    private readonly int cost = 4 + (law.Size / 4);
    private double implicitStep;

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
        int n = law.Size;
        double[] y = course.Logs;
        double[] x = Array.ConvertAll(y, Math.Exp);
        double h = Math.Min(implicitStep, until - course.Time);
        Matrix sensitivity = law.Sensitivity(course.Parameters, x);
        if (
            Lu.Factor(
                Matrix.Of(n, n, (i, j) =>
                    (i == j ? 2 / h : 0) - (y[i] > Course.Dead && y[j] > Course.Dead ? sensitivity[i, j] * x[j] : 0)
                )
            )
            is not { } system
        )
        {
            implicitStep = h / 4;
            return;
        }
        double[] Each(Func<int, double> entry) =>
            [.. Enumerable.Range(0, n).Select(i => y[i] > Course.Dead ? entry(i) : 0)];
        double[] Slope(Func<int, double> shift) =>
            law.Growth(
                course.Parameters,
                [.. y.Select((log, i) => Math.Exp(Math.Clamp(log + shift(i), Course.Dead, 200)))]
            );
        double[] f0 = Slope(_ => 0);
        double[] k1 = system.Solve(Each(i => f0[i]));
        double[] k2 = system.Solve(Each(i => f0[i] + (4 * k1[i] / h)));
        double[] f1 = Slope(i => 2 * k1[i]);
        double[] k3 = system.Solve(Each(i => f1[i] + ((k1[i] - k2[i]) / h)));
        double[] f2 = Slope(i => (2 * k1[i]) + k3[i]);
        double[] k4 = system.Solve(Each(i => f2[i] + ((k1[i] - k2[i] - (8 * k3[i] / 3)) / h)));
        double error = k4.All(double.IsFinite) ? k4.Max(Math.Abs) / tolerance : 1e6;
        if (error >= 1 || h == implicitStep)
            implicitStep = Math.Min(h * Math.Clamp(0.85 / Math.Cbrt(error), 0.2, 5), 1e12);
        if (error >= 1)
            return;
        for (int i = 0; i < n; i++)
            y[i] = y[i] + (2 * k1[i]) + k3[i] + k4[i] is var next && next > course.LogThreshold ? next : Course.Dead;
        course.Time = h < until - course.Time ? course.Time + h : until;
        if (y.Where((log, i) => Math.Exp(log) * law.SelfLimitation[i] > course.Ceiling).Any())
            course.Outcome = Outcome.Unbounded;
    }
}
