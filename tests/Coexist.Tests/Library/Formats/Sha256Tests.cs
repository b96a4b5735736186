using System.Security.Cryptography;
using Coexist.Formats;

namespace Coexist.Tests;

public class Sha256Tests
{
    [Fact]
    public void The_example_of_the_standard_has_its_hash() =>
        Assert.Equal("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", Sha256.Of("abc"u8));

    [Fact]
    public void Every_length_around_a_block_or_a_read_has_the_hash_of_the_runtime()
    {
        foreach (int length in Enumerable.Range(0, 200).Concat(Enumerable.Range(65_530, 12)).Append(300_000))
        {
            byte[] bytes = new byte[length];
            new Random(length).NextBytes(bytes);
            string expected = Convert.ToHexStringLower(SHA256.HashData(bytes));
            Assert.Equal(expected, Sha256.Of(bytes));
            Assert.Equal(expected, Sha256.Of(new MemoryStream(bytes)));
        }
    }
}
