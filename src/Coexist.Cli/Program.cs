using System.CommandLine;
using System.Globalization;
using System.Runtime.InteropServices;

namespace Coexist.Cli;

internal static class Program
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int WrongUsage = 2;
    public const int Interrupted = 130;

    public static RootCommand Commands(CancellationToken cancellation)
    {
        var root = new RootCommand(
            "Coexist: how an ecological network is built, whether its species can coexist, and how it comes "
                + "apart.\n\nExample:\n  coexist analyze examples/meadow.csv --report report.html"
        );
        CommandDefinition[] commands =
        [
            .. Analysis.All.Select(AnalysisCommand.For),
            StudyCommand.Definition,
            RunCommands.Status,
            RunCommands.Resume,
            GenerateCommand.Definition,
            ConvertCommand.Definition,
            DownloadCommand.Definition,
            CompletionCommand.Definition,
        ];
        foreach (CommandDefinition command in commands)
            root.Subcommands.Add(command.Build("coexist", cancellation));
        return root;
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
        using TextWriter writer = Presenter.StandardOutput();
        writer.Write(help.ToString().Replace(RootCommand.ExecutableName, "coexist", StringComparison.Ordinal));
        return code;
    }

    private static int Main(string[] arguments)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        using var stop = new CancellationTokenSource();
        using PosixSignalRegistration interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = true;
            stop.Cancel();

            // Work that does not look at the token soon is not waited for. Files appear only when whole, so nothing is
            // left half-written.
            Task.Delay(700).ContinueWith(_ => Environment.Exit(Interrupted), TaskScheduler.Default);
        });
        try
        {
            ParseResult parsed = Commands(stop.Token).Parse(arguments, new() { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count == 0)
                return Invoke(parsed);
            string command = string.Join(
                ' ',
                parsed
                    .Tokens.Where(token => token.Type == System.CommandLine.Parsing.TokenType.Command)
                    .Select(token => token.Value)
                    .Prepend("coexist")
            );
            throw new UsageException(
                $"{string.Join(' ', parsed.Errors.Select(error => error.Message).Take(2))} See `{command} --help`."
            );
        }
        catch (OperationCanceledException)
        {
            Messages.Say("Interrupted.");
            return Interrupted;
        }
        catch (Exception error)
        {
            Messages.Error(Job.Explain(error));
            return error is UsageException ? WrongUsage : Failed;
        }
    }
}
