using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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

    /// <summary>target += scale × source², entry by entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddSquares(Span<double> target, double scale, ReadOnlySpan<double> source)
    {
        Span<Vector512<double>> sums = MemoryMarshal.Cast<double, Vector512<double>>(target);
        ReadOnlySpan<Vector512<double>> groups = MemoryMarshal.Cast<double, Vector512<double>>(source);
        for (int i = 0; i < sums.Length; i++)
            sums[i] += groups[i] * groups[i] * scale;
        for (int i = sums.Length * Vector512<double>.Count; i < target.Length; i++)
            target[i] += source[i] * source[i] * scale;
    }

    public static double Norm(ReadOnlySpan<double> a) => Math.Sqrt(Dot(a, a));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Scale(Span<double> a, double factor)
    {
        Span<Vector512<double>> groups = MemoryMarshal.Cast<double, Vector512<double>>(a);
        foreach (ref Vector512<double> group in groups)
            group *= factor;
        for (int i = groups.Length * Vector512<double>.Count; i < a.Length; i++)
            a[i] *= factor;
    }

    /// <summary>Unlike scaling by the reciprocal, this leaves exactly 1 where an entry is the divisor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Divide(Span<double> a, double divisor)
    {
        Span<Vector512<double>> groups = MemoryMarshal.Cast<double, Vector512<double>>(a);
        foreach (ref Vector512<double> group in groups)
            group /= divisor;
        for (int i = groups.Length * Vector512<double>.Count; i < a.Length; i++)
            a[i] /= divisor;
    }

    /// <summary>Scales to unit length, and returns the length it had.</summary>
    public static double Normalise(Span<double> a)
    {
        double norm = Norm(a);
        if (norm > 0)
            Scale(a, 1 / norm);
        return norm;
    }

    /// <summary>The largest absolute value; NaN if any is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double LargestMagnitude(ReadOnlySpan<double> values)
    {
        ReadOnlySpan<Vector512<double>> groups = MemoryMarshal.Cast<double, Vector512<double>>(values);
        Vector512<double> inLanes = default;
        foreach (Vector512<double> group in groups)
            inLanes = Vector512.Max(inLanes, Vector512.Abs(group));

        double largest = 0;
        for (int lane = 0; lane < Vector512<double>.Count; lane++)
            largest = Math.Max(largest, inLanes[lane]);
        foreach (double value in values[(groups.Length * Vector512<double>.Count)..])
            largest = Math.Max(largest, Math.Abs(value));
        return largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Swap(Span<double> a, Span<double> b)
    {
        Span<Vector512<double>> first = MemoryMarshal.Cast<double, Vector512<double>>(a);
        Span<Vector512<double>> second = MemoryMarshal.Cast<double, Vector512<double>>(b);
        for (int i = 0; i < first.Length; i++)
            (first[i], second[i]) = (second[i], first[i]);
        for (int i = first.Length * Vector512<double>.Count; i < a.Length; i++)
            (a[i], b[i]) = (b[i], a[i]);
    }

    public static T[] Without<T>(T[] values, int place) => [.. values.AsSpan(0, place), .. values.AsSpan(place + 1)];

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
