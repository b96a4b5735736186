using Coexist.Results.Model;
using Coexist.Results.Names;

namespace Coexist.Results.Views;

/// <summary>
/// Results for reading in a terminal: grouped under plain questions, with a few digits and a few words on each value.
/// </summary>
internal sealed class TerminalView(TextWriter writer, TerminalStyle terminal)
{
    private const int WidestValue = 20;
    private const int WidestCell = 32;
    private const int NarrowestCell = 10;
    private const int NarrowestParagraph = 24;

    // ANSI styles.
    private const string Normal = "";
    private const string Bold = "1";
    private const string Dim = "2";
    private const string BoldYellow = "1;33";
    private const string BoldCyan = "1;36";

    /// <summary>Puts a text that may name options into the reader's own terms.</summary>
    public Func<string, string> Reworded { get; init; } = text => text;

    /// <summary>False for a command that has no --out.</summary>
    public bool OffersSaving { get; init; } = true;

    public void Write(IEnumerable<Result> results)
    {
        foreach (var (index, result) in results.Index())
        {
            if (index > 0)
                writer.WriteLine();
            Write(result);
        }
    }

    /// <summary>About one screen: the warnings, the findings without their assumptions, and a few numbers.</summary>
    public void Write(Output output, Digest digest)
    {
        Result? only = output.Results is [var one] ? one : null;
        writer.WriteLine(Styled(Bold, only is null ? $"{output.NetworkCount} networks" : Readable.Safe(only.Title)));
        foreach (string warning in output.DistinctWarnings)
            Paragraph("Warning: ", Readable.Safe(warning), BoldYellow);
        Heading("Findings");
        foreach (Finding finding in only?.Findings ?? output.Findings)
            Paragraph(
                "  • ",
                Readable.Safe((only is null ? finding : finding with { Assumptions = null }).Sentence),
                Normal
            );

        if (only is null)
            Preview(
                output.Records with
                {
                    Title = "Each network",
                    Preview = ["network", .. digest.Columns],
                },
                Cast.None
            );
        else
            Numbers(FieldLine.Named(only, digest.Numbers));
        writer.WriteLine();
        string rest = only is null
            ? "--full prints each network's findings and numbers; `coexist compare` tests whether they differ."
            : "Findings rest on assumptions, such as the strengths of interaction and when a species dies. "
                + "Read them before you quote one: --full prints them, with every number.";
        Paragraph("", rest, Dim);
    }

    public void Write(Brief brief)
    {
        writer.WriteLine(Styled(Bold, brief.Title));
        foreach (string warning in brief.Warnings)
            Paragraph("Warning: ", warning, BoldYellow);
        WriteList("Findings", brief.Findings);

        FieldLine[] numbers = brief.Numbers;
        if (numbers.Length > 0)
            Heading("Some numbers");
        int width = numbers.Select(line => line.Field.Label.Length).DefaultIfEmpty().Max();
        foreach (var (field, value, details) in numbers)
            Paragraph(
                $"  {Readable.Safe(field.Label).PadRight(width)}  ",
                details == "" ? value : $"{value} ({details})",
                Normal
            );
        if (brief.Records is { } records)
            Preview(records, Cast.None);

        writer.WriteLine();
        foreach (string line in brief.Footer)
            Paragraph("", line, Dim);
    }

    /// <summary>Sentences under a heading; nothing if there are none.</summary>
    public void WriteList(string heading, IEnumerable<string> sentences)
    {
        foreach (var (place, sentence) in sentences.Index())
        {
            if (place == 0)
                Heading(heading);
            Paragraph("  • ", Readable.Safe(sentence), Normal);
        }
    }

    /// <summary>Terms with what they mean, under headings.</summary>
    public void WriteGlossary(ILookup<string, (string Term, string Text)> groups)
    {
        int widest = terminal.Width / 3;
        foreach (var group in groups)
        {
            int width = Math.Min(widest, group.Max(line => line.Term.Length));
            Heading(group.Key);
            foreach (var (term, text) in group)
            {
                // A long term gets a line of its own.
                if (term.Length > width)
                    writer.WriteLine($"  {term}");
                Paragraph($"  {(term.Length > width ? "" : term).PadRight(width)}  ", text, Normal);
            }
        }
    }

    public void WriteParagraph(string text) => Paragraph("", text, Normal);

    private void Write(Result result)
    {
        writer.WriteLine(Styled(Bold, Readable.Safe(result.Title)));
        foreach (string warning in result.Warnings)
            Paragraph("Warning: ", Readable.Safe(Reworded(warning)), BoldYellow);
        Fields(result);
        foreach (Table table in result.Tables.Where(table => table.Preview.Length > 0 && table.Rows.Count > 0))
            Preview(table, result.Cast);
        WriteList("In short", result.FindingSentences);
        writer.WriteLine();
        Footer(result);
    }

