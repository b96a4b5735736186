using System.Collections.Concurrent;
using System.Text;
using Coexist.Cli.Parsing;
using Coexist.Cli.Terminal;
using Coexist.Formats;
using Coexist.Results.Model;
using Coexist.Runs.Jobs;

namespace Coexist.Cli.Worker;

/// <summary>Gathers all that a command gives and says, for one reply.</summary>
internal sealed class Collector(Dialect dialect, ProgressLine progress) : IValueTaker
{
    public Dialect Dialect => dialect;

    public ConcurrentQueue<string> Errors { get; } = [];

    public ConcurrentQueue<string> Warnings { get; } = [];

    public ConcurrentQueue<string> Notes { get; } = [];

    public StringBuilder Text { get; } = new();

    public string?[] SourceHashes { get; private set; } = [];

    public Output? Output { get; private set; }

    public List<Network> Networks { get; } = [];

    public Table? Table { get; private set; }

    public bool HasValues => Output is not null || Networks.Count > 0 || Table is not null;

    public void Error(string message) => Errors.Enqueue(message);

    public void Warning(string message) => Warnings.Enqueue(message);

    public void Note(string message) => Notes.Enqueue(message);

    public void Say(string message) => Text.Append(message).Append('\n');

    public IProgress<WorkProgress> StartProgress(Forecasts forecasts, bool isQuiet)
    {
        progress.Forecasts = forecasts;
        return progress;
    }

    public TextWriter OpenOutput() => new StringWriter(Text) { NewLine = "\n" };

    // A pipe has no size, and cannot be read twice.
    public void TakeSources(IEnumerable<string> paths) =>
        SourceHashes = [.. paths.Where(path => new InputFile(path, path).Size > 0).Select(Sha256.OfFile)];

    public void Take(Output output) => Output = output.Results.Count > 0 ? output : null;

    public void Take(Network network) => Networks.Add(network);

    public void Take(Table table) => Table = table;
}
