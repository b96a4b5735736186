using Coexist.Analyses.Description;
using Coexist.Analyses.Overview;
using Coexist.Analyses.Requests;
using Coexist.Cli.Parsing;

namespace Coexist.Cli.Commands;

/// <summary>The program as a command that holds all the others, under the headings of its help.</summary>
internal static class CommandList
{
    public static CommandDefinition Program
    {
        get
        {
            AnalysisDefinition[] first = [OverviewAnalysis.Definition, DescriptionAnalysis.Definition];
            return new("coexist")
            {
                Question =
                    "Coexist: how an ecological network is built, whether its species can coexist, and how it comes apart.",
                Example = "analyze examples/meadow.csv --report report.html",
                Subcommands =
                [
                    .. Under("Start here", [.. first.Select(AnalysisCommand.For), ExamplesCommand.Definition]),
                    .. Under(
                        "One question at a time",
                        AnalysisDefinition.All.Except(first).Select(AnalysisCommand.For)
                    ),
                    .. Under(
                        "Many networks",
                        CompareCommand.Definition,
                        StudyCommand.Definition,
                        StatusCommand.Definition,
                        ResumeCommand.Definition
                    ),
                    .. Under(
                        "Files",
                        GenerateCommand.Definition,
                        ConvertCommand.Definition,
                        DownloadCommand.Definition
                    ),
                    .. Under(
                        "Reference",
                        MeasuresCommand.Definition,
                        CompletionCommand.Definition,
                        HelpCommand.Definition
                    ),
                ],
            };
        }
    }

    private static IEnumerable<CommandDefinition> Under(
        string heading,
        params IEnumerable<CommandDefinition> commands
    ) => commands.Select(command => command with { Group = heading });
}
