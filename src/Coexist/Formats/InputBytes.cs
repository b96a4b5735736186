using Coexist.Sheets;

namespace Coexist.Formats;

/// <summary>Loads a user's file, within the limit, and names it in any complaint.</summary>
internal static class InputBytes
{
    private const string Unreadable =
        "it cannot be read. Check its permissions, and close any program that has it open.";

    public static byte[] Load(string path) => About(path, () => Open(path));

    public static byte[] Load(Stream stream, string name) => About(name, () => Drain(stream, "bytes"));

    /// <summary>Runs a step of reading, and puts the place before any complaint.</summary>
    public static T About<T>(string place, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is CoexistException or IOException or UnauthorizedAccessException)
        {
            throw new CoexistException($"{place}: {(error is CoexistException ? error.Message : Unreadable)}", error);
        }
    }

    private static byte[] Open(string path)
    {
        if (Directory.Exists(path))
            throw new CoexistException("it is a folder. Give a file.");
        if (!File.Exists(path))
            throw new CoexistException("there is no such file. Check the spelling and the folder.");
        using FileStream stream = File.OpenRead(path);
        return Drain(stream, "bytes");
    }

    /// <param name="stream">What to read to its end.</param>
    /// <param name="unit">What the limit is said to be of.</param>
    public static byte[] Drain(Stream stream, string unit)
    {
        if (stream.CanSeek)
            ReadLimits.Check(stream.Length, ReadLimits.Bytes, unit);
        using var copy = new MemoryStream(stream.CanSeek ? (int)stream.Length : 0);
        byte[] buffer = new byte[1 << 16];
        for (int count = stream.Read(buffer); count > 0; count = stream.Read(buffer))
        {
            ReadLimits.Check(copy.Length + count, ReadLimits.Bytes, unit);
            copy.Write(buffer, 0, count);
        }
        return copy.Length == copy.Capacity ? copy.GetBuffer() : copy.ToArray();
    }
}