    // In as many columns as fit.
    private void Numbers(IEnumerable<FieldLine> lines)
    {
        FieldLine[] all = [.. lines];
        if (all.Length == 0)
            return;
        int width = all.Max(line => line.Field.Label.Length + line.Value.Length) + "   ".Length;
        string Cell(FieldLine line) => $"{line.Field.Label} {line.Value}".PadRight(width);
        Heading("The usual numbers");
        foreach (FieldLine[] row in all.Chunk(Math.Max(1, (terminal.Width - 1) / width)))
            writer.WriteLine($"  {string.Concat(row.Select(Cell))}".TrimEnd());
    }

    private void Fields(Result result)
    {
        var sections = FieldLine.Sections(result).ToArray();
        FieldLine[] lines = [.. sections.SelectMany(section => section)];
        int labelWidth = lines.Select(line => line.Field.Label.Length).DefaultIfEmpty().Max();
        int valueWidth = Math.Min(WidestValue, lines.Select(line => line.Value.Length).DefaultIfEmpty().Max());
        foreach (var section in sections)
        {
            Heading(section.Key);
            foreach (var (field, value, details) in section)
            {
                string label = $"  {Readable.Safe(field.Label).PadRight(labelWidth)}  ";
                Paragraph($"{label}{value.PadRight(valueWidth)}  ", Reworded(field.MeaningAndScale), Dim);
                if (details.Length > 0)
                    Paragraph(new(' ', label.Length), details, Normal);
            }
        }
    }

    private void Footer(Result result)
    {
        string[] settings =
        [
            .. result
                .Entries.Where(entry => entry.Field.Role == FieldRole.Setting)
                .Select(entry => $"{entry.Field.Name} {Readable.Value(entry.Value)}"),
        ];
        if (settings.Length > 0)
            Paragraph("Settings: ", string.Join(", ", settings), Dim);

        string[] tables =
        [
            .. result.Tables.Select(table => $"{table.Name} ({Wording.Count(table.Rows.Count, "row")})"),
        ];
        string saving = OffersSaving ? "; --out DIR saves them" : "";
        if (tables.Length > 0)
            Paragraph("Tables:   ", Reworded(string.Join(", ", tables) + saving), Dim);
    }

    private void Preview(Table table, Cast cast)
    {
        int[] places = [.. table.Preview.Select(table.IndexOf).Where(place => place >= 0)];
        string[] Cells(object?[] row) =>
            Array.ConvertAll(places, place => cast.Shown(table.Columns[place].Name, row[place]));
        string[] header = Array.ConvertAll(places, place => table.Columns[place].Name);
        string[][] rows = [.. table.Rows.Take(table.PreviewRows).Select(Cells)];
        int[] widths = Widths(header, rows);
        string Aligned(string cell, int j)
        {
            string shown = Readable.Shorten(cell, widths[j]);
            return table.Rows[0][places[j]] is string ? shown.PadRight(widths[j]) : shown.PadLeft(widths[j]);
        }
        string Line(string[] cells) => "  " + string.Join("  ", cells.Select(Aligned)).TrimEnd();

        Heading(table.Title);
        writer.WriteLine(Styled(Dim, Line(header)));
        foreach (string[] row in rows)
            writer.WriteLine(Line(row));
        if (table.Rows.Count > table.PreviewRows)
            writer.WriteLine(Styled(Dim, $"  … and {table.Rows.Count - table.PreviewRows} more"));
    }

    // Long cells are cut until the table fits the terminal.
    private int[] Widths(string[] header, string[][] rows)
    {
        int[] Within(int most) =>
            [.. header.Select((name, j) => Math.Max(name.Length, Math.Min(most, rows.Max(row => row[j].Length))))];
        int widest = WidestCell;
        while (widest > NarrowestCell && Within(widest).Sum(width => width + "  ".Length) >= terminal.Width)
            widest--;
        return Within(widest);
    }

    private void Heading(string text)
    {
        writer.WriteLine();
        writer.WriteLine(Styled(BoldCyan, text));
    }

    // Text wrapped under its own start.
    private void Paragraph(string lead, string text, string style)
    {
        int room = Math.Max(NarrowestParagraph, terminal.Width - lead.Length - 1);
        do
        {
            int end = EndOfLine(text, room);
            writer.WriteLine((lead + Styled(style, text[..end])).TrimEnd());
            text = text[end..].TrimStart();
            lead = new(' ', lead.Length);
        } while (text.Length > 0);
    }

    private static int EndOfLine(string text, int room)
    {
        if (text.Length <= room)
            return text.Length;
        int space = text.LastIndexOf(' ', room);
        return space > 0 ? space : room;
    }

    private string Styled(string style, string text) =>
        terminal.Colour && style != Normal ? $"\e[{style}m{text}\e[0m" : text;
}
