using System.Text;

namespace Coexist.Sheets;

/// <summary>Bytes to text.</summary>
internal static class TextDecoding
{
    public static string Decode(byte[] bytes, string? encodingName, List<string> notes)
    {
        string text = Characters(bytes, encodingName, notes).TrimStart('\uFEFF').TrimEnd('\0', '\x1A');
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            throw new CoexistException(
                "it is not a text file or a workbook. Save it as CSV or .xlsx; unpack it first if it is compressed."
            );
        }
        return text;
    }

    private static string Characters(byte[] bytes, string? encodingName, List<string> notes)
    {
        Encoding? marked = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(true, true),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            [0xEF, 0xBB, 0xBF, ..] when System.Text.Unicode.Utf8.IsValid(bytes) => Encoding.UTF8,
            _ when encodingName is not null => Named(encodingName),
            _ when MostlyZero(bytes, 1) => Encoding.Unicode,
            _ when MostlyZero(bytes, 0) => Encoding.BigEndianUnicode,
            _ when System.Text.Unicode.Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => null,
        };
        if (marked is not null)
            return marked.GetString(bytes);
        if (Mixed(bytes) is { } mixed)
        {
            notes.Add(
                "The text is UTF-8 but for a few bytes, which were read as Windows-1252 (Western). "
                    + "Check the names with accents."
            );
            return mixed;
        }
        notes.Add(
            "The text is not Unicode, and was read as Windows-1252 (Western). "
                + "If names look wrong, give --encoding, for example windows-1250."
        );
        return Named("windows-1252").GetString(bytes.AsSpan(bytes is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0));
    }

    // Files joined from several sources can hold both encodings. Null unless most accents are valid UTF-8.
    private static string? Mixed(ReadOnlySpan<byte> bytes)
    {
        var text = new StringBuilder();
        Encoding western = Named("windows-1252");
        int balance = 0;
        for (int length; bytes.Length > 0; bytes = bytes[length..])
        {
            bool valid = Rune.DecodeFromUtf8(bytes, out Rune rune, out length) == System.Buffers.OperationStatus.Done;
            if (!valid)
            {
                balance--;
                text.Append(western.GetString(bytes[..length]));
            }
            else if (rune.IsAscii)
            {
                text.Append((char)rune.Value);
            }
            else
            {
                balance++;
                text.Append(rune.ToString());
            }
        }
        return balance >= 0 ? text.ToString() : null;
    }

    // Digits and separators have a zero high byte in UTF-16, whatever script the names are in.
    private static bool MostlyZero(byte[] bytes, int offset)
    {
        int pairs = Math.Min(bytes.Length, 4000) / 2;
        int here = 0;
        int other = 0;
        for (int i = 0; i < pairs; i++)
        {
            here += bytes[(2 * i) + offset] == 0 ? 1 : 0;
            other += bytes[(2 * i) + 1 - offset] == 0 ? 1 : 0;
        }
        return here > pairs / 4 && here > 8 * other;
    }

    private static Encoding Named(string name)
    {
        try
        {
            return (
                int.TryParse(name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name, out int page)
                && page is > 0 and < 65536
                    ? CodePagesEncodingProvider.Instance.GetEncoding(page)
                    : CodePagesEncodingProvider.Instance.GetEncoding(name)
            ) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new CoexistException(
                $"{Wording.Quote(name)} is not a known encoding. "
                    + "Give --encoding a name such as windows-1252 or shift_jis.",
                error
            );
        }
    }
}
