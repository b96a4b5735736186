namespace Coexist.Numerics;

/// <summary>
/// A few doubles worked on at once. Kernels are written once against this, and put an independent sample, cell or
/// matrix in each lane, so that their digits do not depend on the width. Comparisons return masks of all ones or zeros.
/// </summary>
internal interface ILanes<TSelf>
    where TSelf : unmanaged, ILanes<TSelf>
{
    static abstract int Count { get; }

    static abstract implicit operator TSelf(double value);

    static abstract TSelf operator +(TSelf a, TSelf b);

    static abstract TSelf operator -(TSelf a, TSelf b);

    static abstract TSelf operator -(TSelf a);

    static abstract TSelf operator *(TSelf a, TSelf b);

    static abstract TSelf operator /(TSelf a, TSelf b);

    static abstract TSelf operator &(TSelf a, TSelf b);

    static abstract TSelf operator |(TSelf a, TSelf b);

    static abstract TSelf operator ^(TSelf a, TSelf b);

    static abstract TSelf operator <(TSelf a, TSelf b);

    static abstract TSelf operator >(TSelf a, TSelf b);

    static abstract TSelf Equal(TSelf a, TSelf b);

    /// <summary>a × b + c, in one rounding where the processor can.</summary>
    static abstract TSelf Fma(TSelf a, TSelf b, TSelf c);
    static abstract TSelf Sqrt(TSelf a);
    static abstract TSelf Abs(TSelf a);
    static abstract TSelf Min(TSelf a, TSelf b);
    static abstract TSelf Max(TSelf a, TSelf b);
    static abstract TSelf Select(TSelf mask, TSelf whereSet, TSelf otherwise);
    static abstract bool Any(TSelf mask);

    /// <summary>Moves the lowest bits into the exponent field.</summary>
    static abstract TSelf ToExponent(TSelf a);

    /// <summary>Moves the exponent field into the lowest bits.</summary>
    static abstract TSelf FromExponent(TSelf a);
}

/// <summary>Work that can be done at any vector width.</summary>
internal interface ILaneWork<out TResult>
{
    TResult Run<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes>;
}
