using System.Diagnostics;
using Coexist.Results.Views;

namespace Coexist.Cli.Terminal;

/// <summary>
/// Progress: in place on a terminal, and as an occasional line in a log. A clock shows it, so that a step which reports
/// nothing is not silent.
/// </summary>
internal sealed class ProgressLine : IProgress<WorkProgress>
{
    // In seconds.
    private const double FirstShown = 1;
    private const double TerminalInterval = 0.2;
    private const double ShortestLogInterval = 5;
    private const double LongestLogInterval = 60;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock reporting = new();

    // When the present stage began and last reported, and its first and latest reports.
    private double stageStart;
    private double latestTime;
    private WorkProgress first;
    private WorkProgress latest;

    /// <summary>Starts to show progress, until the program ends.</summary>
    public static ProgressLine Start()
    {
        var line = new ProgressLine();
        new Thread(line.KeepShowing) { IsBackground = true }.Start();
        return line;
    }

    public void Report(WorkProgress value)
    {
        lock (reporting)
        {
            latestTime = clock.Elapsed.TotalSeconds;
            bool isNewStage = value.Total != first.Total || value.Done < latest.Done / 2 || latest.Done == latest.Total;
            if (isNewStage)
            {
                stageStart = latestTime;
                first = value;
            }
            latest = value;
        }
    }

    /// <summary>What is being done, how far that has come, and how long the whole command has taken.</summary>
    public string Text()
    {
        lock (reporting)
        {
            string elapsed = $"{Readable.Duration(Math.Floor(clock.Elapsed.TotalSeconds))} so far";
            if (latest.Done >= latest.Total)
                return $"Working ({elapsed})";
            if (latest.Done <= first.Done)
                return $"{latest.Stage} ({elapsed})";
            double secondsLeft = (latestTime - stageStart) * (latest.Total - latest.Done) / (latest.Done - first.Done);
            string left = $"about {Readable.Duration(secondsLeft)} left of this";
            return $"{latest.Stage}, {100 * latest.Done / latest.Total}%, {left} ({elapsed})";
        }
    }

    /// <summary>How long to wait before the first line, in a log or on a terminal.</summary>
    public static TimeSpan FirstPause(bool isLog) => TimeSpan.FromSeconds(isLog ? ShortestLogInterval : FirstShown);

    /// <summary>How long to wait before the next one.</summary>
    public TimeSpan NextPause(bool isLog)
    {
        double inLog = Math.Clamp(clock.Elapsed.TotalSeconds / 2, ShortestLogInterval, LongestLogInterval);
        return TimeSpan.FromSeconds(isLog ? inLog : TerminalInterval);
    }

    private void KeepShowing()
    {
        bool isLog = Console.IsErrorRedirected;
        Thread.Sleep(FirstPause(isLog));
        while (Messages.Progress(Text(), isLog))
            Thread.Sleep(NextPause(isLog));
    }
}
