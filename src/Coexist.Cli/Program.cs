using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Runtime.InteropServices;
using Coexist.Analyses.Requests;
using Coexist.Cli.Commands;
using Coexist.Cli.Parsing;
using Coexist.Cli.Terminal;
using Coexist.Runs.Jobs;

namespace Coexist.Cli;

internal static class Program
{
    private const string Name = "coexist";
    private const string Description =
        "Coexist: how an ecological network is built, whether its species can coexist, and how it comes "
        + "apart.\n\nExample:\n  coexist analyze examples/meadow.csv --report report.html";
    private const int MostErrorsTold = 2;

    // Work that does not look at the token this soon is not waited for. Files appear only when whole, so nothing is
    // left half-written.
    private static readonly TimeSpan GraceOnInterrupt = TimeSpan.FromMilliseconds(700);

    /// <summary>
    /// The parser. Given the first word of a command line, it holds only that command if there is one, which starts
    /// sooner.
    /// </summary>
    public static RootCommand Commands(CancellationToken cancellation, string? firstWord = null)
    {
        CommandDefinition? named = Definitions().FirstOrDefault(command => command.Name == firstWord);
        var root = new RootCommand(Description);
        foreach (CommandDefinition command in named is null ? Definitions() : [named])
            root.Subcommands.Add(command.Build(Name, cancellation));
        return root;
    }

    private static IEnumerable<CommandDefinition> Definitions()
    {
        foreach (AnalysisDefinition analysis in AnalysisDefinition.All)
            yield return AnalysisCommand.For(analysis);
        yield return CompareCommand.Definition;
        yield return MeasuresCommand.Definition;
        yield return StudyCommand.Definition;
        yield return StatusCommand.Definition;
        yield return ResumeCommand.Definition;
        yield return GenerateCommand.Definition;
        yield return ConvertCommand.Definition;
        yield return DownloadCommand.Definition;
        yield return CompletionCommand.Definition;
    }

    private static int Main(string[] arguments)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        ReaderWarmUp.StartFor(arguments);
        using var stop = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => Interrupt(signal, stop));
        try
        {
            RootCommand root = Commands(stop.Token, arguments.FirstOrDefault());
            ParseResult parsed = root.Parse(arguments, new() { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0)
                throw Misuse(parsed);
            return Invoke(parsed);
        }
        catch (OperationCanceledException)
        {
            Messages.Say("Interrupted.");
            return ExitCode.Interrupted;
        }
        catch (Exception error)
        {
            Messages.Error(Failure.Explain(error));
            return error is UsageException ? ExitCode.WrongUsage : ExitCode.Failed;
        }
    }

    private static void Interrupt(PosixSignalContext signal, CancellationTokenSource stop)
    {
        signal.Cancel = true;
        stop.Cancel();
        Task.Delay(GraceOnInterrupt).ContinueWith(_ => Environment.Exit(ExitCode.Interrupted), TaskScheduler.Default);
    }

    private static UsageException Misuse(ParseResult parsed)
    {
        IEnumerable<string> words = parsed
            .Tokens.Where(token => token.Type == TokenType.Command)
            .Select(token => token.Value);
        string command = string.Join(' ', words.Prepend(Name));
        string errors = string.Join(' ', parsed.Errors.Select(error => error.Message).Take(MostErrorsTold));
        return new($"{errors} See `{command} --help`.");
    }

    // The parser's help names the program after its assembly, which cannot share the library's name.
    private static int Invoke(ParseResult parsed)
    {
        using var help = new StringWriter();
        int code = parsed.Invoke(
            new()
            {
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
                Output = help,
            }
        );
        using TextWriter writer = StandardOutput.Open();
        writer.Write(help.ToString().Replace(RootCommand.ExecutableName, Name, StringComparison.Ordinal));
        return code;
    }
}
