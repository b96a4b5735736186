using System.Runtime.CompilerServices;
using Coexist.Numerics;

namespace Coexist.Dynamics;

/// <summary>g = r − Bx.</summary>
internal sealed unsafe class LotkaVolterraLaw(Matrix interactions)
    : GrowthLaw(Vectors.Filled(interactions.Rows, 1), Scales(interactions), interactions.Rows)
{
    public override bool IsBounded { get; } =
        interactions.Data.All(value => value >= 0)
        && Enumerable.Range(0, interactions.Rows).All(i => interactions[i, i] > 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Growth<T>(T* parameters, T* x, T* growth, T* work)
    {
        // Four rows at a time, so that no sum waits for its own last step. Rows past the last are read as the last.
        int last = Size - 1;
        fixed (double* entries = interactions.Data)
        {
            for (int a = 0; a <= last; a += 4)
            {
                int b = Math.Min(a + 1, last);
                int c = Math.Min(a + 2, last);
                int d = Math.Min(a + 3, last);
                double* rowA = entries + (a * Size);
                double* rowB = entries + (b * Size);
                double* rowC = entries + (c * Size);
                double* rowD = entries + (d * Size);
                T sumA = 0;
                T sumB = 0;
                T sumC = 0;
                T sumD = 0;
                for (nint j = 0; j <= last; j++)
                {
                    sumA = T.Fma(rowA[j], x[j], sumA);
                    sumB = T.Fma(rowB[j], x[j], sumB);
                    sumC = T.Fma(rowC[j], x[j], sumC);
                    sumD = T.Fma(rowD[j], x[j], sumD);
                }
                growth[a] = parameters[a] - sumA;
                growth[b] = parameters[b] - sumB;
                growth[c] = parameters[c] - sumC;
                growth[d] = parameters[d] - sumD;
            }
        }
    }

    public override void Sensitivity<T>(T* parameters, T* x, ReadOnlySpan<int> kept, T* matrix, T* work)
    {
        foreach (int i in kept)
        {
            foreach (int j in kept)
                *matrix++ = -interactions[i, j];
        }
    }

    // A species that does not limit itself is scaled by its largest effect on another.
    private static double[] Scales(Matrix b)
    {
        double ScaleOf(int j)
        {
            if (b[j, j] > 0)
                return b[j, j];
            double largest = Enumerable.Range(0, b.Rows).Max(i => Math.Abs(b[i, j]));
            return largest > 0 ? largest : 1;
        }
        return [.. Enumerable.Range(0, b.Rows).Select(ScaleOf)];
    }
}
