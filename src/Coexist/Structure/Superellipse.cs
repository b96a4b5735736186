using static MathNet.Numerics.SpecialFunctions;

namespace Coexist.Structure;

/// <summary>The curve xᵖ + yᵖ = 1, which is the isocline of both temperatures.</summary>
internal static class Superellipse
{
    /// <summary>ln of the area of its quadrant, Γ(1 + 1/p)²/Γ(1 + 2/p), given ln p.</summary>
    public static double LogArea(double logPower)
    {
        double inverse = Math.Exp(-logPower);
        return (2 * GammaLn(1 + inverse)) - GammaLn(1 + (2 * inverse));
    }
}
