using System.Runtime.CompilerServices;

namespace Coexist;

/// <summary>Checks on arguments and sizes. NaN fails every one of them.</summary>
internal static class Guard
{
    public static void Between(
        double value,
        double least,
        double most,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) =>
        Require(
            value >= least && value <= most,
            value,
            name,
            FormattableString.Invariant($"between {least} and {most}")
        );

    public static void Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Require(value > 0 && double.IsFinite(value), value, name, "positive");

    public static void NotNegative(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Require(value >= 0 && double.IsFinite(value), value, name, "zero or more");

    public static void Require(bool holds, double value, string name, string rule)
    {
        if (!holds)
            throw new ArgumentOutOfRangeException(name, value, $"{name} must be {rule}.");
    }

    /// <summary>Requires one finite number for each of <paramref name="count"/> species.</summary>
    public static void PerSpecies(
        IReadOnlyList<double> values,
        int count,
        [CallerArgumentExpression(nameof(values))] string name = ""
    )
    {
        ArgumentNullException.ThrowIfNull(values, name);
        if (values.Count != count || !values.All(double.IsFinite))
            throw new ArgumentException($"{name} must hold one finite number for each of the {count} species.", name);
    }

    /// <summary>Refuses work whose time or memory would be out of reach, before any of it is started.</summary>
    public static void Size(long size, long limit, string analysis, string unit = "species")
    {
        if (size > limit)
        {
            throw new CoexistException(
                $"{analysis} is limited to {Wording.Grouped(limit)} {unit}, and this network has "
                    + $"{Wording.Grouped(size)}. Analyse a part of it, such as one site or season."
            );
        }
    }
}
