using System.Buffers;
using System.Text;
using System.Text.Json;
using Coexist.Formats;
using Coexist.Results.Model;
using Coexist.Runs.Jobs;

namespace Coexist.Runs.Folders;

/// <summary>A task's outcome as one line: a checksum, a space and JSON. A line counts whole or not at all.</summary>
internal static class OutcomeLine
{
    private const int ChecksumLength = 16;
    private const int JsonStart = ChecksumLength + 1;

    public static byte[] Write(int task, TaskOutcome outcome)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            json.WriteNumber("task", task);
            json.WriteString("error", outcome.Error);
            json.WriteStartArray("results");
            foreach (Result result in outcome.Results)
                StoredResult.Write(json, result);
            json.WriteEndArray();
            json.WriteEndObject();
        }
        return [.. Encoding.ASCII.GetBytes(Checksum(buffer.WrittenSpan) + " "), .. buffer.WrittenSpan, (byte)'\n'];
    }

    /// <summary>
    /// Null if the line is damaged. Without <paramref name="withResults"/>, only the task and its error are read.
    /// </summary>
    public static (int Task, TaskOutcome Outcome)? Read(string line, bool withResults)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(line);
        if (bytes.Length <= JsonStart || !line.StartsWith(Checksum(bytes.AsSpan(JsonStart)), StringComparison.Ordinal))
            return null;

        using JsonDocument json = JsonDocument.Parse(bytes.AsMemory(JsonStart));
        JsonElement root = json.RootElement;
        Result[] results = withResults
            ? [.. root.GetProperty("results").EnumerateArray().Select(StoredResult.Read)]
            : [];
        return (root.GetProperty("task").GetInt32(), new(results, root.GetProperty("error").GetString()));
    }

    private static string Checksum(ReadOnlySpan<byte> json) => Sha256.Of(json)[..ChecksumLength];
}
