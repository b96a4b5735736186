using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using Coexist.Cli.Parsing;
using Coexist.Formats;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Cli.Worker;

/// <summary>
/// Answers a call, or shows the result of an earlier one. A result that is no longer kept is computed again.
/// </summary>
internal sealed class Answers
{
    private const int MostKept = 4;
    private const int MostErrorsQuoted = 5;

    private readonly Queue<(string Key, Output Output)> kept = [];
    private readonly RepeatedDraws draws = new();

    /// <summary>Does the work, and returns what writes the last reply.</summary>
    public Action<Utf8JsonWriter> To(JsonElement request, Collector collector, CancellationToken cancellation)
    {
        JsonElement call = request.GetProperty("call");
        int width = request.At("width")?.GetInt32() ?? TerminalStyle.Plain.Width;
        var terminal = new TerminalStyle(width, Colour: false);
        if (request.At("view") is { } view)
        {
            Output output = Recall(call, view.TextAt("key"), collector, cancellation);
            string? text = new LaterView(output, collector.Dialect).Show(view, terminal);
            return json => json.WriteString("text", text);
        }

        Run(call, collector, isRepeat: false, cancellation);
        if (draws.Shows(call))
            collector.Warning(RepeatedDraws.Warning);
        string? key = collector.Output is { } given ? Keep(call, collector, given) : null;
        return json => new ValueReply(collector, json).Write(key, terminal);
    }

    // The worker leaves the folder again, since on Windows nobody could otherwise rename or remove it.
    private static void Run(JsonElement call, Collector collector, bool isRepeat, CancellationToken cancellation)
    {
        try
        {
            Enter(call.TextAt("directory"));
            var asked = new ClientCall(call, isRepeat);
            var caller = new Caller(collector, cancellation) { Given = asked.Given, HoldsData = asked.HoldsData };
            CommandLine.Run(asked.Arguments, caller);
        }
        finally
        {
            OptionFiles.RemoveAll();
            Directory.SetCurrentDirectory(AppContext.BaseDirectory);
        }
        if (!collector.HasValues && !collector.Errors.IsEmpty)
            throw new CoexistException(AllFailed([.. collector.Errors]));
    }

    private static void Enter(string? directory)
    {
        if (!Directory.Exists(directory))
            throw new CoexistException($"{directory}: the working directory is gone. Change to another.");
        Directory.SetCurrentDirectory(directory);
    }

    private static string AllFailed(string[] errors)
    {
        int more = errors.Length - MostErrorsQuoted;
        return string.Join('\n', errors.Take(MostErrorsQuoted)) + (more > 0 ? $"\nAnd {more} more." : "");
    }

    private Output Recall(JsonElement call, string? key, Collector collector, CancellationToken cancellation)
    {
        if (kept.FirstOrDefault(result => result.Key == key).Output is { } known)
            return known;
        Run(call, collector, isRepeat: true, cancellation);
        if (collector.Output is { } again && Keep(call, collector, again) == key)
            return again;
        throw new CoexistException(
            "This result cannot be shown, since its files or the version of Coexist have changed. Repeat the call."
        );
    }

    // The key stands for the call, its files and its numbers, so that a figure is never of other data than its result.
    private string Keep(JsonElement call, Collector collector, Output output)
    {
        using var records = new StringWriter();
        CsvView.Write(output.Records, records);
        records.Write(string.Concat(collector.SourceHashes));
        string key = Sha256.Of([.. JsonMarshal.GetRawUtf8Value(call), .. Encoding.UTF8.GetBytes(records.ToString())]);
        kept.Enqueue((key, output));
        if (kept.Count > MostKept)
            kept.Dequeue();
        return key;
    }
}
