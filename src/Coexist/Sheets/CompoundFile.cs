using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;

namespace Coexist.Sheets;

/// <summary>
/// The container of an .xls file: named streams, each a chain of sectors. A damaged one raises an exception of any
/// type.
/// </summary>
internal sealed class CompoundFile
{
    // Places in the header.
    private const int SectorShiftAt = 30;
    private const int DirectoryAt = 48;
    private const int SmallTableAt = 60;
    private const int MoreTableSectorsAt = 68;
    private const int TableSectorsAt = 76;
    private const int HeaderSize = 512;

    // Places in an entry of the directory.
    private const int NameLengthAt = 64;
    private const int FirstSectorAt = 116;
    private const int LengthAt = 120;
    private const int EntrySize = 128;

    // Shorter streams lie in small sectors, within the stream of the first entry.
    private const int ShortestLargeStream = 4096;
    private const int SmallSectorSize = 64;

    private readonly byte[] bytes;
    private readonly int sectorSize;
    private readonly int[] nextSector;

    public CompoundFile(byte[] bytes)
    {
        this.bytes = bytes;
        sectorSize = bytes[SectorShiftAt] == 12 ? 4096 : 512;
        List<int> tableSectors = [.. Numbers(bytes.AsSpan(TableSectorsAt..HeaderSize))];
        int more = Number(bytes, MoreTableSectorsAt);
        while (more >= 0 && tableSectors.Count < SectorCount)
        {
            int[] listed = Numbers(Sector(more));
            tableSectors.AddRange(listed[..^1]);
            more = listed[^1];
        }
        nextSector = Numbers(Joined(tableSectors.Where(sector => sector >= 0).Take(SectorCount)));
    }

    private int SectorCount => bytes.Length / sectorSize;

    /// <summary>The first stream with one of these names; empty if there is none.</summary>
    public byte[] Stream(params string[] names)
    {
        byte[][] entries = [.. Large(Number(bytes, DirectoryAt)).Chunk(EntrySize)];
        if (
            names.Select(name => Array.Find(entries, entry => NameOf(entry) == name)).OfType<byte[]>().ToArray()
            is not [var found, ..]
        )
        {
            return [];
        }
        int first = Number(found, FirstSectorAt);
        if (Number(found, LengthAt) >= ShortestLargeStream)
            return Large(first);

        byte[] store = Large(Number(entries[0], FirstSectorAt));
        IEnumerable<int> chain = Chain(first, Numbers(Large(Number(bytes, SmallTableAt))));
        return
        [
            .. chain
                .Take(ShortestLargeStream / SmallSectorSize)
                .SelectMany(sector => store.Skip(sector * SmallSectorSize).Take(SmallSectorSize)),
        ];
    }

    private static string NameOf(byte[] entry) =>
        Encoding.Unicode.GetString(entry, 0, Math.Min((int)entry[NameLengthAt], NameLengthAt)).TrimEnd('\0');

    private static int Number(byte[] source, int at) => BinaryPrimitives.ReadInt32LittleEndian(source.AsSpan(at));

    private static int[] Numbers(ReadOnlySpan<byte> source) => MemoryMarshal.Cast<byte, int>(source).ToArray();

    // A damaged chain can be a loop, so every caller bounds it.
    private static IEnumerable<int> Chain(int first, int[] next)
    {
        for (int sector = first; sector >= 0 && sector < next.Length; sector = next[sector])
            yield return sector;
    }

    private byte[] Large(int first) => Joined(Chain(first, nextSector).Take(SectorCount));

    private byte[] Joined(IEnumerable<int> sectors)
    {
        using var joined = new MemoryStream();
        foreach (int sector in sectors)
            joined.Write(Sector(sector));
        return joined.ToArray();
    }

    // The header takes the place of one sector, and the last may be cut short.
    private ReadOnlySpan<byte> Sector(int number)
    {
        int start = (int)Math.Min((number + 1L) * sectorSize, bytes.Length);
        return bytes.AsSpan(start, Math.Min(sectorSize, bytes.Length - start));
    }
}
