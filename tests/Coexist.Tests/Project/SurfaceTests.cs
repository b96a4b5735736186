using System.CommandLine;
using System.Text;
using Coexist.Results;
using Coexist.Studies;

namespace Coexist.Tests;

/// <summary>
/// The commands, options and fields that outside scripts depend on. With COEXIST_RECORD=1 these tests record what is
/// new.
/// </summary>
public class SurfaceTests
{
    // Between them, these runs declare every field and column.
    private static readonly (string Command, string Example)[] Runs =
    [
        ("describe", "meadow.csv"),
        ("stability abundances=sampled draws=5 noise=0.01", "meadow.csv"),
        ("stability abundances=2", "meadow.csv"),
        ("feasibility sweep=2 removals=true tolerance=0.1 overlap=MEADOW", "meadow.csv"),
        ("structure null=curveball draws=2 margins=observed", "meadow.csv"),
        ("indices null=patefield draws=2", "meadow.csv"),
        ("indices", "pond.csv"),
        ("simulate", "meadow.csv"),
        ("simulate model=soft", "meadow.csv"),
        ("feasible-area grid=3", "meadow.csv"),
        ("persistence architectures=4 growth-rates=1 abundances=1 effective-competition=true", "meadow.csv"),
        ("persistence growth-rates=1", "webs/antagonistic/burrow-1.csv"),
        ("extinctions from=rows", "meadow.csv"),
        ("extinctions order=LIST", "meadow.csv"),
        ("flows", "meadow.csv"),
        ("analyze", "meadow.csv"),
    ];

    private static readonly Lazy<(string Command, Result Result)[]> Declared = new(() =>
    {
        using var here = new Workspace();
        string list = here[here.Write("list.txt", "Plant 01")];
        return
        [
            .. Runs.Select(run =>
                (
                    run.Command.Split(' ')[0],
                    Analyses.Run(
                        run.Command.Replace("MEADOW", Workspace.Meadow).Replace("LIST", list),
                        NetworkFile.Read(Workspace.Example(run.Example))[0]
                    )[0]
                )
            ),
        ];
    });

    private static bool Recording => Environment.GetEnvironmentVariable("COEXIST_RECORD") == "1";

    [Fact]
    public void No_shipped_command_option_field_or_column_is_removed()
    {
        static IEnumerable<string> Lines(Command command, string name) =>
            command
                .Options.Select(option => $"{name} {option.Name}")
                .Prepend(name)
                .Concat(command.Subcommands.SelectMany(sub => Lines(sub, $"{name} {sub.Name}")));
        IEnumerable<(string, Result)> studies = Study
            .All.Select(study =>
                Job.Of(
                    $"study {study.Name}",
                    study.Name == "structural-stability" ? [new("architectures", "3")] : [],
                    new([Workspace.Example("webs")])
                )
            )
            .Select(job => (job.Command, job.Summarise([.. job.Tasks.SelectMany(task => task.Run(new()))]).Results[0]));
        string[] now =
        [
            .. Lines(Cli.Program.Commands(default), "coexist")
                .Concat(
                    Declared
                        .Value.Concat(studies)
                        .SelectMany(run =>
                            run.Item2.Entries.Select(entry => entry.Field.Name)
                                .Concat(
                                    run.Item2.Tables.SelectMany(table =>
                                        table.Columns.Select(column => $"{table.Name}.{column.Name}")
                                    )
                                )
                                .Select(name => $"coexist {run.Item1}: {name}")
                        )
                ),
        ];
        string path = Path.Combine(Shared.Repository, "tests", "Coexist.Tests", "Fixtures", "shipped.txt");
        if (Recording)
        {
            File.WriteAllText(
                path,
                string.Concat(
                    File.ReadAllLines(path).Union(now).Order(StringComparer.Ordinal).Select(line => line + "\n")
                )
            );
        }
        Assert.Empty(File.ReadAllLines(path).Except(now));
        Assert.Empty(now.Except(File.ReadAllLines(path)));
    }

