namespace Coexist.Numerics;

/// <summary>Roots of monotone functions of one variable.</summary>
internal static class Roots
{
    /// <summary>
    /// The point in [low, high] where <paramref name="isPast"/> turns true, by bisection; an end if it never changes.
    /// </summary>
    public static double Bisect(Func<double, bool> isPast, double low, double high, int steps = 60)
    {
        for (int i = 0; i < steps; i++)
        {
            double middle = (low + high) / 2;
            if (isPast(middle))
                high = middle;
            else
                low = middle;
        }
        return (low + high) / 2;
    }
}
