using System.Text;
using Coexist.Analyses.Description;
using Coexist.Analyses.Strengths;
using Coexist.Results.Model;

namespace Coexist.Tests;

public class FieldReferenceTests
{
    private const string Introduction = """
        # Fields

        This page is generated from the declarations in the code. Every record of one network also has `network`, `notes`, [`findings`](findings.md), any [`warnings`](output.md),
        `seed`, `version`, the options that it used, the first five fields of `describe`, and the columns
        [carried from its table](input.md#sites-years-and-treatments). `analyze` joins the fields of the commands that apply.

        A field marked † is a [measure](measures.md).
        Under a null model it has the five further fields shown for `nodf`.

        """;

    private const string SourcesIntroduction = """

        ## Sources

        Coexist is written from the five papers in the README. The other works are credited as the origin of a
        definition; check their details before citing them.


        """;

    private static readonly string[] NullEndings = ["_null_mean", "_null_sd", "_z", "_p_greater", "_p_less"];

    [Fact]
    public void The_field_reference_is_that_of_the_declarations()
    {
        var page = new StringBuilder(Introduction);
        foreach (var command in Declarations.OfAnalyses.Value.GroupBy(run => run.Command, run => run.Result))
        {
            if (command.Key == "analyze")
            {
                DescribeTables(
                    page.Append("\n## `analyze`\n"),
                    command.Single().Tables.Where(table => table.Name == "finding_survival")
                );
            }
            else
            {
                Describe(page, command.Key, [.. command]);
            }
        }
        page.Append(SourcesIntroduction);
        foreach (Source source in typeof(Source).GetFields().Select(field => (Source)field.GetValue(null)))
            page.Append($"- {source.Short}. {source.Title}\n");

        string path = Path.Combine(Shared.Repository, "docs", "fields.md");
        if (Declarations.AreRecorded)
            File.WriteAllText(path, page.ToString());
        Assert.Equal(page.ToString(), File.ReadAllText(path));
        Assert.All(Measure.All, measure => Assert.Contains($"`{measure.Name}` †", page.ToString()));
    }

    private static void Describe(StringBuilder page, string command, Result[] results)
    {
        page.Append($"\n## `{command}`\n\n| Field | Meaning | Scale | Source |\n|---|---|---|---|\n");
        Entry[] entries =
        [
            .. results
                .SelectMany(result => result.Entries)
                .DistinctBy(entry => (entry.Field.Name, entry.Field.Meaning)),
        ];
        foreach (Field field in entries.Where(entry => IsListed(command, entry)).Select(entry => entry.Field))
            page.Append(Line(field));
        if (command != "stability" && entries.Any(entry => entry.Section == StrengthFields.Question))
            page.Append("\nFor a mutualistic web it also has the strengths of `stability`.\n");

        DescribeTables(page, results.SelectMany(result => result.Tables));
    }

    private static void DescribeTables(StringBuilder page, IEnumerable<Table> tables)
    {
        foreach (var same in tables.GroupBy(table => table.Name))
        {
            page.Append($"\nTable `{same.Key}`:\n\n");
            foreach (Column column in Table.Stack([.. same]).Columns)
                page.Append($"- `{column.Name}`: {column.Meaning}\n");
        }
    }

    private static string Line(Field field)
    {
        if (field.Role != FieldRole.Main)
            return $"| `{field.Name}` | {field.Meaning} | | |\n";
        string mark = Measure.All.Any(measure => measure.Name == field.Name) ? " †" : "";
        return $"| `{field.Name}`{mark} | {field.Label}: {field.Meaning} | {field.Scale} | {field.Source?.Short} |\n";
    }

    // What several commands or measures share is listed once.
    private static bool IsListed(string command, Entry entry)
    {
        string name = entry.Field.Name;
        if (entry.Field.Role == FieldRole.Setting)
            return false;
        if (Array.Find(NullEndings, ending => name.EndsWith(ending, StringComparison.Ordinal)) is { } found)
            return name == "nodf" + found;
        if (entry.Section == StrengthFields.Question)
            return command == "stability";
        return entry.Section != DescriptionAnalysis.Question || command == "describe" || name == "link_exponent";
    }
}
