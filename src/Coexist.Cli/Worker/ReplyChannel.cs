using System.Buffers;
using System.Text.Json;

namespace Coexist.Cli.Worker;

/// <summary>Sends whole lines of JSON. They are ASCII, so the client's code page does not matter.</summary>
internal sealed class ReplyChannel(Stream output)
{
    private readonly Lock sending = new();

    /// <param name="id">The request that the line belongs to.</param>
    /// <param name="write">Writes its other properties.</param>
    public void Send(long id, Action<Utf8JsonWriter> write)
    {
        var line = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(line))
        {
            json.WriteStartObject();
            json.WriteNumber("id", id);
            write(json);
            json.WriteEndObject();
        }
        line.Write("\n"u8);
        lock (sending)
            output.Write(line.WrittenSpan);
    }
}
