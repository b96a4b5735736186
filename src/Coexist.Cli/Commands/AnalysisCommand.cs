using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Cli.Jobs;
using Coexist.Cli.Parsing;
using Coexist.Runs.Folders;
using Coexist.Runs.Jobs;

namespace Coexist.Cli.Commands;

/// <summary>The command of any analysis.</summary>
internal static class AnalysisCommand
{
    public static CommandDefinition For(AnalysisDefinition analysis) =>
        new(analysis.Name)
        {
            Question = analysis.Question,
            Example = analysis.Example,
            Operands = Operands.Networks,
            Settings =
            [
                .. analysis.Options,
                Signature.Seed,
                Presenter.Full,
                .. JobDriver.Settings,
                .. ReadSettings.All,
            ],
            Tables = analysis.Tables,
            Act = call => Run(analysis, call),
        };

    private static int Run(AnalysisDefinition analysis, Invocation call)
    {
        OutputChecks.Run(call, analysis.Tables);
        AnalysisDefinition.Check(call.Settings);
        string? folder = call.Settings.Text(Saver.Out);
        InputFiles inputs = call.Inputs(folder);
        var planner = new AnalysisJob(analysis, call.Settings.Narrowed(analysis.Settings));
        Job job = planner.Plan(inputs, RunFolder.TryOpen(folder)?.Manifest, call.Run);
        return new JobDriver(job, call).Start(folder, isOneFile: !inputs.AreMany);
    }
}
