using System.Runtime.InteropServices;
using System.Text.Json;
using Coexist.Drafts;
using Coexist.Sheets;

namespace Coexist.Formats;

/// <summary>
/// What an R or Python session holds, as its client sends it: a table or a graph in JSON. docs/worker.md has the forms.
/// </summary>
internal static class HeldData
{
    public const string Missing = "NA";

    public static bool Recognises(ReadOnlySpan<byte> bytes) => bytes.StartsWith("""{"held":"""u8);

    public static List<Draft> Read(byte[] bytes, ReadOptions options) => Parsed(bytes, json => FormOf(json) switch
            {
                "table" => new HeldReading(new(json), options).Read(),
                "graph" => [HeldGraph.Read(json, options)],
                var other => throw Unusable(other, "a matrix, a table, a data frame, a graph or a file's path"),
            });

    /// <summary>The cells of a table that an option takes in place of a file.</summary>
    public static Sheet Cells(byte[] bytes) => Parsed(bytes, json =>
        {
            if (FormOf(json) != "table")
                throw Unusable(FormOf(json), "a vector, a data frame or a file's path");
            var table = new HeldTable(json);
            return table.AsSheet(withLabels: table.HasNamedRows || table.Width == 1);
        });

    /// <summary>A value as a file would hold it.</summary>
    public static string Cell(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Number => NumberIn(value),
            JsonValueKind.String => value.ToString().Trim(),
            JsonValueKind.Null => Missing,
            _ => value.GetRawText(),
        };

    public static string[] CellsOf(JsonElement values) => [.. values.EnumerateArray().Select(Cell)];

    // Most cells of a large matrix are 0, and must not each become a text of their own.
    private static string NumberIn(JsonElement value) =>
        JsonMarshal.GetRawUtf8Value(value) switch
        {
            [(byte)'0'] or [(byte)'0', (byte)'.', (byte)'0'] => "0",
            [(byte)'1'] or [(byte)'1', (byte)'.', (byte)'0'] => "1",
            _ => CsvText.Number(value.GetDouble()),
        };

    private static string FormOf(JsonElement json) => json.GetProperty("held").ToString();

    private static CoexistException Unusable(string form, string wanted) =>
        new($"an object of type {Wording.Quote(form)} cannot be read. Give {wanted}.");

    private static T Parsed<T>(byte[] bytes, Func<JsonElement, T> read)
    {
        try
        {
            using JsonDocument json = JsonDocument.Parse(bytes);
            return read(json.RootElement);
        }
        catch (Exception error)
            when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new CoexistException(
                "it is not a table or graph as the R and Python packages send them. Save the network as CSV.",
                error
            );
        }
    }
}
