namespace Coexist.Numerics;

/// <summary>Bessel functions of the first kind.</summary>
internal static class Bessel
{
    private const double Negligible = 1e-18;

    /// <summary>
    /// J₀(z), J₁(z), … for z ≥ 1, until they are negligible. They come from the downward recurrence, scaled so that
    /// J₀ + 2J₂ + 2J₄ + … = 1 (Miller's method).
    /// </summary>
    public static double[] Series(double z)
    {
        // Past the order z they fall off within a few times its cube root; here they are below 1e-30.
        int highest = (int)(z + (20 * Math.Cbrt(z)) + 20);
        double[] values = new double[highest + 2];
        values[highest] = 1;
        for (int order = highest; order > 0; order--)
            values[order - 1] = (2 * order / z * values[order]) - values[order + 1];

        double total = (2 * values.Where((_, order) => order % 2 == 0).Sum()) - values[0];
        Vectors.Divide(values, total);
        return values[..(Array.FindLastIndex(values, value => Math.Abs(value) > Negligible) + 1)];
    }
}
