using Coexist.Cli.Parsing;

namespace Coexist.Cli.Terminal;

/// <summary>The program's own standard output and error.</summary>
internal sealed class TerminalAudience : IAudience
{
    public void Error(string message) => Messages.Say($"error: {message}");

    public void Warning(string message) => Messages.Say($"warning: {message}");

    public void Note(string message) => Messages.Say($"note: {message}");

    public void Say(string message) => Messages.Say(message);

    public IProgress<WorkProgress> StartProgress(Forecasts forecasts, bool isQuiet) =>
        ProgressLine.Start(forecasts, Warning, isQuiet);

    public TextWriter OpenOutput() => StandardOutput.Open();
}
