namespace Coexist.Cli;

/// <summary>The command of any analysis.</summary>
internal static class AnalysisCommand
{
    public static readonly Operands Files = new(
        "FILE",
        "Networks: files, folders of them, or - for standard input.",
        Many: true
    );

    public static CommandDefinition For(Analysis analysis) =>
        new(
            analysis.Name,
            analysis.Question,
            analysis.Example,
            Files,
            [.. analysis.Own, Analysis.Seed, .. JobDriver.Settings, .. ReadSettings.All],
            call =>
            {
                string? folder = call.Settings.Text(Presenter.Out);
                return new JobDriver(
                    Job.Of(analysis, call.Settings.Narrowed(analysis.Settings), new(call.Arguments, folder)),
                    call
                ).Start(folder);
            }
        );
}
