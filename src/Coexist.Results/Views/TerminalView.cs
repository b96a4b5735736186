namespace Coexist.Results;

/// <summary>
/// A result for reading in a terminal: grouped under plain questions, with a few digits and a few words on each value.
/// </summary>
internal sealed class TerminalView(TextWriter writer, int width, bool colour)
{
    private const int PreviewRows = 12;

    public void Write(Result result)
    {
        writer.WriteLine(Styled("1", Readable.Safe(result.Title)));
        var sections = Readable.Sections(result).ToArray();
        var lines = sections.SelectMany(section => section).ToArray();
        int labels = lines.Select(line => line.Field.Label.Length).DefaultIfEmpty().Max();
        int values = Math.Min(18, lines.Select(line => line.Value.Length).DefaultIfEmpty().Max());
        foreach (var section in sections)
        {
            Heading(section.Key);
            foreach (var (field, value, details) in section)
            {
                Paragraph($"  {field.Label.PadRight(labels)}  {value.PadRight(values)}  ", field.Meaning, "2");
                if (details.Length > 0)
                    Paragraph(new(' ', labels + 4), details, "");
            }
        }
        foreach (Table table in result.Tables.Where(table => table.Preview.Length > 0 && table.Rows.Count > 0))
            Preview(table);
        if (result.Findings.Count > 0)
            Heading("In short");
        foreach (string finding in result.Findings)
            Paragraph("  • ", Readable.Safe(finding), "");
        writer.WriteLine();
        if (Readable.Settings(result) is { Length: > 0 } settings)
            Paragraph("Settings: ", settings, "2");
        if (result.Tables.Count > 0)
        {
            Paragraph(
                "Tables:   ",
                string.Join(
                    ", ",
                    result.Tables.Select(table => $"{table.Name} ({Wording.Count(table.Rows.Count, "row")})")
                ) + "; --out DIR saves them",
                "2"
            );
        }
    }

    private void Preview(Table table)
    {
        Heading(table.Title);
        int[] places = [.. table.Preview.Select(table.IndexOf).Where(place => place >= 0)];
        string[][] cells =
        [
            [.. places.Select(place => table.Columns[place].Name)],
            .. table
                .Rows.Take(PreviewRows)
                .Select(row => Array.ConvertAll(places, place => Readable.Shorten(Readable.Value(row[place]), 32))),
        ];
        int[] widths = [.. places.Select((_, j) => cells.Max(row => row[j].Length))];
        foreach (var (i, row) in cells.Index())
        {
            writer.WriteLine(
                Styled(
                    i == 0 ? "2" : "",
                    "  "
                        + string.Join(
                                "  ",
                                row.Select(
                                    (cell, j) =>
                                        table.Rows[0][places[j]] is string
                                            ? cell.PadRight(widths[j])
                                            : cell.PadLeft(widths[j])
                                )
                            )
                            .TrimEnd()
                )
            );
        }
        if (table.Rows.Count > PreviewRows)
            writer.WriteLine(Styled("2", $"  … and {table.Rows.Count - PreviewRows} more"));
    }

    private void Heading(string text)
    {
        writer.WriteLine();
        writer.WriteLine(Styled("1;36", text));
    }

    // Text wrapped under its own start.
    private void Paragraph(string lead, string text, string style)
    {
        for (int room = Math.Max(24, width - lead.Length - 1); ; lead = new(' ', lead.Length))
        {
            int end =
                text.Length <= room ? text.Length
                : text.LastIndexOf(' ', room) is > 0 and var space ? space
                : room;
            writer.WriteLine((lead + Styled(style, text[..end])).TrimEnd());
            if ((text = text[end..].TrimStart()).Length == 0)
                return;
        }
    }

    private string Styled(string style, string text) => colour && style.Length > 0 ? $"\e[{style}m{text}\e[0m" : text;
}
