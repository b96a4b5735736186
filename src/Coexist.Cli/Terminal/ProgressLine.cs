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

    // A stage may have others within it. Each is known by its number of steps, since some names count them off.
    private readonly Dictionary<long, StageClock> begun = [];
    private volatile StageClock? present;

    /// <summary>Set once a command's options are known.</summary>
    public Forecasts? Forecasts { get; set; }

    private double Now => clock.Elapsed.TotalSeconds;

    /// <summary>Starts to tell any forecasts, and the progress unless it is quiet, until the program ends.</summary>
    public static ProgressLine Start(Forecasts forecasts, Action<string> warn, bool isQuiet)
    {
        var line = new ProgressLine { Forecasts = forecasts };
        new Thread(() => line.KeepShowing(warn, isQuiet)) { IsBackground = true }.Start();
        return line;
    }

    public void Report(WorkProgress value)
    {
        lock (reporting)
        {
            bool goesOn = value.Done > 0 && begun.ContainsKey(value.Total);
            present = goesOn ? begun[value.Total] with { Latest = value, LatestTime = Now } : new(value, Now);
            begun[value.Total] = present;
            if (value.Done < value.Total)
                return;
            begun.Remove(value.Total);
            present = null;
        }
    }

    /// <summary>What is being done, how far that has come, and how long the whole command has taken.</summary>
    public string Text()
    {
        string elapsed = $"{Readable.Duration(Math.Floor(Now))} so far";
        if (present is not { Latest: var latest } stage)
            return $"Working ({elapsed})";
        if (stage.SecondsLeft is not { } seconds)
            return $"{latest.Stage} ({elapsed})";
        string left = $"about {Readable.Duration(seconds)} left of this";
        return $"{latest.Stage}, {100 * latest.Done / latest.Total}%, {left} ({elapsed})";
    }

    /// <summary>The forecast of a long wait, once for each stage; null if there is none to tell.</summary>
    public string? NextForecast() => present is { } stage ? Forecasts?.Next(stage, Now) : null;

    /// <summary>How long to wait before the first line, in a log or on a terminal.</summary>
    public static TimeSpan FirstPause(bool isLog) => TimeSpan.FromSeconds(isLog ? ShortestLogInterval : FirstShown);

    /// <summary>How long to wait before the next one.</summary>
    public TimeSpan NextPause(bool isLog)
    {
        double inLog = Math.Clamp(clock.Elapsed.TotalSeconds / 2, ShortestLogInterval, LongestLogInterval);
        return TimeSpan.FromSeconds(isLog ? inLog : TerminalInterval);
    }

    private void KeepShowing(Action<string> warn, bool isQuiet)
    {
        bool isLog = Console.IsErrorRedirected;
        TimeSpan nextLine = FirstPause(isLog);
        while (!Messages.HasEnded)
        {
            Thread.Sleep(TimeSpan.FromSeconds(TerminalInterval));
            if (NextForecast() is { } forecast)
                warn(forecast);
            if (isQuiet || clock.Elapsed < nextLine)
                continue;
            Messages.Progress(Text(), isLog);
            nextLine = clock.Elapsed + NextPause(isLog);
        }
    }
}
