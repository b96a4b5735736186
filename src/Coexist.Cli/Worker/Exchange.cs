using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using Coexist.Cli.Terminal;
using Coexist.Runs.Jobs;

namespace Coexist.Cli.Worker;

/// <summary>One request, from its arrival to its last reply.</summary>
[SuppressMessage("Design", "CA1001", Justification = "A token source without a timer holds nothing to dispose of.")]
internal sealed class Exchange(JsonElement request, ReplyChannel replies)
{
    // Work that goes on this long after it was cancelled is ended with the worker, which the client starts again.
    private static readonly TimeSpan LongestToStop = TimeSpan.FromSeconds(10);

    private readonly CancellationTokenSource cancellation = new();
    private readonly Stopwatch sinceArrival = Stopwatch.StartNew();
    private readonly Stopwatch sinceCancelled = new();
    private readonly ProgressLine progress = new();
    private readonly string wantedProgress = request.TextAt("progress") ?? "none";
    private TimeSpan? nextProgress;
    private volatile bool hasStarted;

    public long Id { get; } = request.GetProperty("id").GetInt64();

    public bool IgnoresCancellation => hasStarted && sinceCancelled.Elapsed > LongestToStop;

    private Dialect Dialect => Dialect.Named(request.TextAt("language"));

    public void Cancel()
    {
        sinceCancelled.Start();
        cancellation.Cancel();
    }

    /// <summary>Gives a sign of life, so that a client that waits for a line can notice an interrupt.</summary>
    public void Tick()
    {
        if (cancellation.IsCancellationRequested)
            return;
        bool isLog = wantedProgress == "log";
        string? text = null;
        if (wantedProgress != "none" && sinceArrival.Elapsed >= (nextProgress ?? ProgressLine.FirstPause(isLog)))
        {
            nextProgress = sinceArrival.Elapsed + progress.NextPause(isLog);
            text = hasStarted ? progress.Text() : "Waiting for the interrupted call to stop";
        }

        // A client shows warnings only after the call, so a forecast comes with the progress.
        if (wantedProgress != "none" && progress.NextForecast() is { } forecast)
            replies.Send(Id, json => json.WriteString("forecast", Dialect.Translate(Wording.Capitalised(forecast))));
        replies.Send(Id, json => json.WriteString("progress", text));
    }

    public void Answer(Answers answers)
    {
        hasStarted = true;
        replies.Send(Id, json => json.WriteBoolean("started", true));
        try
        {
            cancellation.Token.ThrowIfCancellationRequested();
            replies.Send(Id, answers.To(request, new(Dialect, progress), cancellation.Token));
        }
        catch (OperationCanceledException)
        {
            replies.Send(Id, json => json.WriteString("error", "Interrupted."));
        }
        catch (Exception error)
        {
            replies.Send(Id, json => json.WriteString("error", Dialect.Translate(Failure.Explain(error))));
        }
    }
}
