using System.Globalization;

namespace Coexist.Results;

/// <summary>Values and text for people to read.</summary>
internal static class Readable
{
    /// <summary>Whole numbers in full, and others to a few digits.</summary>
    public static string Number(double? value, int digits = 4)
    {
        if (value is not { } number)
            return "–";
        double size = Math.Abs(number);
        string format =
            double.IsInteger(number) && size < 1e15 ? "0"
            : size is >= 1e-4 and < 1e7
                ? "0." + new string('#', Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size))))
            : $"0.{new string('#', Math.Min(2, digits - 1))}e0";
        return (number + 0.0).ToString(format, CultureInfo.InvariantCulture);
    }

    public static string Percent(double? share) => Number(100 * share, 2) + "%";

    public static string Value(object? value) =>
        value switch
        {
            bool truth => truth ? "yes" : "no",
            string text => Safe(text),
            _ => Number(value as double?),
        };

    /// <summary>
    /// Text without the control and direction characters with which a name could command a terminal or break a file.
    /// </summary>
    public static string Safe(string text) =>
        string.Concat(
            text.Select(letter =>
                char.IsControl(letter)
                || letter is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or >= '\uFFFE'
                    ? '\uFFFD'
                    : letter
            )
        );

    public static string Shorten(string text, int most) =>
        text.Length <= most ? text : text[..(char.IsHighSurrogate(text[most - 2]) ? most - 2 : most - 1)] + "…";

    public static string Duration(double seconds) =>
        seconds < 90 ? $"{Math.Ceiling(seconds)} s"
        : seconds < 5400 ? $"{Math.Round(seconds / 60)} min"
        : $"{Number(seconds / 3600, 2)} h";

    /// <summary>A result's main fields by section, each with its value and spread, and its other details.</summary>
    public static IEnumerable<IGrouping<string, (Field Field, string Value, string Details)>> Sections(Result result) =>
        result
            .Entries.Index()
            .Where(pair => pair.Item.Field.Role == FieldRole.Main)
            .Select(pair =>
            {
                Entry[] details =
                [
                    .. result
                        .Entries.Skip(pair.Index + 1)
                        .TakeWhile(entry => entry.Field.Role == FieldRole.Detail)
                        .Where(entry => entry.Value is not null),
                ];
                double? spread = Array.Find(details, entry => entry.Field.Label == "±")?.Value as double?;

                // An estimate keeps the digits that its error reaches.
                string value =
                    pair.Item.Value is double number && spread > 0
                        ? Number(
                            number,
                            (int)
                                Math.Clamp(
                                    Math.Floor(Math.Log10(Math.Abs(number))) - Math.Floor(Math.Log10(spread.Value)) + 1,
                                    3,
                                    8
                                )
                        )
                        : Value(pair.Item.Value);
                return (
                    pair.Item.Field,
                    spread is null ? value : $"{value} ± {Number(spread, 2)}",
                    string.Join(
                        ", ",
                        details
                            .Where(entry => entry.Field.Label != "±")
                            .Select(entry => $"{entry.Field.Label} {Value(entry.Value)}")
                    )
                );
            })
            .GroupBy(line => line.Field.Section);

    public static string Settings(Result result) =>
        string.Join(
            ", ",
            result
                .Entries.Where(entry => entry.Field.Role == FieldRole.Setting)
                .Select(entry => $"{entry.Field.Name} {Value(entry.Value)}")
        );
}
