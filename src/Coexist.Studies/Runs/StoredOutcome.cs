using System.Buffers;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Coexist.Studies;

/// <summary>
/// A task's outcome as one line: a checksum, a space and JSON. A line counts whole or not at all. It carries its
/// fields' declarations, so that it reads the same in any later version. Figures are not stored.
/// </summary>
internal static class StoredOutcome
{
    private const int ChecksumLength = 16;

    public static byte[] ToLine(TaskOutcome outcome)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            json.WriteNumber("task", outcome.Task);
            json.WriteString("error", outcome.Error);
            Each(json, "results", outcome.Results, result => Write(json, result));
            json.WriteEndObject();
        }
        return [.. Encoding.ASCII.GetBytes(Checksum(buffer.WrittenSpan) + " "), .. buffer.WrittenSpan, (byte)'\n'];
    }

    /// <summary>
    /// Null if the line is damaged. Without <paramref name="withResults"/>, only the task and its error are read.
    /// </summary>
    public static TaskOutcome? FromLine(string line, bool withResults)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(line);
        if (
            bytes.Length <= ChecksumLength + 1
            || !line.StartsWith(Checksum(bytes.AsSpan(ChecksumLength + 1)), StringComparison.Ordinal)
        )
        {
            return null;
        }
        using JsonDocument json = JsonDocument.Parse(bytes.AsMemory(ChecksumLength + 1));
        JsonElement root = json.RootElement;
        return new(
            root.GetProperty("task").GetInt32(),
            withResults ? [.. Items(root, "results").Select(Read)] : [],
            root.GetProperty("error").GetString()
        );
    }

    private static string Checksum(ReadOnlySpan<byte> json) =>
        Convert.ToHexStringLower(SHA256.HashData(json))[..ChecksumLength];

    private static void Each<T>(Utf8JsonWriter json, string? name, IEnumerable<T> items, Action<T> write)
    {
        if (name is not null)
            json.WritePropertyName(name);
        json.WriteStartArray();
        foreach (T item in items)
            write(item);
        json.WriteEndArray();
    }

    private static void Write(Utf8JsonWriter json, Result result)
    {
        void Lists(string name, IEnumerable<object?[]> rows) =>
            Each(json, name, rows, row => Each(json, null, row, json.WriteValue));
        json.WriteStartObject();
        json.WriteString("network", result.Network);
        Lists(
            "fields",
            result.Entries.Select(entry =>
                entry.Field is var f
                    ? new[]
                    {
                        f.Name,
                        entry.Value,
                        f.Label,
                        f.Scale,
                        f.Meaning,
                        f.Section,
                        Wording.Hyphenated(f.Role),
                        f.Source?.Short,
                        f.Source?.Title,
                    }
                    : []
            )
        );
        Each(json, "tables", result.Tables, table =>
        {
            json.WriteStartObject();
            json.WriteString("name", table.Name);
            json.WriteString("title", table.Title);
            Lists("columns", table.Columns.Select(column => new object[] { column.Name, column.Meaning }));
            Lists("rows", table.Rows);
            json.WriteEndObject();
        });
        Lists("sources", result.Sources.Select(source => new object[] { source.Short, source.Title }));
        foreach (
            var (name, texts) in new[]
            {
                ("reading", result.Reading),
                ("notes", result.AnalysisNotes),
                ("findings", result.Findings),
                ("methods", result.Methods),
            }
        )
        {
            Each(json, name, texts, json.WriteStringValue);
        }
        json.WriteEndObject();
    }

    private static Result Read(JsonElement json)
    {
        static string Text(JsonElement item) => item.GetString() ?? "";
        var result = new Result(Text(json.GetProperty("network")));
        result.Entries.AddRange(
            Items(json, "fields")
                .Select(f => new Entry(
                    new(
                        Text(f[0]),
                        Text(f[2]),
                        Text(f[3]),
                        Text(f[4]),
                        Text(f[5]),
                        Wording.Member<FieldRole>(Text(f[6])) ?? default,
                        f[7].GetString() is { } cited ? new(cited, Text(f[8])) : null
                    ),
                    Value(f[1])
                ))
        );
        result.Tables.AddRange(
            Items(json, "tables")
                .Select(table => new Table(
                    Text(table.GetProperty("name")),
                    Text(table.GetProperty("title")),
                    [.. Items(table, "columns").Select(column => new Column(Text(column[0]), Text(column[1])))],
                    [.. Items(table, "rows").Select(row => row.EnumerateArray().Select(Value).ToArray())]
                ))
        );
        result.Sources.AddRange(Items(json, "sources").Select(source => new Source(Text(source[0]), Text(source[1]))));
        result.Reading.AddRange(Items(json, "reading").Select(Text));
        result.Findings.AddRange(Items(json, "findings").Select(Text));
        result.Methods.AddRange(Items(json, "methods").Select(Text));
        foreach (JsonElement note in Items(json, "notes"))
            result.Note(Text(note));
        return result;
    }

    private static JsonElement.ArrayEnumerator Items(JsonElement json, string name) =>
        json.GetProperty(name).EnumerateArray();

    private static object? Value(JsonElement json) =>
        json.ValueKind switch
        {
            JsonValueKind.Number => json.GetDouble(),
            JsonValueKind.True or JsonValueKind.False => json.GetBoolean(),
            _ => json.GetString(),
        };
}
