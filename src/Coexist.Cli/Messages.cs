using System.Diagnostics;
using System.Text;

namespace Coexist.Cli;

/// <summary>Standard error: notes, errors and one line of progress.</summary>
internal static class Messages
{
    private static readonly Lock Writing = new();
    private static readonly StreamWriter Writer = new(Console.OpenStandardError(), new UTF8Encoding(false))
    {
        AutoFlush = true,
    };
    private static int shown;

    public static void Error(string message) => Say($"error: {message}");

    public static void Say(string message) => Show("", Readable.Safe(message) + "\n");

    /// <summary>Replaces the line of progress, after writing any text that is to stay.</summary>
    public static void Show(string progress, string lasting = "")
    {
        lock (Writing)
        {
            Writer.Write((shown > 0 ? $"\r{new string(' ', shown)}\r" : "") + lasting + progress);
            shown = progress.Length;
        }
    }
}

/// <summary>Progress with the time remaining: in place on a terminal, and as an occasional line in a log.</summary>
internal sealed class ProgressLine : IProgress<WorkProgress>
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock reporting = new();
    private double next = 1;
    private double since;
    private long first;
    private long total;
    private long last;

    public void Report(WorkProgress value)
    {
        lock (reporting)
        {
            double now = clock.Elapsed.TotalSeconds;
            if (value.Total != total || value.Done < last / 2)
            {
                since = now;
                first = value.Done;
                total = value.Total;
            }
            last = value.Done;
            if (now < next || value.Done <= first || value.Done >= value.Total)
                return;
            string text =
                $"{value.Stage}, {100 * value.Done / value.Total}%, about "
                + $"{Readable.Duration((now - since) * (value.Total - value.Done) / (value.Done - first))} left";
            next = now + (Console.IsErrorRedirected ? Math.Clamp(now / 2, 5, 60) : 0.2);
            if (Console.IsErrorRedirected)
                Messages.Say(text);
            else
                Messages.Show(text);
        }
    }
}
