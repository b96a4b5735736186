using System.Globalization;
using System.Runtime.InteropServices;
using Coexist.Cli.Parsing;
using Coexist.Cli.Terminal;
using Coexist.Cli.Worker;
using Coexist.Runs.Jobs;

namespace Coexist.Cli;

internal static class Program
{
    // Work that does not look at the token this soon is not waited for. Files appear only when whole, so nothing is
    // left half-written.
    private static readonly TimeSpan GraceOnInterrupt = TimeSpan.FromMilliseconds(700);

    private static int Main(string[] arguments)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        if (arguments is [WorkerProcess.Command, .. var rest])
            return WorkerProcess.Serve(rest);

        ReaderWarmUp.StartFor(arguments);
        var terminal = new TerminalAudience();
        using var stop = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => Interrupt(signal, stop));
        try
        {
            return CommandLine.Run(arguments, new(terminal, stop.Token));
        }
        catch (OperationCanceledException)
        {
            Messages.Say("Interrupted.");
            return ExitCode.Interrupted;
        }
        catch (Exception error)
        {
            terminal.Error(Failure.Explain(error));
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
}
