using System.Diagnostics;

namespace Coexist.Studies;

/// <summary>What became of a task: its results, or why it failed.</summary>
internal sealed record TaskOutcome(int Task, IReadOnlyList<Result> Results, string? Error);

/// <summary>Runs a job's tasks on this machine.</summary>
internal static class TaskRunner
{
    private static readonly TimeSpan SamplingTime = TimeSpan.FromSeconds(8);

    /// <summary>
    /// Runs tasks, the costliest first. A task that fails does not stop the others; a failure of
    /// <paramref name="finish"/> does.
    /// </summary>
    public static void Run(Job job, IEnumerable<int> tasks, Execution run, Action<TaskOutcome> finish)
    {
        int[] order = [.. tasks.OrderByDescending(task => job.Tasks[task].Cost)];

        // The threads go over the tasks, which share out any threads that are left over.
        bool alone = order.Length == 1;
        Execution each = alone
            ? run
            : run with
            {
                Threads = Math.Max(1, run.Threads / Math.Max(1, order.Length)),
                Progress = null,
            };
        double total = order.Sum(task => job.Tasks[task].Cost);
        long done = 0;
        long count = 0;
        const long Whole = 1_000_000_000;
        (run with { Progress = null }).For("", order.Length, k =>
        {
            finish(Attempt(job, order[k], each));
            if (!alone)
            {
                run.Progress?.Report(
                    new(
                        $"Tasks: {Interlocked.Increment(ref count)} of {order.Length}",
                        Interlocked.Add(ref done, (long)(Whole * job.Tasks[order[k]].Cost / total)),
                        Whole
                    )
                );
            }
        });
    }

    /// <summary>
    /// The seconds that tasks would take on one thread, from timing a few of them, and how many were timed. With none,
    /// it is a lower bound.
    /// </summary>
    public static (double Seconds, int Timed) Estimate(Job job, int[] tasks, Execution run)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(run.Cancellation);
        limit.CancelAfter(SamplingTime);
        int[] order = [.. tasks.OrderBy(task => job.Tasks[task].Cost)];
        var timed = new List<(double Seconds, double Cost)>();
        try
        {
            foreach (
                int task in new[] { 0, 0.3, 0.5, 0.7, 0.9, 0.1, 0.4, 0.6, 0.8 }
                    .Where(_ => order.Length > 0)
                    .Select(share => order[(int)(share * order.Length)])
                    .Distinct()
            )
            {
                var clock = Stopwatch.StartNew();
                if (
                    Attempt(job, task, run with { Threads = 1, Progress = null, Cancellation = limit.Token }).Error
                    is null
                )
                {
                    timed.Add((clock.Elapsed.TotalSeconds, job.Tasks[task].Cost));
                }
            }
        }
        catch (OperationCanceledException) when (!run.Cancellation.IsCancellationRequested)
        {
            if (timed.Count == 0)
                return (SamplingTime.TotalSeconds * order.Length, 0);
        }

        // The first task also pays for compiling the code.
        var counted = timed.Skip(timed.Count > 1 ? 1 : 0).ToArray();
        return (
            counted.Length == 0
                ? 0
                : counted.Sum(task => task.Seconds)
                    / counted.Sum(task => task.Cost)
                    * order.Sum(task => job.Tasks[task].Cost),
            counted.Length
        );
    }

    private static TaskOutcome Attempt(Job job, int task, Execution run)
    {
        try
        {
            return new(task, job.Tasks[task].Run(run), null);
        }
        catch (Exception error) when (error is not (OperationCanceledException or UsageException))
        {
            return new(task, [], job.IsStudy ? $"{job.Tasks[task].Name}: {Job.Explain(error)}" : Job.Explain(error));
        }
    }
}
