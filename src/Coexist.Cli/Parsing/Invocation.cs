using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Cli.Terminal;

namespace Coexist.Cli.Parsing;

/// <summary>A command as it was given.</summary>
internal sealed record Invocation(string[] Arguments, Settings Settings, CancellationToken Cancellation)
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

    public Execution Run =>
        field ??= new()
        {
            Seed = (long)Settings.Get(Signature.Seed),
            Threads = Settings.Optional(Threads) ?? Environment.ProcessorCount,
            Cancellation = Cancellation,
            Progress = Settings.Get(Quiet) ? null : ProgressLine.Start(),
        };

    public static void Warn(IEnumerable<string> warnings, string about)
    {
        foreach (string warning in warnings)
            Messages.Warning($"{about}: {warning}");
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
            Messages.Say(about is null ? $"note: {note}" : $"note: {about}: {note}");
    }
}
