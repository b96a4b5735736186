using System.Numerics;

namespace Coexist.Results.Model;

/// <summary>A field with its value: a number, a truth value, text or null.</summary>
internal sealed record Entry(Field Field, string Section, object? Value)
{
    /// <summary>A double holds every whole number up to here.</summary>
    public const long MostExact = 1L << 53;

    /// <summary>The value if it is a number, with a large count rounded.</summary>
    public double? Number => Value is BigInteger count ? (double)count : Value as double?;

    /// <summary>
    /// Brings a value to one of those types. A number is a double, unless it is a count too large for one to hold
    /// exactly. A number that is not finite has no place in a result.
    /// </summary>
    public static object? Normalise(object? value) =>
        value switch
        {
            double number => double.IsFinite(number) ? value : null,
            int number => (double)number,
            long number => (double)number,
            Int128 count => Normalise((BigInteger)count),
            BigInteger count => count > MostExact ? value : (double)count,
            Enum member => Wording.Hyphenated(member),
            null or bool or string => value,
            _ => throw new ArgumentException($"A result cannot hold a {value.GetType().Name}.", nameof(value)),
        };
}
