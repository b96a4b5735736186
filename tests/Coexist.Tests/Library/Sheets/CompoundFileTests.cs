using System.Text;
using Coexist.Sheets;

namespace Coexist.Tests;

public class CompoundFileTests
{
    private const int Sector = 512;
    private const int End = -2;

    // Excel pads its streams to the large size, but other programs leave a small workbook in small sectors.
    [Fact]
    public void A_small_stream_is_put_together_from_its_small_sectors()
    {
        byte[] file = new byte[5 * Sector];
        void Put(int at, params int[] numbers) => numbers.SelectMany(BitConverter.GetBytes).ToArray().CopyTo(file, at);
        void Entry(int place, string name, int first, int length)
        {
            int at = (2 * Sector) + (128 * place);
            Encoding.Unicode.GetBytes(name).CopyTo(file, at);
            file[at + 64] = (byte)(2 * (name.Length + 1));
            Put(at + 116, first, length);
        }

        // After the header come the table of sectors, the directory, the table of small sectors, and their store.
        file[30] = 9;
        Put(48, 1);
        Put(60, 2);
        Put(68, End);
        Put(76, [0, .. Enumerable.Repeat(-1, 108)]);
        Put(Sector, End, End, End, End);
        Entry(0, "Root Entry", first: 3, length: 192);
        Entry(1, "Workbook", first: 2, length: 128);
        Put(3 * Sector, End, End, 0);
        Array.Fill(file, (byte)'b', 4 * Sector, 64);
        Array.Fill(file, (byte)'a', (4 * Sector) + 128, 64);

        Assert.Equal(
            new string('a', 64) + new string('b', 64),
            Encoding.ASCII.GetString(new CompoundFile(file).Stream("Book", "Workbook"))
        );
        Assert.Empty(new CompoundFile(file).Stream("Other"));
    }
}
