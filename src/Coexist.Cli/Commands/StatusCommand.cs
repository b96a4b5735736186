using Coexist.Cli.Jobs;
using Coexist.Cli.Parsing;
using Coexist.Results.Model;
using Coexist.Runs.Folders;
using Coexist.Runs.Status;

namespace Coexist.Cli.Commands;

/// <summary>`status`.</summary>
internal static class StatusCommand
{
    public static CommandDefinition Definition =>
        new("status")
        {
            Question = "What is done, running or failed in a run folder?",
            Example = "results",
            Operands = Operands.RunFolder,
            Settings = [Presenter.Format, Presenter.OneTable, Invocation.Quiet],
            Act = Run,
        };

    private static int Run(Invocation call)
    {
        Result record = StatusFields.Of(new(RunFolder.Open(call.Arguments[0])));
        new Presenter(call, new("status", [record], []) { CanBeSaved = false }).Show();
        return ExitCode.Done;
    }
}
