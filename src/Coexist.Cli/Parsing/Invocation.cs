using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Runs.Jobs;

namespace Coexist.Cli.Parsing;

/// <summary>A command as it was given.</summary>
internal sealed record Invocation(string[] Arguments, Settings Settings, Caller Caller)
{
    public static readonly Setting<int> Threads = Setting.Count(
        "threads",
        "The most threads to use; by default all processors. It changes no digit.",
        null,
        1,
        4096
    );
    public static readonly Setting<bool> Quiet = Setting.Flag(
        "quiet",
        "Print no progress and no notes. Warnings stay."
    );

    public IAudience Audience => Caller.Audience;

    public Execution Run =>
        field ??= new()
        {
            Seed = (long)Settings.Get(Signature.Seed),
            Threads = ThreadCount,
            Cancellation = Caller.Cancellation,
            Progress = Audience.StartProgress(new(Settings, ThreadCount), Settings.Get(Quiet)),
        };

    private int ThreadCount => Settings.Optional(Threads) ?? Environment.ProcessorCount;

    /// <summary>The networks to read.</summary>
    /// <param name="output">A folder that is not searched.</param>
    public InputFiles Inputs(string? output = null) => Caller.Given is { } given ? new(given) : new(Arguments, output);

    public void Warn(IEnumerable<string> warnings, string about)
    {
        foreach (string warning in warnings)
            Audience.Warning($"{about}: {warning}");
    }

    /// <summary>Tells how a network was read.</summary>
    public void Remark(Network network)
    {
        Warn(network.Warnings, network.Name);
        Note(network.Notes, network.Name);
    }

    public void Note(string note) => Note([note]);

    public void Note(IEnumerable<string> notes, string? about = null)
    {
        if (Settings.Get(Quiet))
            return;
        foreach (string note in notes)
            Audience.Note(about is null ? note : $"{about}: {note}");
    }
}
