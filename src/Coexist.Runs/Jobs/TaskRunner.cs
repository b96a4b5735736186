using System.Diagnostics;

namespace Coexist.Runs.Jobs;

/// <summary>Runs a job's tasks on this machine.</summary>
internal static class TaskRunner
{
    // Progress counts the tasks' costs in this many parts.
    private const long ProgressParts = 1_000_000_000;

    private static readonly TimeSpan SamplingTime = TimeSpan.FromSeconds(8);

    // The tasks that an estimate times, by their place from the cheapest to the costliest.
    private static readonly double[] SampledQuantiles = [0, 0.3, 0.5, 0.7, 0.9, 0.1, 0.4, 0.6, 0.8];

    /// <summary>
    /// Runs tasks, the costliest first. A task that fails does not stop the others; a failure of
    /// <paramref name="finish"/> does.
    /// </summary>
    /// <param name="job">The job.</param>
    /// <param name="all">The tasks that progress counts.</param>
    /// <param name="pending">Those of them that are still to run.</param>
    /// <param name="run">The seed, threads and progress.</param>
    /// <param name="finish">Gets each task's number and outcome, from any thread.</param>
    public static void Run(Job job, int[] all, int[] pending, Execution run, Action<int, TaskOutcome> finish)
    {
        if (pending is [var only])
        {
            finish(only, Attempt(job.Tasks[only], run));
            return;
        }

        // The threads go over the tasks, which share out any threads that are left over.
        int[] order = [.. pending.OrderByDescending(task => job.Tasks[task].Cost)];
        Execution quiet = run with { Progress = null };
        Execution each = quiet with { Threads = Math.Max(1, run.Threads / Math.Max(1, order.Length)) };
        double totalCost = all.Sum(task => job.Tasks[task].Cost);
        long Parts(int task) => (long)(ProgressParts * job.Tasks[task].Cost / totalCost);
        long partsDone = all.Except(pending).Sum(Parts);
        int tasksDone = all.Length - pending.Length;

        void Report(int tasks, long parts) =>
            run.Progress?.Report(new($"Tasks: {tasks} of {all.Length}", parts, ProgressParts));
        void RunOne(int place)
        {
            int task = order[place];
            finish(task, Attempt(job.Tasks[task], each));
            Report(Interlocked.Increment(ref tasksDone), Interlocked.Add(ref partsDone, Parts(task)));
        }
        Report(tasksDone, partsDone);
        quiet.For("", order.Length, RunOne);
    }

    /// <summary>Runs tasks, the cheapest first, until one has results.</summary>
    /// <returns>Their outcomes, and the same job, in which they need not be computed again.</returns>
    public static (TaskOutcome[] Outcomes, Job Continued) UntilResults(Job job, Execution run)
    {
        JobTask[] tasks = [.. job.Tasks];
        List<TaskOutcome> outcomes = [];
        foreach (int task in Enumerable.Range(0, tasks.Length).OrderBy(task => job.Tasks[task].Cost))
        {
            TaskOutcome outcome = Attempt(tasks[task], run);
            outcomes.Add(outcome);
            tasks[task] = tasks[task] with { Run = _ => outcome };
            if (outcome.Results.Count > 0)
                break;
        }
        return ([.. outcomes], job with { Tasks = tasks });
    }

    /// <summary>
    /// The seconds that tasks would take on one thread, from timing a few of them, and how many were timed. With none,
    /// it is a lower bound.
    /// </summary>
    public static (double Seconds, int Timed) Estimate(Job job, int[] pending, Execution run)
    {
        if (pending.Length == 0)
            return (0, 0);
        JobTask[] tasks = [.. pending.Select(task => job.Tasks[task]).OrderBy(task => task.Cost)];
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(run.Cancellation);
        limit.CancelAfter(SamplingTime);
        Execution alone = run with { Threads = 1, Progress = null, Cancellation = limit.Token };

        var timed = new List<(double Seconds, double Cost)>();
        try
        {
            foreach (int place in SampledQuantiles.Select(quantile => (int)(quantile * tasks.Length)).Distinct())
            {
                var clock = Stopwatch.StartNew();
                if (Attempt(tasks[place], alone).Error is null)
                    timed.Add((clock.Elapsed.TotalSeconds, tasks[place].Cost));
            }
        }
        catch (OperationCanceledException) when (!run.Cancellation.IsCancellationRequested)
        {
            if (timed.Count == 0)
                return (SamplingTime.TotalSeconds * tasks.Length, 0);
        }
        if (timed.Count == 0)
            return (0, 0);

        // The first task also pays for compiling the code.
        if (timed.Count > 1)
            timed.RemoveAt(0);
        double secondsPerCost = timed.Sum(task => task.Seconds) / timed.Sum(task => task.Cost);
        return (secondsPerCost * tasks.Sum(task => task.Cost), timed.Count);
    }

    private static TaskOutcome Attempt(JobTask task, Execution run) =>
        TaskOutcome.Attempt(task.Name, () => task.Run(run));
}
