namespace Coexist.Results;

/// <summary>How the views for reading treat a field. CSV and JSON treat all alike.</summary>
internal enum FieldRole
{
    /// <summary>A line of its own.</summary>
    Main,

    /// <summary>Shown with the main field before it, as a spread or a test.</summary>
    Detail,

    /// <summary>A parameter of the analysis.</summary>
    Setting,

    /// <summary>A parameter that tells several records of one network apart.</summary>
    Key,
}

/// <summary>
/// The declaration of one value of a record. Every view, and the field reference, is made from these.
/// </summary>
internal sealed record Field(
    string Name,
    string Label,
    string Scale,
    string Meaning,
    string Section,
    FieldRole Role,
    Source? Source
);

/// <summary>A field with its value: a number, a truth value, text or null.</summary>
internal sealed record Entry(Field Field, object? Value)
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
