using System.Text.Json;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Cli.Worker;

/// <summary>The small pieces that requests and replies are made of.</summary>
internal static class JsonParts
{
    /// <summary>A property that may be absent or null.</summary>
    public static JsonElement? At(this JsonElement json, string name) =>
        json.TryGetProperty(name, out JsonElement part) && part.ValueKind != JsonValueKind.Null ? part : null;

    public static string? TextAt(this JsonElement json, string name) => json.At(name)?.GetString();

    public static JsonElement[] ItemsAt(this JsonElement json, string name) =>
        json.At(name) is { } items ? [.. items.EnumerateArray()] : [];

    public static void WriteArray(this Utf8JsonWriter json, string name, IEnumerable<object?> values)
    {
        json.WriteStartArray(name);
        foreach (object? value in values)
            json.WriteValue(value);
        json.WriteEndArray();
    }

    /// <summary>A table as an array for each column, from which a data frame is made at once.</summary>
    public static void WriteColumns(this Utf8JsonWriter json, string name, Table table)
    {
        json.WriteStartObject(name);
        foreach (var (place, column) in table.Columns.Index())
            json.WriteArray(column.Name, table.Rows.Select(row => row[place]));
        json.WriteEndObject();
    }
}
