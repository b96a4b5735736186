using System.Runtime.CompilerServices;

namespace Coexist.Structure;

/// <summary>A score over partitions that follows single moves. Every species starts in a block of its own.</summary>
internal abstract class PartitionScore
{
    // The blocks in use fill the first slots.
    private readonly int[] slots;
    private readonly int[] slotOf;

    // Each block's members as a doubly linked list, which −1 ends.
    private readonly int[] next;
    private readonly int[] previous;
    private readonly int[] first;

    protected PartitionScore(int[][] neighbours)
    {
        int n = neighbours.Length;
        Neighbours = neighbours;
        BlockCount = n;
        int[] Counting() => [.. Enumerable.Range(0, n + 1)];
        Blocks = Counting()[..n];
        slots = Counting();
        slotOf = Counting();
        first = Counting();
        next = new int[n];
        previous = new int[n];
        Sizes = new int[n + 1];
        Candidates = new int[n + 2];
        for (int i = 0; i < n; i++)
        {
            next[i] = -1;
            previous[i] = -1;
            Sizes[i] = 1;
        }
        first[n] = -1;
    }

    public int[][] Neighbours { get; }

    /// <summary>Each species' block.</summary>
    public int[] Blocks { get; }

    public int[] Sizes { get; }

    public int BlockCount { get; private set; }

    public int EmptyBlock => slots[BlockCount];

    /// <summary>The score, up to a constant and with the rounding of all moves so far.</summary>
    public double Value { get; protected set; }

    /// <summary>Working space for the blocks that a move may go to.</summary>
    protected int[] Candidates { get; }

    /// <summary>The blocks in use, and then one empty block.</summary>
    protected ReadOnlySpan<int> AllBlocks => slots.AsSpan(0, BlockCount + 1);

    public int Block(int index) => slots[index];

    /// <summary>The block that raises the score most, or the species' own if none does.</summary>
    /// <param name="species">The species to move.</param>
    /// <param name="everywhere">Also tries blocks in which it has no partner.</param>
    public abstract int BestBlock(int species, bool everywhere);

    /// <summary>The score of a partition, from its definition.</summary>
    public abstract double Exact(int[] blocks);

    public void AddMembers(int block, List<int> members)
    {
        for (int species = first[block]; species >= 0; species = next[species])
            members.Add(species);
    }

    public void Move(int species, int to)
    {
        int from = Blocks[species];
        if (from == to)
            return;
        Follow(species, from, to);
        Blocks[species] = to;
        Unlink(species, from);
        LinkFirst(species, to);

        if (Sizes[to]++ == 0)
            Place(to, BlockCount++);
        if (--Sizes[from] == 0)
            Place(from, --BlockCount);
    }

    /// <summary>Updates the score for a move that is about to be made.</summary>
    protected abstract void Follow(int species, int from, int to);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Unlink(int species, int block)
    {
        if (previous[species] < 0)
            first[block] = next[species];
        else
            next[previous[species]] = next[species];
        if (next[species] >= 0)
            previous[next[species]] = previous[species];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LinkFirst(int species, int block)
    {
        next[species] = first[block];
        previous[species] = -1;
        if (first[block] >= 0)
            previous[first[block]] = species;
        first[block] = species;
    }

    // The block changes slots with the one that is there.
    private void Place(int block, int slot)
    {
        int other = slots[slot];
        int vacated = slotOf[block];
        slots[vacated] = other;
        slotOf[other] = vacated;
        slots[slot] = block;
        slotOf[block] = slot;
    }
}