    [Fact]
    public void The_field_reference_is_that_of_the_declarations()
    {
        var page = new StringBuilder(
            "# Fields\n\nThis page is generated from the declarations in the code. "
                + "Every record also has `network`, `notes`, `seed`, `version`, the options that it used, and the "
                + "first five fields of `describe`.\n"
                + "`analyze` joins the fields of the commands that apply. "
                + "With a null model, every measure has the five further fields shown for the first.\n"
        );
        foreach (
            var command in Declared
                .Value.Where(run => run.Command != "analyze")
                .GroupBy(run => run.Command, run => run.Result)
        )
        {
            page.Append($"\n## `{command.Key}`\n\n| Field | Meaning | Scale | Source |\n|---|---|---|---|\n");
            Field[] fields =
            [
                .. command
                    .SelectMany(result => result.Entries)
                    .Select(entry => entry.Field)
                    .Where(field => field.Role != FieldRole.Setting)
                    .DistinctBy(field => field.Name),
            ];
            bool IsRepeat(Field field) =>
                command.Key is "structure" or "indices"
                    && field.Role == FieldRole.Detail
                    && !field.Name.EndsWith("_share", StringComparison.Ordinal)
                    && !field.Name.StartsWith(fields[0].Name + "_", StringComparison.Ordinal)
                || (field.Section == "Which strengths are assumed?" && command.Key != "stability")
                || (
                    field.Section == Description.Question && command.Key != "describe" && field.Name != "link_exponent"
                );
            foreach (Field field in fields.Where(field => !IsRepeat(field)))
            {
                page.Append(
                    field.Role == FieldRole.Main
                        ? $"| `{field.Name}` | {field.Label}: {field.Meaning} | {field.Scale} | "
                            + $"{field.Source?.Short} |\n"
                        : $"| `{field.Name}` | {field.Meaning} | | |\n"
                );
            }
            if (command.Key != "stability" && fields.Any(field => field.Name == "gamma0"))
                page.Append("\nFor a mutualistic web it also has the strengths of `stability`.\n");
            foreach (
                Table table in command
                    .SelectMany(result => result.Tables)
                    .GroupBy(table => table.Name)
                    .Select(same => Table.Stack([.. same]))
            )
            {
                page.Append(
                    $"\nTable `{table.Name}`:\n\n{string.Concat(table.Columns.Select(column => $"- `{column.Name}`: {column.Meaning}\n"))}"
                );
            }
        }
        page.Append(
                "\n## Sources\n\nCoexist is written from the five papers in the README. "
                    + "The other works are credited as the origin of a definition; "
                    + "check their details before citing them.\n\n"
            )
            .AppendJoin(
                "",
                typeof(Source)
                    .GetFields()
                    .Select(field => (Source)field.GetValue(null))
                    .Select(source => $"- {source.Short}. {source.Title}\n")
            );
        string path = Path.Combine(Shared.Repository, "docs", "fields.md");
        if (Recording)
            File.WriteAllText(path, page.ToString());
        Assert.Equal(page.ToString(), File.ReadAllText(path));
    }

    [Fact]
    public void Every_example_in_the_help_is_a_valid_command()
    {
        static IEnumerable<Command> All(Command command) => command.Subcommands.SelectMany(All).Prepend(command);
        RootCommand root = Cli.Program.Commands(default);
        Assert.All(All(root), command =>
        {
            string example = command.Description.Split("Example:\n  coexist ")[1];
            Assert.Empty(root.Parse(example).Errors);
            Assert.All(example.Split(' ').Where(word => word.StartsWith("examples/", StringComparison.Ordinal)), path =>
                Assert.True(Path.Exists(Path.Combine(Shared.Repository, path)))
            );
            Assert.All(example.Split(' ').Where(word => word.StartsWith("--", StringComparison.Ordinal)), name =>
                Assert.Contains(root.Parse(example).CommandResult.Command.Options, option => option.Name == name)
            );
        });
    }
}
