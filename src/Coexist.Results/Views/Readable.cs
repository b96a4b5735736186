using System.Globalization;
using System.Numerics;

namespace Coexist.Results.Views;

/// <summary>Values and text for people to read.</summary>
internal static class Readable
{
    // Outside this range, a number is written with an exponent.
    private const double LeastPlain = 1e-4;
    private const double MostPlain = 1e7;
    private const double MostWhole = 1e15;

    /// <summary>Whole numbers in full, and others to a few digits.</summary>
    public static string Number(double? value, int digits = 4)
    {
        // Adding zero turns −0 into 0.
        return value is { } number
            ? (number + 0.0).ToString(Format(number, digits), CultureInfo.InvariantCulture)
            : "–";
    }

    /// <summary>Only the whole is 100%.</summary>
    public static string Percent(double? share) =>
        Prose.Number(100 * share, Prose.DigitsToTell(100 * share, 100)) + "%";

    public static string Value(object? value) =>
        value switch
        {
            bool truth => truth ? "yes" : "no",
            string text => Safe(text),
            BigInteger count => count.ToString(CultureInfo.InvariantCulture),
            _ => Number(value as double?),
        };

    /// <summary>
    /// Text without the control and direction characters with which a name could command a terminal or break a file.
    /// </summary>
    public static string Safe(string text) =>
        string.Concat(text.Select(letter => IsUnsafe(letter) ? '\uFFFD' : letter));

    public static string Shorten(string text, int most)
    {
        if (text.Length <= most)
            return text;
        int kept = char.IsHighSurrogate(text[most - 2]) ? most - 2 : most - 1;
        return text[..kept] + "…";
    }

    public static string Duration(double seconds) =>
        seconds switch
        {
            < 90 => $"{Math.Ceiling(seconds)} s",
            < 90 * 60 => $"{Math.Round(seconds / 60)} min",
            _ => $"{Number(seconds / 3600, 2)} h",
        };

    private static bool IsUnsafe(char letter)
    {
        bool setsDirection = letter is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
        return char.IsControl(letter) || setsDirection || letter >= '\uFFFE';
    }

    private static string Format(double number, int digits)
    {
        double size = Math.Abs(number);
        if (double.IsInteger(number) && size < MostWhole)
            return "0";
        if (size is not (>= LeastPlain and < MostPlain))
            return $"0.{new string('#', Math.Min(2, digits - 1))}e0";
        int decimals = digits - 1 - (int)Math.Floor(Math.Log10(size));
        return "0." + new string('#', Math.Max(0, decimals));
    }
}
