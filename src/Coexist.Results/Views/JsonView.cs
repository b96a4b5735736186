using System.Buffers;
using System.Numerics;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Coexist.Results.Model;

namespace Coexist.Results.Views;

/// <summary>An array of records; a record's tables are arrays of objects under their names.</summary>
internal static class JsonView
{
    private const int BytesPerFlush = 1 << 15;

    private static JsonWriterOptions Style =>
        new()
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        };

    /// <summary>A small table on its own.</summary>
    public static void Write(Table table, TextWriter writer)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, Style))
            WriteRows(table, json, afterRow: null);
        writer.Write(Encoding.UTF8.GetString(buffer.WrittenSpan) + "\n");
    }

    public static void Write(IReadOnlyList<Result> results, TextWriter writer)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(buffer, Style);
        void Flush()
        {
            json.Flush();
            writer.Write(Encoding.UTF8.GetString(buffer.WrittenSpan));
            buffer.ResetWrittenCount();
        }
        void FlushIfFull()
        {
            if (buffer.WrittenCount + json.BytesPending > BytesPerFlush)
                Flush();
        }

        // Clients take every array but the notes for a table, and R's cannot join an empty table to a filled one.
        bool anyHasWarnings = results.Any(result => result.Warnings.Count > 0);
        bool anyHasFindings = results.Any(result => result.Findings.Count > 0);
        json.WriteStartArray();
        foreach (Result result in results)
        {
            IEnumerable<Table> tables = anyHasFindings
                ? result.TablesAndFindings
                : [.. result.Tables, result.FindingTable];
            Write(result, tables, json, listsWarnings: result.Warnings.Count > 0 || !anyHasWarnings, FlushIfFull);
        }
        json.WriteEndArray();
        Flush();
        writer.Write('\n');
    }

    public static void WriteValue(this Utf8JsonWriter json, object? value)
    {
        // Adding zero turns −0 into 0.
        if (value is double number)
            json.WriteNumberValue(number + 0.0);
        else if (value is BigInteger)
            json.WriteRawValue(Readable.Value(value));
        else if (value is bool truth)
            json.WriteBooleanValue(truth);
        else
            json.WriteStringValue(value as string);
    }

    private static void WriteRows(Table table, Utf8JsonWriter json, Action? afterRow)
    {
        json.WriteStartArray();
        foreach (object?[] row in table.Rows)
        {
            json.WriteStartObject();
            for (int j = 0; j < row.Length; j++)
            {
                json.WritePropertyName(table.Columns[j].Name);
                json.WriteValue(row[j]);
            }
            json.WriteEndObject();
            afterRow?.Invoke();
        }
        json.WriteEndArray();
    }

    private static void WriteWarnings(Result result, Utf8JsonWriter json)
    {
        json.WriteStartArray("warnings");
        foreach (string warning in result.Warnings)
        {
            json.WriteStartObject();
            json.WriteString(Output.WarningColumn, warning);
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }

    private static void Write(
        Result result,
        IEnumerable<Table> tables,
        Utf8JsonWriter json,
        bool listsWarnings,
        Action afterRow
    )
    {
        void Property(string name, object? value)
        {
            json.WritePropertyName(name);
            json.WriteValue(value);
        }

        json.WriteStartObject();
        Property("network", result.Network);

        if (listsWarnings)
            WriteWarnings(result, json);
        foreach (Entry entry in result.Entries)
            Property(entry.Field.Name, entry.Value);
        foreach (Table table in tables)
        {
            json.WritePropertyName(table.Name);
            WriteRows(table, json, afterRow);
        }

        json.WriteStartArray("notes");
        foreach (string note in result.Notes)
            json.WriteStringValue(note);
        json.WriteEndArray();
        json.WriteEndObject();
    }
}
