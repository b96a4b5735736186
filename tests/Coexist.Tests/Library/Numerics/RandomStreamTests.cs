using Coexist.Numerics;

namespace Coexist.Tests;

public class RandomStreamTests
{
    [Fact]
    public void Streams_depend_on_seed_purpose_and_index_alone()
    {
        RandomStream[] streams = [new(1, "a"), new(1, "a"), new(2, "a"), new(1, "b"), new(1, "a", 1)];
        ulong[] first = Array.ConvertAll(streams, stream => stream.NextBits());
        Assert.Equal(first[0], first[1]);
        Assert.Equal(4, first.Distinct().Count());
    }
}
