using System.Runtime.CompilerServices;

namespace Coexist.Numerics;

/// <summary>The standard normal distribution Φ and its inverse, with full relative accuracy in the tails.</summary>
internal static class NormalTails
{
    public const double RootTwoPi = 2.5066282746310002;

    // Chebyshev fit, error 5e-17, of (x + 4) Φ(−x) exp(x²/2) in t = (x − 4)/(x + 4), for all x ≥ 0.
    private static ReadOnlySpan<double> ScaledTailFit =>
        [
            0.7552851304157514,
            -0.6078966419718921,
            0.3871374007422269,
            -0.18652185795965176,
            0.06039657489034808,
            -0.007540188966996623,
            -0.0034796923564507777,
            0.0016308184627789688,
            0.00013334420755153713,
            -0.00023109498674854848,
            -1.9076685133202144e-06,
            3.514498813160344e-05,
            7.145802592193101e-07,
            -5.921289422115028e-06,
            -6.249141680900659e-07,
            1.0242368988565404e-06,
            2.6468456126470355e-07,
            -1.5916439391794904e-07,
            -7.874694430470838e-08,
            1.7419125179458914e-08,
            1.6051942514282524e-08,
            -4.1774838524334276e-10,
            -1.6858481937278877e-09,
            -1.493647950995503e-10,
        ];

    // Chebyshev fit, error 4e-16, of −Φ⁻¹(q)/w in t = (w^−½ − 0.565)/0.365, where w = √(−2 ln q) runs from 1.177 to 25.
    private static ReadOnlySpan<double> QuantileFit =>
        [
            0.7780584809534502,
            -0.4581307231746084,
            -0.3041704925402417,
            -0.05153819005350158,
            0.009745629727973479,
            -0.0008416561482802139,
            -0.0005106101563954127,
            0.0002693314215067951,
            -2.5630197630296544e-05,
            -2.9779693685798704e-05,
            1.011580485527016e-05,
            6.458712642547111e-06,
            -6.897022528940256e-06,
            1.7858023726585768e-06,
            1.1715115231997601e-06,
            -1.2272196884524314e-06,
            2.7554071254817456e-07,
            3.0668989036061843e-07,
            -2.624987481707598e-07,
            6.5213517393407295e-09,
            7.936118583663779e-08,
            -2.3310317284503246e-08,
            -1.0443637881583306e-08,
            4.787483260069031e-09,
        ];

    /// <summary>Φ(−|x|), for |x| ≤ 37.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Tail<T>(T x)
        where T : unmanaged, ILanes<T> => ScaledTail(T.Abs(x)) * LaneMath.Exp(T.Max(x * x * -0.5, -700));

    /// <summary>
    /// Turns uniform numbers into standard normal ones, in place. Short separate loops let the processor overlap their
    /// long chains.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static unsafe void ToNormal<T>(T* values, int count)
        where T : unmanaged, ILanes<T>
    {
        for (int i = 0; i < count; i++)
            values[i] = SignedSquare(values[i]);
        for (int i = 0; i < count; i++)
            values[i] = FromSignedSquare(values[i]);
    }

    /// <summary>ln Φ(x).</summary>
    public static double LogCdf(double x)
    {
        double scaled = Scalar(ScaledTail<Lanes1>(Math.Abs(x)));
        return x < 0 ? Math.Log(scaled) - (x * x / 2) : Math.Log(1 - (scaled * Math.Exp(-x * x / 2)));
    }

    /// <summary>φ(t)/(1 − Φ(t)): the mean of a standard normal number that exceeds t.</summary>
    public static double Hazard(double t) =>
        t > 0 ? 1 / (RootTwoPi * Scalar(ScaledTail<Lanes1>(t))) : Math.Exp((-t * t / 2) - LogCdf(-t)) / RootTwoPi;

    /// <summary>Φ⁻¹(p), for p no nearer to 0 or 1 than 1e-135.</summary>
    public static double Quantile(double p) => Scalar(FromSignedSquare(SignedSquare<Lanes1>(p)));

    // w² = −2 ln q for the nearer tail q, with the sign of the quantile.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T SignedSquare<T>(T p)
        where T : unmanaged, ILanes<T> => (LaneMath.Log(T.Min(p, 1 - p)) * -2) | ((p - 0.5) & -0.0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T FromSignedSquare<T>(T square)
        where T : unmanaged, ILanes<T>
    {
        T w = T.Sqrt(T.Abs(square));
        return (w ^ (square & -0.0)) * LaneMath.Polynomial24(QuantileFit, ((1 / 0.365) / T.Sqrt(w)) - (0.565 / 0.365));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T ScaledTail<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        T inverse = 1 / (x + 4);
        return inverse * LaneMath.Polynomial24(ScaledTailFit, T.Fma(inverse, -8, 1));
    }

    private static double Scalar(Lanes1 value) => Unsafe.BitCast<Lanes1, double>(value);
}
