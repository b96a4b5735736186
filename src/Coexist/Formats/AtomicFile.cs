using System.Text;

namespace Coexist.Formats;

/// <summary>Writes a file whole or not at all, by renaming a finished copy into place.</summary>
internal static class AtomicFile
{
    public const string PartialEnding = ".partial";

    public static void Write(string path, Action<TextWriter> write) => WriteStream(path, AsUtf8(write));

    public static Action<Stream> AsUtf8(Action<TextWriter> write) =>
        stream =>
        {
            using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true);
            write(writer);
        };

    /// <summary>With <paramref name="once"/>, a file that is already there stays as it is.</summary>
    public static void WriteStream(string path, Action<Stream> write, bool once = false)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".";
        string partial = Path.Combine(folder, $".{Guid.NewGuid():N}{PartialEnding}");
        if (folder == "/dev")
        {
            throw new CoexistException(
                $"{path}: it is a device, which the finished file would replace. Give a file's name."
            );
        }
        try
        {
            Directory.CreateDirectory(folder);
            using (var stream = new FileStream(partial, FileMode.CreateNew, FileAccess.ReadWrite))
            {
                write(stream);
                stream.Flush(flushToDisk: once);
            }
            File.Move(partial, path, overwrite: !once);
        }
        catch (IOException) when (once && File.Exists(path))
        {
            // Another process wrote it first.
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            string reason =
                error is UnauthorizedAccessException
                    ? "permission denied"
                    : error.Message.Replace(partial, path, StringComparison.Ordinal).TrimEnd('.');
            throw new CoexistException(
                $"{path}: cannot be written ({reason}). Choose another place, or make room on the disk.",
                error
            );
        }
        finally
        {
            if (File.Exists(partial))
                File.Delete(partial);
        }
    }
}
