using System.Runtime.CompilerServices;

namespace Coexist.Numerics;

/// <summary>Elementary functions on every lane, to a few units in the last place, without branches.</summary>
internal static unsafe class LaneMath
{
    private const double Ln2High = 0.693147180369123816490;
    private const double Ln2Low = 1.90821492927058770002e-10;
    private const double TwoTo52 = 4503599627370496.0;

    /// <summary>One lane of a vector in memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double Lane<T>(T* vector, int lane)
        where T : unmanaged => ref ((double*)vector)[lane];

    /// <summary>The mask of every lane.</summary>
    public static T All<T>()
        where T : unmanaged, ILanes<T> => T.Equal(0, 0);

    /// <summary>A value in each lane; spare lanes repeat the last.</summary>
    public static T InLanes<T>(ReadOnlySpan<double> values)
        where T : unmanaged, ILanes<T>
    {
        T lanes = default;
        for (int lane = 0; lane < T.Count; lane++)
            Lane(&lanes, lane) = values[Math.Min(lane, values.Length - 1)];
        return lanes;
    }

    /// <summary>Fills one lane of an array of vectors.</summary>
    public static void WriteLane<T>(T* vectors, int lane, ReadOnlySpan<double> values)
        where T : unmanaged
    {
        for (int i = 0; i < values.Length; i++)
            Lane(vectors + i, lane) = values[i];
    }

    public static double[] ReadLane<T>(T* vectors, int lane, int count)
        where T : unmanaged
    {
        double[] values = new double[count];
        for (int i = 0; i < count; i++)
            values[i] = Lane(vectors + i, lane);
        return values;
    }

    /// <summary>eˣ for |x| ≤ 700: a power of two times a Taylor series in the remainder.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Exp<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        // Adding 1.5 × 2⁵² rounds to a whole number and leaves it, with the exponent's bias, in the lowest bits.
        const double Rounder = (1.5 * TwoTo52) + 1023;
        T shifted = T.Fma(x, 1.4426950408889634, Rounder);
        T power = shifted - Rounder;
        T r = T.Fma(power, -Ln2Low, T.Fma(power, -Ln2High, x));
        T r2 = r * r;
        T even = T.Fma(
            T.Fma(
                T.Fma(T.Fma(T.Fma(r2, 1 / 479001600.0, 1 / 3628800.0), r2, 1 / 40320.0), r2, 1 / 720.0),
                r2,
                1 / 24.0
            ),
            r2,
            0.5
        );
        T odd = T.Fma(
            T.Fma(T.Fma(T.Fma(r2, 1 / 39916800.0, 1 / 362880.0), r2, 1 / 5040.0), r2, 1 / 120.0),
            r2,
            1 / 6.0
        );
        return (T.Fma(T.Fma(odd, r, even), r2, r) + 1) * T.ToExponent(shifted);
    }

    /// <summary>ln x for positive normal x: the exponent plus the series of 2 artanh((m − 1)/(m + 1)).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Log<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        T biased = T.FromExponent(x * 1.4142135623730951) | TwoTo52;
        T power = biased - (TwoTo52 + 1023);
        T mantissa = x * T.ToExponent((TwoTo52 + 1023) - power);
        T s = (mantissa - 1) / (mantissa + 1);
        T s2 = s * s;
        T s4 = s2 * s2;
        T even = T.Fma(T.Fma(T.Fma(T.Fma(s4, 2 / 19.0, 2 / 15.0), s4, 2 / 11.0), s4, 2 / 7.0), s4, 2 / 3.0);
        T odd = T.Fma(T.Fma(T.Fma(s4, 2 / 17.0, 2 / 13.0), s4, 2 / 9.0), s4, 2 / 5.0);
        return T.Fma(power, Ln2High + Ln2Low, T.Fma(s * s2, T.Fma(odd, s2, even), s + s));
    }

    /// <summary>
    /// A polynomial with 24 coefficients, lowest first, as four chains that the processor can overlap.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Polynomial24<T>(ReadOnlySpan<double> c, T x)
        where T : unmanaged, ILanes<T>
    {
        T x2 = x * x;
        T x4 = x2 * x2;
        T low = T.Fma(EveryFourth(c, 1, x4), x, EveryFourth(c, 0, x4));
        T high = T.Fma(EveryFourth(c, 3, x4), x, EveryFourth(c, 2, x4));
        return T.Fma(high, x2, low);
    }

    // Horner's rule on six coefficients. Written out, so that the compiler takes them as constants.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T EveryFourth<T>(ReadOnlySpan<double> c, int first, T x4)
        where T : unmanaged, ILanes<T>
    {
        T sum = T.Fma(c[first + 20], x4, c[first + 16]);
        sum = T.Fma(sum, x4, c[first + 12]);
        sum = T.Fma(sum, x4, c[first + 8]);
        sum = T.Fma(sum, x4, c[first + 4]);
        return T.Fma(sum, x4, c[first]);
    }
}
