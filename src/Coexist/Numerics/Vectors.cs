using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Coexist.Numerics;

/// <summary>
/// Dot products and scaled sums. They always work in groups of eight, which the runtime splits on narrower
/// processors, so that the order of additions is the same everywhere.
/// </summary>
internal static unsafe class Vectors
{
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        fixed (
            double* x = a,
                y = b[..a.Length]
        )
        {
            return Dot(x, y, a.Length);
        }
    }

    /// <summary>target += scale × source.</summary>
    public static void AddScaled(Span<double> target, double scale, ReadOnlySpan<double> source)
    {
        fixed (
            double* y = target,
                x = source[..target.Length]
        )
        {
            AddScaled(y, scale, x, target.Length);
        }
    }

    public static double Norm(ReadOnlySpan<double> a) => Math.Sqrt(Dot(a, a));

    public static void Scale(Span<double> a, double factor)
    {
        for (int i = 0; i < a.Length; i++)
            a[i] *= factor;
    }

    /// <summary>Scales to unit length, and returns the length it had.</summary>
    public static double Normalise(Span<double> a)
    {
        double norm = Norm(a);
        if (norm > 0)
            Scale(a, 1 / norm);
        return norm;
    }

    public static double[] Filled(int count, double value)
    {
        double[] values = new double[count];
        Array.Fill(values, value);
        return values;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(double* x, double* y, int count)
    {
        Vector512<double> first = default;
        Vector512<double> second = default;
        int i = 0;
        for (; i + 16 <= count; i += 16)
        {
            first = Vector512.MultiplyAddEstimate(Vector512.Load(x + i), Vector512.Load(y + i), first);
            second = Vector512.MultiplyAddEstimate(Vector512.Load(x + i + 8), Vector512.Load(y + i + 8), second);
        }
        first += second;
        Vector256<double> half = first.GetLower() + first.GetUpper();
        for (; i + 4 <= count; i += 4)
            half = Vector256.MultiplyAddEstimate(Vector256.Load(x + i), Vector256.Load(y + i), half);
        Vector128<double> pair = half.GetLower() + half.GetUpper();
        double sum = pair[0] + pair[1];
        for (; i < count; i++)
            sum += x[i] * y[i];
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(double* target, double scale, double* source, int count)
    {
        Vector512<double> factor = Vector512.Create(scale);
        int i = 0;
        for (; i + 8 <= count; i += 8)
        {
            Vector512
                .MultiplyAddEstimate(Vector512.Load(source + i), factor, Vector512.Load(target + i))
                .Store(target + i);
        }
        for (; i < count; i++)
            target[i] = double.MultiplyAddEstimate(source[i], scale, target[i]);
    }
}
