using System.Runtime.CompilerServices;
using Coexist.Numerics;
using static Coexist.Numerics.LaneMath;

namespace Coexist.Dynamics;

/// <summary>
/// Wang et al.'s own procedure: Heun's method with steps of 0.01 to t = 2000, on the abundances themselves.
/// </summary>
internal sealed unsafe class HeunMethod(GrowthLaw law, Course[] courses, CancellationToken cancellation)
    : ILaneWork<bool>
{
    private const double Step = 0.01;
    private const double Least = 1e-100;
    private const int Steps = 200_000;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Run<T>()
        where T : unmanaged, ILanes<T>
    {
        using var arena = new Arena();
        int n = law.Size;
        var lanes = new Integrator<T>(law, arena);
        T* x = lanes.X;
        T* slope = lanes.Growth;
        T* ahead = arena.Take<T>(n);
        T* slopeAhead = arena.Take<T>(n);
        T* largest = arena.Take<T>(1);
        foreach (Course[] group in courses.Chunk(T.Count))
        {
            lanes.Load(group);
            T top = 0;
            for (int step = 0; step < Steps; step++)
            {
                cancellation.ThrowIfCancellationRequested();
                for (int i = 0; i < n; i++)
                    ahead[i] = T.Fma(slope[i] *= x[i], Step, x[i]);
                law.Growth(lanes.Parameters, ahead, slopeAhead, lanes.Work);
                for (int i = 0; i < n; i++)
                {
                    top = T.Max(
                        top,
                        x[i] = T.Min(
                            T.Max(T.Fma(T.Fma(ahead[i], slopeAhead[i], slope[i]), Step / 2, x[i]), Least),
                            1e50
                        )
                    );
                }
                law.Growth(lanes.Parameters, x, slope, lanes.Work);
            }
            *largest = top;
            for (int lane = 0; lane < group.Length; lane++)
            {
                double[] end = new double[n];
                for (int i = 0; i < n; i++)
                    end[i] = Lane(x + i, lane);
                Decide(group[lane], end, Lane(largest, lane));
            }
        }
        return true;
    }

    // A species below 1e-8 that is still declining is lost. Without one, every growth rate must have come to rest.
    private void Decide(Course course, double[] end, double largest)
    {
        double[] growth = law.Growth(course.Parameters, end);
        double[] survivors = [.. end.Select((x, i) => x < 1e-8 && growth[i] < 0 ? 0 : x)];
        if (largest * law.SelfLimitation[0] > course.Ceiling)
            course.Outcome = Outcome.Unbounded;
        else if (largest < 1e50 && (survivors.Contains(0) || growth.Max(Math.Abs) < 1e-6))
            course.Reach(survivors);
    }
}
