using System.CommandLine;
using Coexist.Analyses.Comparison;
using Coexist.Analyses.Options;
using Coexist.Cli.Parsing;
using Coexist.Cli.Terminal;
using Coexist.Results.Model;
using Coexist.Runs.Jobs;
using Coexist.Studies.Plans;

namespace Coexist.Tests;

/// <summary>The commands, options and fields that outside scripts depend on.</summary>
public class ShippedSurfaceTests
{
    [Fact]
    public void No_shipped_command_option_field_or_column_is_removed()
    {
        IEnumerable<(string, Result)> records = Declarations.OfAnalyses.Value.Concat(Study.All.Select(RunStudy));
        string[] now =
        [
            .. Options(CommandLine.Parser(new(new TerminalAudience(), default)), "coexist"),
            .. records.SelectMany(FieldsAndColumns),
        ];

        Assert.Empty(
            Declarations
                .OfAnalyses.Value.Where(run => run.Command == "compare")
                .SelectMany(run => run.Result.Tables)
                .Select(table => table.Name)
                .Except(ComparisonAnalysis.Tables)
        );
        string path = Path.Combine(Shared.Repository, "tests", "Coexist.Tests", "Fixtures", "shipped.txt");
        if (Declarations.AreRecorded)
        {
            File.WriteAllText(
                path,
                string.Join('\n', File.ReadAllLines(path).Union(now).Order(StringComparer.Ordinal)) + "\n"
            );
        }
        Assert.Empty(File.ReadAllLines(path).Except(now));
        Assert.Empty(now.Except(File.ReadAllLines(path)));
    }

    private static IEnumerable<string> Options(Command command, string name) =>
        [
            name,
            .. command.Options.Select(option => $"{name} {option.Name}"),
            .. command.Subcommands.SelectMany(sub => Options(sub, $"{name} {sub.Name}")),
        ];

    private static IEnumerable<string> FieldsAndColumns((string Command, Result Result) run)
    {
        IEnumerable<string> fields = run.Result.Entries.Select(entry => entry.Field.Name);
        IEnumerable<string> columns =
            from table in run.Result.Tables
            from column in table.Columns
            select $"{table.Name}.{column.Name}";
        return fields.Concat(columns).Select(name => $"coexist {run.Command}: {name}");
    }

    private static (string, Result) RunStudy(Study study)
    {
        var settings = new Settings(
            study.Settings,
            study.Name == "structural-stability" ? [new("architectures", "3")] : []
        );
        Job job = study.JobFor(settings, new([Workspace.Example("webs")]), started: null);
        Result[] results = [.. job.Tasks.SelectMany(task => task.Run(new()).Results)];
        Output summary = job.Summarise(results, 0);
        Assert.Empty(summary.TableNames.Except(study.Tables));
        return (job.Command, summary.Results[0]);
    }
}
