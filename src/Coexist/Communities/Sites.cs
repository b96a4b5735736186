using Coexist.Numerics;

namespace Coexist.Communities;

/// <summary>
/// Each species' site of expectation propagation, as τ/Aᵢᵢ and ν/√Aᵢᵢ. In those units, one community's sites are a good
/// start for a similar one.
/// </summary>
internal sealed record Sites(double[] Precisions, double[] Shifts)
{
    // Near those of a species without interactions.
    private const double UsualPrecision = 1.75;
    private const double UsualShift = 2.2;

    public static Sites Usual(int species) =>
        new(Vectors.Filled(species, UsualPrecision), Vectors.Filled(species, UsualShift));

    public Sites Without(int species) => new(Vectors.Without(Precisions, species), Vectors.Without(Shifts, species));
}
