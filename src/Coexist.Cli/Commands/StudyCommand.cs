namespace Coexist.Cli;

/// <summary>`study`, with a subcommand for each paper.</summary>
internal static class StudyCommand
{
    public static CommandDefinition Definition =>
        new(
            "study",
            "A paper's whole experiment, on my networks.",
            "link-scaling --networks examples/webs --out results",
            null,
            [],
            null
        )
        {
            Subcommands = [.. Study.All.Select(For)],
        };

    private static CommandDefinition For(Study study) =>
        new(
            study.Name,
            study.Question,
            study.Example,
            new("DIR", "Your networks: folders or files.", true, "--networks"),
            [.. study.Settings.Except(ReadSettings.All), .. JobDriver.Settings, .. ReadSettings.All],
            call =>
            {
                string? folder = call.Settings.Text(Presenter.Out);
                return new JobDriver(
                    study.Plan(call.Settings.Narrowed(study.Settings), new(call.Arguments, folder)),
                    call
                ).Start(folder);
            }
        );
}
