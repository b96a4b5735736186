namespace Coexist.Runs.Jobs;

/// <summary>Every <paramref name="Count"/>-th task, starting at <paramref name="Index"/>.</summary>
internal readonly record struct Shard(int Index, int Count)
{
    public static Shard Whole => new(0, 1);

    /// <summary>The shard's tasks, of so many in all.</summary>
    public int[] Of(int tasks)
    {
        var (index, count) = this;
        return [.. Enumerable.Range(0, tasks).Where(task => task % count == index)];
    }
}
