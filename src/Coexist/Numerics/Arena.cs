using System.Runtime.InteropServices;

namespace Coexist.Numerics;

/// <summary>Zeroed working memory aligned for the widest vectors, all freed at once.</summary>
internal sealed unsafe class Arena : IDisposable
{
    private readonly List<nint> blocks = [];

    public T* Take<T>(long count)
        where T : unmanaged
    {
        nuint bytes = (nuint)(Math.Max(count, 1) * sizeof(T));
        void* block = NativeMemory.AlignedAlloc(bytes, 64);
        blocks.Add((nint)block);
        NativeMemory.Clear(block, bytes);
        return (T*)block;
    }

    public T* Copy<T>(ReadOnlySpan<T> values)
        where T : unmanaged
    {
        T* copy = Take<T>(values.Length);
        values.CopyTo(new Span<T>(copy, values.Length));
        return copy;
    }

    public void Dispose()
    {
        foreach (nint block in blocks)
            NativeMemory.AlignedFree((void*)block);
        blocks.Clear();
    }
}
