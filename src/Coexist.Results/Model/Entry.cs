namespace Coexist.Results.Model;

/// <summary>A field with its value: a number, a truth value, text or null.</summary>
internal sealed record Entry(Field Field, string Section, object? Value)
{
    /// <summary>
    /// Brings a value to one of the four types. A number that is not finite has no place in a result.
    /// </summary>
    public static object? Normalise(object? value) =>
        value switch
        {
            double number => double.IsFinite(number) ? value : null,
            int number => (double)number,
            long number => (double)number,
            Enum member => Wording.Hyphenated(member),
            null or bool or string => value,
            _ => throw new ArgumentException($"A result cannot hold a {value.GetType().Name}.", nameof(value)),
        };
}
