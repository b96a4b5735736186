using System.Diagnostics;
using Coexist.Results.Views;

namespace Coexist.Cli.Terminal;

/// <summary>Progress with the time remaining: in place on a terminal, and as an occasional line in a log.</summary>
internal sealed class ProgressLine : IProgress<WorkProgress>
{
    // In seconds.
    private const double FirstShown = 1;
    private const double TerminalInterval = 0.2;
    private const double ShortestLogInterval = 5;
    private const double LongestLogInterval = 60;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock reporting = new();
    private double nextShown = FirstShown;

    // When the present stage began, and its first and latest reports.
    private double stageStart;
    private WorkProgress first;
    private WorkProgress latest;

    public void Report(WorkProgress value)
    {
        lock (reporting)
        {
            double now = clock.Elapsed.TotalSeconds;
            bool isNewStage = value.Total != first.Total || value.Done < latest.Done / 2;
            if (isNewStage)
            {
                stageStart = now;
                first = value;
            }
            latest = value;
            if (now >= nextShown && value.Done > first.Done && value.Done < value.Total)
                Show(value, now);
        }
    }

    private void Show(WorkProgress value, double now)
    {
        double secondsLeft = (now - stageStart) * (value.Total - value.Done) / (value.Done - first.Done);
        string text = $"{value.Stage}, {100 * value.Done / value.Total}%, about {Readable.Duration(secondsLeft)} left";
        if (Console.IsErrorRedirected)
        {
            nextShown = now + Math.Clamp(now / 2, ShortestLogInterval, LongestLogInterval);
            Messages.Say(text);
        }
        else
        {
            nextShown = now + TerminalInterval;
            Messages.Show(text);
        }
    }
}
