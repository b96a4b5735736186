using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace Coexist.Results;

/// <summary>An array of records; a record's tables are arrays of objects under their names.</summary>
internal static class JsonView
{
    public static void Write(IEnumerable<Result> results, Stream stream)
    {
        using (
            var json = new Utf8JsonWriter(
                stream,
                new()
                {
                    Indented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
                }
            )
        )
        {
            json.WriteStartArray();
            foreach (Result result in results)
                Write(result, json);
            json.WriteEndArray();
        }
        stream.WriteByte((byte)'\n');
    }

    public static void WriteValue(this Utf8JsonWriter json, object? value)
    {
        if (value is double number)
            json.WriteNumberValue(number + 0.0);
        else if (value is bool truth)
            json.WriteBooleanValue(truth);
        else
            json.WriteStringValue(value as string);
    }

    private static void Write(Result result, Utf8JsonWriter json)
    {
        void Property(string name, object? value)
        {
            json.WritePropertyName(name);
            json.WriteValue(value);
        }
        json.WriteStartObject();
        Property("network", result.Network);
        foreach (Entry entry in result.Entries)
            Property(entry.Field.Name, entry.Value);
        foreach (Table table in result.Tables)
        {
            json.WriteStartArray(table.Name);
            foreach (object?[] row in table.Rows)
            {
                json.WriteStartObject();
                for (int j = 0; j < row.Length; j++)
                    Property(table.Columns[j].Name, row[j]);
                json.WriteEndObject();
                if (json.BytesPending > 1 << 15)
                    json.Flush();
            }
            json.WriteEndArray();
        }
        json.WriteStartArray("notes");
        foreach (string note in result.Notes)
            json.WriteStringValue(note);
        json.WriteEndArray();
        json.WriteEndObject();
    }
}
