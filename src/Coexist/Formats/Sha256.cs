using System.Buffers.Binary;
using System.Numerics;

namespace Coexist.Formats;

/// <summary>
/// SHA-256, as in FIPS 180-4. That of .NET calls libssl on Linux, which many containers and cluster nodes lack.
/// </summary>
internal sealed class Sha256
{
    private const int BlockBytes = 64;
    private const int BlockWords = 16;
    private const int Rounds = 64;
    private const int StateWords = 8;
    private const int BytesPerRead = 1024 * BlockBytes;
    private const byte EndMark = 0x80;

    private static readonly int[] Primes = [.. Enumerable.Range(2, int.MaxValue - 2).Where(IsPrime).Take(Rounds)];

    // Sections 4.2.2 and 5.3.3 define both by the roots of the first primes.
    private static readonly uint[] RoundConstants = Array.ConvertAll(Primes, prime => FractionBits(Math.Cbrt(prime)));
    private readonly uint[] state = Array.ConvertAll(Primes[..StateWords], prime => FractionBits(Math.Sqrt(prime)));

    private long length;

    /// <summary>The hash in lower-case hexadecimal.</summary>
    public static string Of(ReadOnlySpan<byte> bytes) => new Sha256().Finish(bytes);

    /// <inheritdoc cref="Of(ReadOnlySpan{byte})"/>
    public static string Of(Stream stream)
    {
        var hash = new Sha256();
        byte[] buffer = new byte[BytesPerRead];
        while (true)
        {
            int count = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
            if (count < buffer.Length)
                return hash.Finish(buffer.AsSpan(0, count));
            hash.AddBlocks(buffer);
        }
    }

    /// <summary>A file's hash; null if it cannot be read.</summary>
    public static string? OfFile(string path)
    {
        try
        {
            using FileStream stream = File.OpenRead(path);
            return Of(stream);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static bool IsPrime(int number) => Enumerable.Range(2, number - 2).All(divisor => number % divisor != 0);

    private static uint FractionBits(double root) => (uint)Math.ScaleB(root - Math.Floor(root), 32);

    private static uint Turned(uint word, int bits) => BitOperations.RotateRight(word, bits);

    private static uint SmallSigma0(uint x) => Turned(x, 7) ^ Turned(x, 18) ^ (x >> 3);

    private static uint SmallSigma1(uint x) => Turned(x, 17) ^ Turned(x, 19) ^ (x >> 10);

    private static uint Sigma0(uint x) => Turned(x, 2) ^ Turned(x, 13) ^ Turned(x, 22);

    private static uint Sigma1(uint x) => Turned(x, 6) ^ Turned(x, 11) ^ Turned(x, 25);

    private static uint Choice(uint x, uint y, uint z) => (x & y) ^ (~x & z);

    private static uint Majority(uint x, uint y, uint z) => (x & y) ^ (x & z) ^ (y & z);

    // The last bytes are followed by a mark, zeros, and the whole length in bits.
    private string Finish(ReadOnlySpan<byte> bytes)
    {
        int left = bytes.Length % BlockBytes;
        AddBlocks(bytes[..^left]);
        bool fitsOneBlock = left + 1 + sizeof(long) <= BlockBytes;
        byte[] ending = new byte[fitsOneBlock ? BlockBytes : 2 * BlockBytes];
        bytes[^left..].CopyTo(ending);
        ending[left] = EndMark;
        BinaryPrimitives.WriteInt64BigEndian(ending.AsSpan(^sizeof(long)..), 8 * (length + left));
        AddBlocks(ending);
        return string.Concat(state.Select(word => $"{word:x8}"));
    }

    private void AddBlocks(ReadOnlySpan<byte> blocks)
    {
        Span<uint> schedule = stackalloc uint[Rounds];
        for (int start = 0; start < blocks.Length; start += BlockBytes)
        {
            for (int t = 0; t < BlockWords; t++)
                schedule[t] = BinaryPrimitives.ReadUInt32BigEndian(blocks[(start + (sizeof(uint) * t))..]);
            for (int t = BlockWords; t < Rounds; t++)
            {
                uint mixed = SmallSigma1(schedule[t - 2]) + SmallSigma0(schedule[t - 15]);
                schedule[t] = mixed + schedule[t - 7] + schedule[t - 16];
            }
            Compress(schedule);
        }
        length += blocks.Length;
    }

    // Section 6.2.2, with its letters.
    private void Compress(ReadOnlySpan<uint> schedule)
    {
        uint a = state[0];
        uint b = state[1];
        uint c = state[2];
        uint d = state[3];
        uint e = state[4];
        uint f = state[5];
        uint g = state[6];
        uint h = state[7];
        for (int t = 0; t < Rounds; t++)
        {
            uint first = h + Sigma1(e) + Choice(e, f, g) + RoundConstants[t] + schedule[t];
            uint second = Sigma0(a) + Majority(a, b, c);
            h = g;
            g = f;
            f = e;
            e = d + first;
            d = c;
            c = b;
            b = a;
            a = first + second;
        }
        ReadOnlySpan<uint> worked = [a, b, c, d, e, f, g, h];
        for (int i = 0; i < StateWords; i++)
            state[i] += worked[i];
    }
}
