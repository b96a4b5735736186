using Coexist.Analyses.Options;
using Coexist.Cli.Jobs;
using Coexist.Cli.Parsing;
using Coexist.Runs.Folders;
using Coexist.Runs.Jobs;
using Coexist.Studies.Plans;

namespace Coexist.Cli.Commands;

/// <summary>`study`, with a subcommand for each paper.</summary>
internal static class StudyCommand
{
    public const string Name = "study";

    public static CommandDefinition Definition =>
        new(Name)
        {
            Question = "A paper's whole experiment, on my networks.",
            Example = "link-scaling --networks examples/webs --out results",
            Subcommands = [.. Study.All.Select(For)],
        };

    private static CommandDefinition For(Study study) =>
        new(study.Name)
        {
            Question = study.Question,
            Example = study.Example,
            Operands = new("DIR", "Your networks: folders or files.", Many: true, Option: "--networks")
            {
                AreNetworks = true,
            },
            Settings = [.. study.Options, .. FigureSettings.All, .. JobDriver.Settings, .. ReadSettings.All],
            Tables = study.Tables,
            Act = call => Run(study, call),
        };

    private static int Run(Study study, Invocation call)
    {
        OutputChecks.Run(call, study.Tables);
        string? folder = call.Settings.Text(Saver.Out);
        InputFiles inputs = call.Inputs(folder);
        Job job = study.JobFor(call.Settings.Narrowed(study.Settings), inputs, RunFolder.TryOpen(folder)?.Manifest);
        return new JobDriver(job, call).Start(folder);
    }
}
