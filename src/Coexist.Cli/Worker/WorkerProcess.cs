using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using Coexist.Cli.Terminal;

namespace Coexist.Cli.Worker;

/// <summary>
/// `coexist worker`, which answers an R or Python session one request at a time. docs/worker.md has the messages.
/// </summary>
internal sealed class WorkerProcess
{
    public const string Command = "worker";

    private const long MostIdleBytes = 200 << 20;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan IdleAfter = TimeSpan.FromSeconds(10);

    private readonly BlockingCollection<Exchange> waiting = [];
    private readonly ConcurrentDictionary<long, Exchange> open = [];
    private readonly ReplyChannel replies = new(Console.OpenStandardOutput());
    private readonly Answers answers = new();

    /// <param name="arguments">Nothing, or the id of the process that it must not outlive.</param>
    public static int Serve(string[] arguments)
    {
        int parentId = 0;
        if (
            arguments is not []
            && !(arguments is [var id] && int.TryParse(id, CultureInfo.InvariantCulture, out parentId))
        )
        {
            new TerminalAudience().Error($"`coexist {Command}` is started by the R and Python packages, not by hand.");
            return ExitCode.WrongUsage;
        }

        // Ctrl+C is meant for the client, which then cancels its request.
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = true);
        using Process? parent = Find(parentId);
        var worker = new WorkerProcess();
        new Thread(worker.ReadRequests) { IsBackground = true }.Start();
        new Thread(() => worker.Watch(parent)) { IsBackground = true }.Start();
        worker.AnswerRequests();
        return ExitCode.Done;
    }

    // Null where the client's processes cannot be seen, as from a container.
    private static Process? Find(int id)
    {
        try
        {
            return id > 0 ? Process.GetProcessById(id) : null;
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private void ReadRequests()
    {
        using var input = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8, bufferSize: 1 << 16);
        while (input.ReadLine() is { } line)
        {
            if (line.Length > 0)
                Accept(line);
        }
        End();
    }

    // A line that an interrupt cut short is no JSON, and nobody waits for its answer.
    private void Accept(string line)
    {
        try
        {
            var message = JsonElement.Parse(line);
            if (message.TryGetProperty("cancel", out JsonElement cancelled))
            {
                open.GetValueOrDefault(cancelled.GetInt64())?.Cancel();
                return;
            }
            var exchange = new Exchange(message, replies);
            open[exchange.Id] = exchange;
            waiting.Add(exchange);
        }
        catch (Exception error)
            when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            replies.Send(id: 0, json => json.WriteString("error", "That line is not a request."));
        }
    }

    private void AnswerRequests()
    {
        while (true)
        {
            if (!waiting.TryTake(out Exchange? exchange, IdleAfter))
            {
                GiveMemoryBack();
                exchange = waiting.Take();
            }
            exchange.Answer(answers);
            open.TryRemove(exchange.Id, out _);
        }
    }

    private static void GiveMemoryBack()
    {
        if (Environment.WorkingSet > MostIdleBytes)
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }

    // A fork of the client holds our input open, so its end alone would not tell that the client has gone.
    private void Watch(Process? parent)
    {
        while (parent?.HasExited != true && !open.Values.Any(exchange => exchange.IgnoresCancellation))
        {
            Thread.Sleep(Tick);
            foreach (Exchange exchange in open.Values)
                exchange.Tick();
        }
        End();
    }

    // Output files appear only when whole, so nothing is left half-written.
    private void End()
    {
        OptionFiles.RemoveAll();
        Environment.Exit(open.IsEmpty ? ExitCode.Done : ExitCode.Interrupted);
    }
}
