using System.Formats.Tar;
using System.IO.Compression;
using Coexist.Sheets;

namespace Coexist.Formats;

/// <summary>Unpacks .gz, .zip and .tar files in memory. What comes out is held to the limits of any file.</summary>
internal static class Archives
{
    private const int TarMarkAt = 257;

    public static bool IsGzip(byte[] bytes) => bytes is [0x1F, 0x8B, ..];

    public static byte[] Gunzip(byte[] bytes, Allowance allowance)
    {
        byte[] content = Undamaged(() =>
            Drained(new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress), allowance)
        );
        if (IsCutShort(bytes, content))
            throw new CoexistException("the compressed file is cut short. Copy or download it again.");
        return content;
    }

    /// <summary>The files that may be networks, in order of their paths; null if this is no archive.</summary>
    public static List<(string Path, byte[] Bytes)>? Unpack(byte[] bytes, Allowance allowance)
    {
        List<(string Path, byte[] Bytes)>? files = null;
        if (Workbook.IsZip(bytes))
            files = Workbook.InZip(bytes, archive => FromZip(archive, allowance));
        else if (bytes.Length > TarMarkAt && bytes.AsSpan(TarMarkAt).StartsWith("ustar"u8) && bytes.Contains((byte)0))
            files = Undamaged(() => FromTar(bytes, allowance));
        files?.Sort((first, second) => string.CompareOrdinal(first.Path, second.Path));
        return files;
    }

    // The stream just ends where such a file does. A whole one ends with the length of its content; or, where several
    // were joined, with that of the last part.
    private static bool IsCutShort(byte[] bytes, byte[] content)
    {
        const int ShortestWhole = 18;
        return bytes.Length < ShortestWhole
            || BitConverter.ToUInt32(bytes, bytes.Length - sizeof(uint)) > content.Length;
    }

    private static bool MayBeNetwork(string path)
    {
        string[] parts = path.Split('/', '\\');
        return parts[^1] != ""
            && !parts.Any(part => part != "." && FileNames.IsHidden(part))
            && !FileNames.IsOtherMaterial(parts[^1]);
    }

    private static List<(string, byte[])> FromZip(ZipArchive archive, Allowance allowance)
    {
        ZipArchiveEntry[] entries = [.. archive.Entries.Where(entry => MayBeNetwork(entry.FullName))];
        ReadLimits.Check(entries.Length, ReadLimits.Networks, "files");
        OtherFormats.RefuseZipped([.. archive.Entries.Select(entry => entry.FullName)]);
        if (Array.Exists(entries, entry => entry.IsEncrypted))
            throw new CoexistException("it is protected by a password. Unpack it, and give the files.");
        return [.. entries.Select(entry => (entry.FullName, Checked(entry, Drained(entry.Open(), allowance))))];
    }

    // The archive reader does not check this itself.
    private static byte[] Checked(ZipArchiveEntry entry, byte[] content)
    {
        if (Crc32.Of(content) != entry.Crc32)
            throw new InvalidDataException();
        return content;
    }

    private static List<(string, byte[])> FromTar(byte[] bytes, Allowance allowance)
    {
        using var reader = new TarReader(new MemoryStream(bytes));
        var files = new List<(string, byte[])>();
        while (reader.GetNextEntry() is { } entry)
        {
            ReadLimits.Check(files.Count + 1, ReadLimits.Networks, "files");
            if (entry.DataStream is { } content && MayBeNetwork(entry.Name))
                files.Add((entry.Name, Drained(content, allowance)));
        }
        return files;
    }

    private static byte[] Drained(Stream stream, Allowance allowance)
    {
        using (stream)
        {
            byte[] bytes = InputBytes.Drain(stream, "bytes once unpacked");
            allowance.Unpack(bytes.Length);
            return bytes;
        }
    }

    private static T Undamaged<T>(Func<T> unpack)
    {
        try
        {
            return unpack();
        }
        catch (Exception error) when (error is not (CoexistException or OutOfMemoryException))
        {
            throw new CoexistException("the archive is damaged. Copy or download it again.", error);
        }
    }
}
