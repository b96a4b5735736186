using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Runtime.InteropServices;
using Coexist.Cli.Commands;
using Coexist.Cli.Parsing;
using Coexist.Cli.Terminal;
using Coexist.Runs.Jobs;

namespace Coexist.Cli;

internal static class Program
{
    // Work that does not look at the token this soon is not waited for. Files appear only when whole, so nothing is
    // left half-written.
    private static readonly TimeSpan GraceOnInterrupt = TimeSpan.FromMilliseconds(700);

    /// <summary>
    /// The parser. Given the first word of a command line, it holds only that command if there is one, which starts
    /// sooner.
    /// </summary>
    public static RootCommand Commands(CancellationToken cancellation, string? firstWord = null)
    {
        CommandDefinition program = CommandList.ProgramFor(firstWord);
        var root = new RootCommand();
        foreach (CommandDefinition command in program.Subcommands)
            root.Subcommands.Add(command.Build(program.Name, cancellation));
        return root;
    }

    private static int Main(string[] arguments)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        ReaderWarmUp.StartFor(arguments);
        using var stop = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => Interrupt(signal, stop));
        try
        {
            return Run(arguments, stop.Token);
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
        finally
        {
            Messages.EndProgress();
        }
    }

    private static void Interrupt(PosixSignalContext signal, CancellationTokenSource stop)
    {
        signal.Cancel = true;
        stop.Cancel();
        Task.Delay(GraceOnInterrupt).ContinueWith(_ => Environment.Exit(ExitCode.Interrupted), TaskScheduler.Default);
    }

    private static int Run(string[] arguments, CancellationToken cancellation)
    {
        if (arguments is [Completions.Request, .. var words])
            return Print(string.Concat(Completions.For(CommandList.Program, words).Select(choice => choice + "\n")));
        if (arguments.Length == 0)
        {
            HelpCommand.Explain([CommandList.Program]);
            return ExitCode.WrongUsage;
        }

        RootCommand root = Commands(cancellation, arguments[0]);
        ParseResult parsed = root.Parse(arguments, new() { ResponseFileTokenReplacer = null });
        IEnumerable<string> commands = parsed
            .Tokens.Where(token => token.Type == TokenType.Command)
            .Select(token => token.Value);
        if (parsed.Action is HelpAction)
            return HelpCommand.Explain(CommandList.Program.PathOf(commands));
        if (parsed.Errors.Count > 0)
            throw Misuse.Of(parsed, CommandList.Program.PathOf(commands));

        // The parser itself answers --version and its directives.
        using var answer = new StringWriter();
        int code = parsed.Invoke(
            new()
            {
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
                Output = answer,
            }
        );
        Print(answer.ToString());
        return code;
    }

    private static int Print(string text)
    {
        using TextWriter writer = StandardOutput.Open();
        writer.Write(text);
        return ExitCode.Done;
    }
}
