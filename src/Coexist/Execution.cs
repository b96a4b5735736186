using System.Runtime.ExceptionServices;
using Coexist.Numerics;

namespace Coexist;

/// <summary>How to run an analysis. Only <see cref="Seed"/> affects the result.</summary>
public sealed record Execution
{
    /// <summary>The seed of every random stream; 1 by default.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The most threads to use; all processors by default.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Receives progress, from any thread.</summary>
    public IProgress<WorkProgress>? Progress { get; init; }

    internal static Execution Default { get; } = new();

    /// <summary>For work inside a parallel loop: one thread, no progress, and streams of its own.</summary>
    internal Execution Inner(string purpose, long index) =>
        this with
        {
            Seed = (long)new RandomStream(Seed, purpose, index).NextBits(),
            Threads = 1,
            Progress = null,
        };

    internal RandomStream Stream(string purpose, long index = 0) => new(Seed, purpose, index);

    /// <summary>
    /// Runs numbered steps in parallel and returns their results in order, so that no sum depends on the threads.
    /// </summary>
    internal T[] Map<T>(string stage, int count, Func<int, T> step)
    {
        var results = new T[count];
        For(stage, count, index => results[index] = step(index));
        return results;
    }

    /// <summary>The same for steps that each give several results.</summary>
    internal T[] MapMany<T>(string stage, int count, Func<int, T[]> step) =>
        [.. Map(stage, count, step).SelectMany(part => part)];

    internal void For(string stage, int count, Action<int> step)
    {
        Guard.Positive(Threads);
        int taken = 0;
        int done = 0;
        ExceptionDispatchInfo? failure = null;
        void Work()
        {
            try
            {
                while (failure is null)
                {
                    int index = Interlocked.Increment(ref taken) - 1;
                    if (index >= count)
                        return;
                    Cancellation.ThrowIfCancellationRequested();
                    step(index);
                    Progress?.Report(new(stage, Interlocked.Increment(ref done), count));
                }
            }
            catch (Exception error)
            {
                failure ??= ExceptionDispatchInfo.Capture(error);
            }
        }

        Progress?.Report(new(stage, Done: 0, count));
        var others = new Thread[Math.Max(0, Math.Min(Threads, count) - 1)];
        for (int i = 0; i < others.Length; i++)
        {
            others[i] = new Thread(Work) { IsBackground = true };
            others[i].Start();
        }
        Work();
        foreach (Thread thread in others)
            thread.Join();
        failure?.Throw();
    }
}
