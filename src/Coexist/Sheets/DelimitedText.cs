using System.Text;

namespace Coexist.Sheets;

/// <summary>Text to cells, with the quoting of spreadsheets and of R.</summary>
internal static class DelimitedText
{
    private const int SampleRows = 60;

    private static readonly string[] KonectStarts = ["% bip ", "% asym ", "% sym "];

    public static Sheet Read(string text, char? separator, List<string> notes)
    {
        int skip = 0;
        if (text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && text.Length > 5 && text[5] is '\r' or '\n')
        {
            separator = separator ?? text[4];
            skip = 5;
        }
        char chosen = separator ?? SeparatorTrial.Best(text);
        List<CellRow> rows = Split(text, skip, chosen, int.MaxValue);
        if (rows.Exists(row => row.IsComment))
            DropComments(rows, IsKonect(text) ? '%' : '#', notes);
        return new(rows, chosen);
    }

    // NumPy and several sequence tools write their header as a comment.
    private static void DropComments(List<CellRow> rows, char mark, List<string> notes)
    {
        int first = rows.FindIndex(row => !row.IsComment);
        if (
            first > 0
            && rows[first] is { Cells.Count: > 1 } data
            && rows[first - 1].Cells.Count == data.Cells.Count
            && data.Cells.Skip(1).Any(CellValues.IsNumber)
            && data[0] != ""
            && !rows[first - 1].Cells.Any(CellValues.IsNumber)
            && !rows[first - 1].Cells.Skip(1).Contains("")
        )
        {
            rows[first - 1] = rows[first - 1] with { IsComment = false };
        }
        int[] lines = [.. rows.Where(row => row.IsComment).Select(row => row.Line)];
        if (rows.RemoveAll(row => row.IsComment) > 0)
        {
            notes.Add(
                $"Passed over {Wording.Count(lines.Length, "comment line")} starting with {mark}, the first on line "
                    + $"{lines[0]}. Put a name that starts with {mark} in double quotes."
            );
        }
    }

    /// <summary>The first rows that are no comments, as a separator would split them.</summary>
    public static CellRow[] Sample(string text, char separator) =>
        [.. Split(text, 0, separator, SampleRows).Where(row => !row.IsComment)];

    private static List<CellRow> Split(string text, int at, char separator, int mostRows)
    {
        var rows = new List<CellRow>(
            mostRows == SampleRows ? SampleRows : Math.Min(text.AsSpan().Count('\n') + 1, text.Length / 8)
        );
        var cells = new CellStore();
        string ends = separator == ' ' ? " \t\r\n" : $"{separator}\r\n";
        for (int line = 1; at < text.Length && rows.Count < mostRows; line++)
        {
            int firstLine = line;
            at = SkipBlanks(text, at, separator);
            bool comment = IsComment(text, at, separator);
            bool filled = false;
            if (comment)
                at++;
            bool more = true;
            while (more)
            {
                at = SkipBlanks(text, at, separator);
                string? quoted =
                    !comment && at < text.Length && text[at] == '"'
                        ? Quoted(text, ref at, ref line, ends, mostRows != SampleRows)
                        : null;
                int length = text.AsSpan(at).IndexOfAny(ends) is >= 0 and var found ? found : text.Length - at;
                ReadOnlySpan<char> cell = (
                    quoted is null ? text.AsSpan(at, length) : string.Concat(quoted, text.AsSpan(at, length))
                ).Trim();
                if (cell is ['\'', ..] && CsvText.NeedsGuard(cell[1..]))
                    cell = cell[1..];
                cells.Add(cell);
                filled |= cell.Length > 0;
                at = separator == ' ' ? SkipBlanks(text, at + length, separator) : at + length;
                more = at < text.Length && text[at] is not ('\r' or '\n');
                if (more && separator != ' ')
                    at++;
            }
            at += text.AsSpan(at).StartsWith("\r\n") ? 2 : 1;
            ArraySegment<string> row = cells.EndRow();
            if (filled)
                rows.Add(new(firstLine, row, comment));
        }
        return rows;
    }

    // "#1" is a name, and "#" alone a heading. Edge lists of the KONECT collection have % in place of #.
    private static bool IsComment(string text, int at, char separator)
    {
        ReadOnlySpan<char> line = text.AsSpan(at);
        if (line is ['#', var next, ..])
            return !char.IsDigit(next) && (next != separator || separator == ' ');
        return line is ['#'] || (line is ['%', ' ', ..] && IsKonect(text));
    }

    private static bool IsKonect(string text) =>
        KonectStarts.Any(start => text.StartsWith(start, StringComparison.Ordinal));

    private static int SkipBlanks(string text, int at, char separator)
    {
        while (at < text.Length && (text[at] == ' ' || (text[at] == '\t' && separator != '\t')))
            at++;
        return at;
    }

    private static string Quoted(string text, ref int at, ref int line, ReadOnlySpan<char> ends, bool strict)
    {
        var cell = new StringBuilder();
        int opened = line;
        for (at++; at < text.Length; at++)
        {
            char letter = text[at];
            char next = at + 1 < text.Length ? text[at + 1] : '\n';
            char afterNext = at + 2 < text.Length ? text[at + 2] : '\n';
            if (letter == '"' && next != '"')
            {
                // A quote that closes lines later, in the middle of a cell, is the opening of another cell: one was
                // lost.
                if (strict && line > opened && next != ' ' && !ends.Contains(next))
                    break;
                at++;
                return cell.ToString();
            }
            bool escapedByR =
                letter == '\\'
                && next == '"'
                && !ends.Contains(afterNext)
                && (afterNext != '"' || at + 3 >= text.Length || ends.Contains(text[at + 3]));
            if (letter == '"' || escapedByR)
                letter = text[++at];
            if (letter == '\n' || (letter == '\r' && next != '\n'))
                line++;
            if (letter != '\r' || next != '\n')
                cell.Append(letter is '\r' or '\n' ? ' ' : letter);
        }
        if (strict)
            throw new CoexistException($"the double quote on line {opened} is never closed. Close it or remove it.");
        return cell.ToString();
    }
}
