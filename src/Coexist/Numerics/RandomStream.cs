using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Coexist.Numerics;

/// <summary>
/// A random stream keyed by seed, purpose and index, so that a task draws the same numbers wherever and whenever it
/// runs. The generator is xoshiro256++ (Blackman and Vigna 2021), started from SplitMix64.
/// </summary>
internal sealed class RandomStream
{
    private ulong s0;
    private ulong s1;
    private ulong s2;
    private ulong s3;

    public RandomStream(long seed, string purpose, long index = 0)
    {
        ulong key = Mix((ulong)seed);
        foreach (char letter in purpose)
            key = Mix(key ^ letter);
        s0 = Mix(Mix(key) ^ (ulong)index);
        s1 = Mix(s0);
        s2 = Mix(s1);
        s3 = Mix(s2);
    }

    /// <summary>SplitMix64's step: a bijection that scatters neighbouring inputs.</summary>
    public static ulong Mix(ulong x)
    {
        x += 0x9E3779B97F4A7C15;
        x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
        return x ^ (x >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits() => Step(ref s0, ref s1, ref s2, ref s3);

    /// <summary>Uniform on the open interval (0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => ToUniform(NextBits());

    /// <summary>Uniform on 0 … count − 1; the bias is below count / 2⁶⁴.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int count) => Below(NextBits(), count);

    public double NextNormal() => NormalTails.Quantile(NextDouble());

    /// <summary>
    /// Writes uniform numbers to every <paramref name="stride"/>-th place, which fills one lane of an array of vectors.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe void Fill(double* target, int count, int stride)
    {
        ulong a = s0;
        ulong b = s1;
        ulong c = s2;
        ulong d = s3;
        for (int i = 0; i < count; i++, target += stride)
            *target = ToUniform(Step(ref a, ref b, ref c, ref d));
        s0 = a;
        s1 = b;
        s2 = c;
        s3 = d;
    }

    public void Shuffle<T>(Span<T> items) => Choose(items, items.Length - 1);

    /// <summary>Moves a random choice of the items, in random order, to the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Choose<T>(Span<T> items, int count)
    {
        ulong a = s0;
        ulong b = s1;
        ulong c = s2;
        ulong d = s3;
        int unchosen = items.Length - count;
        for (int left = items.Length; left > unchosen; left--)
        {
            ref T chosen = ref items[Below(Step(ref a, ref b, ref c, ref d), left)];
            ref T last = ref items[left - 1];
            (last, chosen) = (chosen, last);
        }
        s0 = a;
        s1 = b;
        s2 = c;
        s3 = d;
    }

    public int[] Permutation(int count)
    {
        int[] order = [.. Enumerable.Range(0, count)];
        Shuffle<int>(order);
        return order;
    }

    // The upper half of the product.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Below(ulong bits, int count) =>
        (int)(
            Bmi2.X64.IsSupported ? Bmi2.X64.MultiplyNoFlags(bits, (uint)count) : Math.BigMul(bits, (uint)count, out _)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ToUniform(ulong bits) => (long)((bits >> 11) | 1) * (1.0 / (1L << 53));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Step(ref ulong a, ref ulong b, ref ulong c, ref ulong d)
    {
        ulong result = BitOperations.RotateLeft(a + d, 23) + a;
        ulong shifted = b << 17;
        c ^= a;
        d ^= b;
        b ^= c;
        a ^= d;
        c ^= shifted;
        d = BitOperations.RotateLeft(d, 45);
        return result;
    }
}
