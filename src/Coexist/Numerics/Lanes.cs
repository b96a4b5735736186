using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coexist.Numerics;

// The runtime has no public interface over its vector types, so each width is spelled out here, and only here.

/// <summary>Chooses the vector width.</summary>
internal static class Lanes
{
    public static TResult RunWidest<TResult>(ILaneWork<TResult> work)
    {
        if (Vector512.IsHardwareAccelerated)
            return work.Run<Lanes8>();
        if (Vector256.IsHardwareAccelerated)
            return work.Run<Lanes4>();
        return work.Run<Lanes2>();
    }
}

internal readonly struct Lanes8(Vector512<double> value) : ILanes<Lanes8>
{
    private readonly Vector512<double> v = value;

    public static int Count => 8;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes8(double value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator +(Lanes8 a, Lanes8 b) => new(a.v + b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator -(Lanes8 a, Lanes8 b) => new(a.v - b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator *(Lanes8 a, Lanes8 b) => new(a.v * b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator /(Lanes8 a, Lanes8 b) => new(a.v / b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator &(Lanes8 a, Lanes8 b) => new(a.v & b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator |(Lanes8 a, Lanes8 b) => new(a.v | b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator ^(Lanes8 a, Lanes8 b) => new(a.v ^ b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator -(Lanes8 a) => new(-a.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator <(Lanes8 a, Lanes8 b) => new(Vector512.LessThan(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator >(Lanes8 a, Lanes8 b) => new(Vector512.GreaterThan(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Equal(Lanes8 a, Lanes8 b) => new(Vector512.Equals(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Min(Lanes8 a, Lanes8 b) => new(Vector512.MinNative(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Max(Lanes8 a, Lanes8 b) => new(Vector512.MaxNative(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Fma(Lanes8 a, Lanes8 b, Lanes8 c) => new(Vector512.MultiplyAddEstimate(a.v, b.v, c.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Sqrt(Lanes8 a) => new(Vector512.Sqrt(a.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Abs(Lanes8 a) => new(Vector512.Abs(a.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Select(Lanes8 mask, Lanes8 whereSet, Lanes8 otherwise) =>
        new(Vector512.ConditionalSelect(mask.v, whereSet.v, otherwise.v));

    [MethodImpl(AggressiveInlining)]
    public static bool Any(Lanes8 mask) => mask.v.ExtractMostSignificantBits() != 0;

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 ToExponent(Lanes8 a) => new((a.v.AsUInt64() << 52).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 FromExponent(Lanes8 a) => new((a.v.AsUInt64() >> 52).AsDouble());
}

internal readonly struct Lanes4(Vector256<double> value) : ILanes<Lanes4>
{
    private readonly Vector256<double> v = value;

    public static int Count => 4;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes4(double value) => new(Vector256.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator +(Lanes4 a, Lanes4 b) => new(a.v + b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator -(Lanes4 a, Lanes4 b) => new(a.v - b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator *(Lanes4 a, Lanes4 b) => new(a.v * b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator /(Lanes4 a, Lanes4 b) => new(a.v / b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator &(Lanes4 a, Lanes4 b) => new(a.v & b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator |(Lanes4 a, Lanes4 b) => new(a.v | b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator ^(Lanes4 a, Lanes4 b) => new(a.v ^ b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator -(Lanes4 a) => new(-a.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator <(Lanes4 a, Lanes4 b) => new(Vector256.LessThan(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator >(Lanes4 a, Lanes4 b) => new(Vector256.GreaterThan(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Equal(Lanes4 a, Lanes4 b) => new(Vector256.Equals(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Min(Lanes4 a, Lanes4 b) => new(Vector256.MinNative(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Max(Lanes4 a, Lanes4 b) => new(Vector256.MaxNative(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Fma(Lanes4 a, Lanes4 b, Lanes4 c) => new(Vector256.MultiplyAddEstimate(a.v, b.v, c.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Sqrt(Lanes4 a) => new(Vector256.Sqrt(a.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Abs(Lanes4 a) => new(Vector256.Abs(a.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Select(Lanes4 mask, Lanes4 whereSet, Lanes4 otherwise) =>
        new(Vector256.ConditionalSelect(mask.v, whereSet.v, otherwise.v));

    [MethodImpl(AggressiveInlining)]
    public static bool Any(Lanes4 mask) => mask.v.ExtractMostSignificantBits() != 0;

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 ToExponent(Lanes4 a) => new((a.v.AsUInt64() << 52).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 FromExponent(Lanes4 a) => new((a.v.AsUInt64() >> 52).AsDouble());
}

internal readonly struct Lanes2(Vector128<double> value) : ILanes<Lanes2>
{
    private readonly Vector128<double> v = value;

    public static int Count => 2;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes2(double value) => new(Vector128.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator +(Lanes2 a, Lanes2 b) => new(a.v + b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator -(Lanes2 a, Lanes2 b) => new(a.v - b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator *(Lanes2 a, Lanes2 b) => new(a.v * b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator /(Lanes2 a, Lanes2 b) => new(a.v / b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator &(Lanes2 a, Lanes2 b) => new(a.v & b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator |(Lanes2 a, Lanes2 b) => new(a.v | b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator ^(Lanes2 a, Lanes2 b) => new(a.v ^ b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator -(Lanes2 a) => new(-a.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator <(Lanes2 a, Lanes2 b) => new(Vector128.LessThan(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator >(Lanes2 a, Lanes2 b) => new(Vector128.GreaterThan(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 Equal(Lanes2 a, Lanes2 b) => new(Vector128.Equals(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 Min(Lanes2 a, Lanes2 b) => new(Vector128.MinNative(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 Max(Lanes2 a, Lanes2 b) => new(Vector128.MaxNative(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 Fma(Lanes2 a, Lanes2 b, Lanes2 c) => new(Vector128.MultiplyAddEstimate(a.v, b.v, c.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 Sqrt(Lanes2 a) => new(Vector128.Sqrt(a.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 Abs(Lanes2 a) => new(Vector128.Abs(a.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 Select(Lanes2 mask, Lanes2 whereSet, Lanes2 otherwise) =>
        new(Vector128.ConditionalSelect(mask.v, whereSet.v, otherwise.v));

    [MethodImpl(AggressiveInlining)]
    public static bool Any(Lanes2 mask) => mask.v.ExtractMostSignificantBits() != 0;

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 ToExponent(Lanes2 a) => new((a.v.AsUInt64() << 52).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 FromExponent(Lanes2 a) => new((a.v.AsUInt64() >> 52).AsDouble());
}

/// <summary>One lane, so that a kernel also serves a single case.</summary>
internal readonly struct Lanes1(double value) : ILanes<Lanes1>
{
    private readonly double v = value;

    public static int Count => 1;

    private ulong Bits => BitConverter.DoubleToUInt64Bits(v);

    public static implicit operator Lanes1(double value) => new(value);

    public static Lanes1 operator +(Lanes1 a, Lanes1 b) => a.v + b.v;

    public static Lanes1 operator -(Lanes1 a, Lanes1 b) => a.v - b.v;

    public static Lanes1 operator *(Lanes1 a, Lanes1 b) => a.v * b.v;

    public static Lanes1 operator /(Lanes1 a, Lanes1 b) => a.v / b.v;

    public static Lanes1 operator &(Lanes1 a, Lanes1 b) => FromBits(a.Bits & b.Bits);

    public static Lanes1 operator |(Lanes1 a, Lanes1 b) => FromBits(a.Bits | b.Bits);

    public static Lanes1 operator ^(Lanes1 a, Lanes1 b) => FromBits(a.Bits ^ b.Bits);

    public static Lanes1 operator -(Lanes1 a) => -a.v;

    public static Lanes1 operator <(Lanes1 a, Lanes1 b) => FromBits(a.v < b.v ? ulong.MaxValue : 0);

    public static Lanes1 operator >(Lanes1 a, Lanes1 b) => FromBits(a.v > b.v ? ulong.MaxValue : 0);

    public static Lanes1 Equal(Lanes1 a, Lanes1 b) => FromBits(a.v == b.v ? ulong.MaxValue : 0);

    public static Lanes1 Min(Lanes1 a, Lanes1 b) => a.v < b.v ? a : b;

    public static Lanes1 Max(Lanes1 a, Lanes1 b) => a.v > b.v ? a : b;

    public static Lanes1 Fma(Lanes1 a, Lanes1 b, Lanes1 c) => double.MultiplyAddEstimate(a.v, b.v, c.v);

    public static Lanes1 Sqrt(Lanes1 a) => Math.Sqrt(a.v);

    public static Lanes1 Abs(Lanes1 a) => Math.Abs(a.v);

    public static Lanes1 Select(Lanes1 mask, Lanes1 whereSet, Lanes1 otherwise) =>
        mask.Bits != 0 ? whereSet : otherwise;

    public static bool Any(Lanes1 mask) => mask.Bits != 0;

    public static Lanes1 ToExponent(Lanes1 a) => FromBits(a.Bits << 52);

    public static Lanes1 FromExponent(Lanes1 a) => FromBits(a.Bits >> 52);

    private static Lanes1 FromBits(ulong bits) => BitConverter.UInt64BitsToDouble(bits);
}
