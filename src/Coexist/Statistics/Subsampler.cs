using Coexist.Numerics;

namespace Coexist.Statistics;

/// <summary>Draws subsamples without replacement, one after another from one stream.</summary>
internal sealed class Subsampler(Execution run)
{
    private readonly RandomStream random = run.Stream("subsamples");

    public T[] Draw<T>(T[] all, int size) => [.. random.Permutation(all.Length).Take(size).Select(i => all[i])];
}
