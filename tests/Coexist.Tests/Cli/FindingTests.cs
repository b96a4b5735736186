using System.Text.Json;

namespace Coexist.Tests;

public class FindingTests : WorkspaceTests
{
    private static readonly string[] Untested = ["analyze", Workspace.Meadow, "--tests=none", "--full"];
    private static readonly string[] Parts = ["claim", "evidence", "baseline", "assumptions"];

    [Fact]
    public void A_finding_is_in_json_as_its_parts_and_as_the_sentence_that_is_shown()
    {
        JsonElement[] findings = [.. Here.Record(Untested).GetProperty("findings").EnumerateArray()];
        string shown = string.Join(
            ' ',
            Here.Run(Untested).Output.Split((char[])null, StringSplitOptions.RemoveEmptyEntries)
        );
        Assert.Contains(findings, finding => Parts.All(part => finding.Text(part) != ""));
        Assert.All(findings, finding =>
        {
            Assert.All(Parts, part => Assert.Contains(finding.Text(part), finding.Text("sentence")));
            Assert.Contains(finding.Text("sentence"), shown);
        });
    }

    [Fact]
    public void A_run_folder_keeps_the_parts_and_saves_them_as_a_table()
    {
        string[] command = ["extinctions", Workspace.Example("webs/antagonistic"), "--format=json"];
        string direct = Here.Run(command).Succeeded().Output;
        Here.Run([.. command, "--out=run", "--no-figures"]).Succeeded();
        Assert.Equal(direct, Here.Run("resume", "run", "--format=json").Succeeded().Output);
        Assert.StartsWith(
            "network,topic,claim,evidence,baseline,assumptions,sentence\n",
            File.ReadAllText(Here["run/findings.csv"])
        );
    }

    [Fact]
    public void The_species_table_comes_ranked()
    {
        var ranks = Here.Record(Untested)
            .GetProperty("species_table")
            .EnumerateArray()
            .Select(row =>
                (-row.Number("dependants"), -Math.Round(row.Number("dependence"), 5), row.Number("risk_rank"))
            )
            .ToArray();
        Assert.Equal(ranks.Order(), ranks);
    }

    [Fact]
    public void Plus_or_minus_is_always_a_standard_error_and_nodf_has_its_scale()
    {
        JsonElement record = Here.Record(Untested);
        string[] lines = Here.Run(Untested).Output.Split('\n');
        Assert.Equal(2, lines.Count(line => line.Contains('±')));
        foreach (
            var (label, field) in new[]
            {
                ("Robustness", "robustness_se"),
                ("Leading eigenvalue", "leading_eigenvalue_se"),
            }
        )
        {
            Assert.Contains(
                $"± {record.Number(field):G2} SE",
                lines.Single(line => line.StartsWith($"  {label}  ", StringComparison.Ordinal))
            );
        }
        Assert.Contains("(0 to 100)", lines.Single(line => line.Contains("NODF of plants")));
    }

    [Fact]
    public void The_methods_name_the_measures_that_were_tested()
    {
        Here.Run("analyze", Workspace.Meadow, "--tests=none", "--report=r.html").Succeeded();
        Assert.Contains("NODF was compared with 1000 draws", File.ReadAllText(Here["r.html"]));
    }

    [Theory, InlineData("curveball", true), InlineData("patefield", false)]
    public void A_null_model_says_when_it_drops_the_weights(string model, bool drops) =>
        Assert.Equal(
            drops,
            Here.Run("generate", "null", Workspace.Meadow, "--null", model)
                .Succeeded()
                .Errors.Contains("weights are dropped")
        );
}
