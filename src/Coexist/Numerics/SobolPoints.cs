using System.Numerics;

namespace Coexist.Numerics;

/// <summary>
/// A Sobol sequence in any number of dimensions: primitive polynomials in order of degree, with fixed pseudo-random
/// initial direction numbers (Jäckel 2002). Coordinates are 32-bit binary fractions.
/// </summary>
internal sealed class SobolPoints
{
    private const int Bits = 32;
    private readonly uint[] directions;

    public SobolPoints(int dimensions)
    {
        directions = new uint[dimensions * Bits];
        var random = new RandomStream(0, "sobol");
        for (int bit = 0; bit < Bits && dimensions > 0; bit++)
            directions[bit] = 1u << (31 - bit);
        uint polynomial = 1;
        for (int dimension = 1; dimension < dimensions; dimension++)
        {
            do
            {
                polynomial += 2;
            } while (!IsPrimitive(polynomial));
            int degree = BitOperations.Log2(polynomial);
            Span<uint> v = directions.AsSpan(dimension * Bits, Bits);
            for (int bit = 0; bit < degree; bit++)
                v[bit] = (uint)((2 * random.Next(1 << bit)) + 1) << (31 - bit);
            for (int bit = degree; bit < Bits; bit++)
            {
                v[bit] = v[bit - degree] >> degree;
                for (int back = 1; back <= degree; back++)
                {
                    if (((polynomial >> (degree - back)) & 1) != 0)
                        v[bit] ^= v[bit - back];
                }
            }
        }
    }

    /// <summary>
    /// A coordinate of a point. It is linear in the index's bits, so Coordinate(a ^ b) is Coordinate(a) ^
    /// Coordinate(b).
    /// </summary>
    public uint Coordinate(int dimension, uint index)
    {
        uint value = 0;
        for (; index != 0; index &= index - 1)
            value ^= directions[(dimension * Bits) + BitOperations.TrailingZeroCount(index)];
        return value;
    }

    // Primitive: x has order exactly 2^degree − 1 modulo the polynomial.
    private static bool IsPrimitive(uint polynomial)
    {
        uint order = (1u << BitOperations.Log2(polynomial)) - 1;
        uint rest = order;
        if (PowerOfX(order, polynomial) != 1)
            return false;
        for (uint prime = 3; rest > 1; prime += 2)
        {
            if (rest % prime != 0)
                continue;
            if (PowerOfX(order / prime, polynomial) == 1)
                return false;
            while (rest % prime == 0)
                rest /= prime;
        }
        return true;
    }

    private static uint PowerOfX(uint exponent, uint polynomial)
    {
        int degree = BitOperations.Log2(polynomial);
        uint TimesX(uint a) => (a << 1) ^ (polynomial * ((a >> (degree - 1)) & 1));
        uint result = 1;
        for (int bit = BitOperations.Log2(exponent); bit >= 0; bit--)
        {
            uint square = 0;
            for (int i = degree - 1; i >= 0; i--)
                square = TimesX(square) ^ (result * ((result >> i) & 1));
            result = ((exponent >> bit) & 1) != 0 ? TimesX(square) : square;
        }
        return result;
    }
}
