using Coexist.Analyses.Description;
using Coexist.Analyses.Overview;
using Coexist.Analyses.Requests;
using Coexist.Cli.Parsing;

namespace Coexist.Cli.Commands;

/// <summary>The program's commands, under the headings of its help.</summary>
internal static class CommandList
{
    /// <summary>The program as a command that holds all the others.</summary>
    public static CommandDefinition Program => Holding(All());

    /// <summary>The same with only the command of this name, if there is one, which starts sooner.</summary>
    public static CommandDefinition ProgramFor(string? name) =>
        All().FirstOrDefault(command => command.Name == name) is { } named ? Holding([named]) : Program;

    private static CommandDefinition Holding(IEnumerable<CommandDefinition> commands) =>
        new("coexist")
        {
            Question =
                "Coexist: how an ecological network is built, whether its species can coexist, and how it comes "
                + "apart.",
            Example = "analyze examples/meadow.csv --report report.html",
            Subcommands = [.. commands],
        };

    // Each is made only when it is reached.
    private static IEnumerable<CommandDefinition> All()
    {
        const string First = "Start here";
        const string Many = "Many networks";
        const string Files = "Files";
        const string Reference = "Reference";
        AnalysisDefinition[] first = [OverviewAnalysis.Definition, DescriptionAnalysis.Definition];
        foreach (AnalysisDefinition analysis in AnalysisDefinition.All)
            yield return AnalysisCommand
                .For(analysis)
                .Under(first.Contains(analysis) ? First : "One question at a time");
        yield return ExamplesCommand.Definition.Under(First);
        yield return CompareCommand.Definition.Under(Many);
        yield return StudyCommand.Definition.Under(Many);
        yield return StatusCommand.Definition.Under(Many);
        yield return ResumeCommand.Definition.Under(Many);
        yield return GenerateCommand.Definition.Under(Files);
        yield return ConvertCommand.Definition.Under(Files);
        yield return DownloadCommand.Definition.Under(Files);
        yield return MeasuresCommand.Definition.Under(Reference);
        yield return CompletionCommand.Definition.Under(Reference);
        yield return HelpCommand.Definition.Under(Reference);
    }
}
