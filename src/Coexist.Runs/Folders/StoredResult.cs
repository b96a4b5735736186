using System.Globalization;
using System.Numerics;
using System.Text.Json;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Runs.Folders;

/// <summary>
/// A result as JSON. It carries its fields' declarations, so that it reads the same in any later version. Figures are
/// not stored.
/// </summary>
internal static class StoredResult
{
    // The places in a stored field.
    private enum Part
    {
        Name,
        Value,
        Label,
        Scale,
        Meaning,
        Section,
        Role,
        Source,
        SourceTitle,
    }

    public static void Write(Utf8JsonWriter json, Result result)
    {
        json.WriteStartObject();
        json.WriteString("network", result.Network);
        WriteLists(json, "fields", result.Entries.Select(PartsOf));
        json.WriteStartArray("tables");
        foreach (Table table in result.Tables)
            Write(json, table);
        json.WriteEndArray();
        WriteLists(json, "sources", result.Sources.Select(source => new[] { source.Short, source.Title }));
        WriteTexts(json, "warnings", result.Warnings);
        WriteTexts(json, "reading", result.Reading);
        WriteTexts(json, "notes", result.AnalysisNotes);
        WriteTexts(json, "findings", result.FindingSentences);
        WriteLists(json, "finding_parts", result.Findings.Select(PartsOf));
        WriteTexts(json, "methods", result.Methods);
        json.WriteEndObject();
    }

    public static Result Read(JsonElement json)
    {
        var result = new Result(Text(json.GetProperty("network")));
        result.Entries.AddRange(Items(json, "fields").Select(ReadEntry));
        result.Tables.AddRange(Items(json, "tables").Select(ReadTable));
        result.Sources.AddRange(Items(json, "sources").Select(source => new Source(Text(source[0]), Text(source[1]))));
        result.Warnings.AddRange(OptionalTexts(json, "warnings"));
        result.Reading.AddRange(Items(json, "reading").Select(Text));
        result.Findings.AddRange(ReadFindings(json));
        result.Methods.AddRange(Items(json, "methods").Select(Text));
        foreach (JsonElement note in Items(json, "notes"))
            result.Note(Text(note));
        return result;
    }

    private static object?[] PartsOf(Entry entry)
    {
        Field field = entry.Field;
        return
        [
            field.Name,
            entry.Value,
            field.Label,
            field.Scale,
            field.Meaning,
            entry.Section,
            Wording.Hyphenated(field.Role),
            field.Source?.Short,
            field.Source?.Title,
        ];
    }

    private static object?[] PartsOf(Finding finding) =>
        [finding.Topic, finding.Claim, finding.Evidence, finding.Baseline, finding.Assumptions];

    // Format 1 may have only the sentences.
    private static IEnumerable<Finding> ReadFindings(JsonElement json)
    {
        static Finding FromParts(JsonElement parts) =>
            new(parts[0].GetString(), Text(parts[1]))
            {
                Evidence = parts[2].GetString(),
                Baseline = parts[3].GetString(),
                Assumptions = parts[4].GetString(),
            };
        if (json.TryGetProperty("finding_parts", out JsonElement all))
            return all.EnumerateArray().Select(FromParts);
        return Items(json, "findings").Select(sentence => new Finding(null, Text(sentence)));
    }

    private static Entry ReadEntry(JsonElement parts)
    {
        string TextOf(Part part) => Text(parts[(int)part]);
        var field = new Field(TextOf(Part.Name))
        {
            Label = TextOf(Part.Label),
            Scale = TextOf(Part.Scale),
            Meaning = TextOf(Part.Meaning),
            Role = Wording.Member<FieldRole>(TextOf(Part.Role)) ?? default,
            Source = TextOf(Part.Source) == "" ? null : new(TextOf(Part.Source), TextOf(Part.SourceTitle)),
        };
        return new(field, TextOf(Part.Section), Value(parts[(int)Part.Value]));
    }

    private static void Write(Utf8JsonWriter json, Table table)
    {
        json.WriteStartObject();
        json.WriteString("name", table.Name);
        json.WriteString("title", table.Title);
        WriteLists(json, "columns", table.Columns.Select(column => new[] { column.Name, column.Meaning }));
        WriteLists(json, "rows", table.Rows);
        WriteTexts(json, "preview", table.Preview);
        json.WriteEndObject();
    }

    private static Table ReadTable(JsonElement json)
    {
        List<Column> columns =
        [
            .. Items(json, "columns").Select(column => new Column(Text(column[0]), Text(column[1]))),
        ];
        List<object?[]> rows = [.. Items(json, "rows").Select(row => row.EnumerateArray().Select(Value).ToArray())];

        return new(Text(json.GetProperty("name")), Text(json.GetProperty("title")), columns, rows)
        {
            Preview = OptionalTexts(json, "preview"),
        };
    }

    private static void WriteTexts(Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
            json.WriteStringValue(text);
        json.WriteEndArray();
    }

    private static void WriteLists(Utf8JsonWriter json, string name, IEnumerable<object?[]> lists)
    {
        json.WriteStartArray(name);
        foreach (object?[] list in lists)
        {
            json.WriteStartArray();
            foreach (object? value in list)
                json.WriteValue(value);
            json.WriteEndArray();
        }
        json.WriteEndArray();
    }

    private static JsonElement.ArrayEnumerator Items(JsonElement json, string name) =>
        json.GetProperty(name).EnumerateArray();

    private static string[] OptionalTexts(JsonElement json, string name) =>
        json.TryGetProperty(name, out JsonElement texts) ? [.. texts.EnumerateArray().Select(Text)] : [];

    private static string Text(JsonElement json) => json.GetString() ?? "";

    private static object? Value(JsonElement json) =>
        json.ValueKind switch
        {
            JsonValueKind.Number => Number(json),
            JsonValueKind.True or JsonValueKind.False => json.GetBoolean(),
            _ => json.GetString(),
        };

    // Digits alone, beyond what a double holds exactly, are a count.
    private static object Number(JsonElement json)
    {
        double number = json.GetDouble();
        bool mayBeRounded = number >= Entry.MostExact && json.GetRawText().All(char.IsAsciiDigit);
        return mayBeRounded ? BigInteger.Parse(json.GetRawText(), CultureInfo.InvariantCulture) : (object)number;
    }
}
