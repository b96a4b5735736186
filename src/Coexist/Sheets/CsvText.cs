using System.Buffers;
using System.Globalization;

namespace Coexist.Sheets;

/// <summary>Cells of the CSV files that Coexist writes.</summary>
internal static class CsvText
{
    private static readonly SearchValues<char> Separators = SearchValues.Create(",;\"\r\n\t");

    /// <summary>The shortest digits that read back as the same number.</summary>
    public static string Number(double value) => (value + 0.0).ToString("R", CultureInfo.InvariantCulture);

    /// <summary>
    /// Text, with an apostrophe before whatever a spreadsheet would run as a formula. The reader takes it off again.
    /// </summary>
    public static string Text(string text, bool alwaysQuote = false)
    {
        if (NeedsGuard(text))
            text = "'" + text;
        return alwaysQuote || text.AsSpan().ContainsAny(Separators) || text.StartsWith('#')
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }

    public static bool NeedsGuard(ReadOnlySpan<char> text) =>
        text.TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
}
