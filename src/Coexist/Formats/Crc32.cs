namespace Coexist.Formats;

/// <summary>The checksum that a zip file keeps of each of its files.</summary>
internal static class Crc32
{
    private const uint Polynomial = 0xEDB88320;

    private static readonly uint[] OfByte = [.. Enumerable.Range(0, 256).Select(value => Divided((uint)value))];

    public static uint Of(byte[] bytes)
    {
        uint remainder = uint.MaxValue;
        foreach (byte value in bytes)
            remainder = OfByte[(byte)(remainder ^ value)] ^ (remainder >> 8);
        return ~remainder;
    }

    private static uint Divided(uint remainder)
    {
        for (int bit = 0; bit < 8; bit++)
            remainder = (remainder >> 1) ^ ((remainder & 1) * Polynomial);
        return remainder;
    }
}
