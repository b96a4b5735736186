using Coexist.Cli.Parsing;
using Coexist.Cli.Terminal;

namespace Coexist.Tests;

public class GuidanceTests : WorkspaceTests
{
    // There is no such file, so each of these must be refused before any is read.
    [Theory]
    [InlineData("analyse web.csv", "Did you mean analyze?")]
    [InlineData("help stabilty", "Did you mean stability?")]
    [InlineData("study link-scalling", "Did you mean link-scaling?")]
    [InlineData("analyze web.csv --reprot x.html", "Did you mean --report?")]
    [InlineData("indices web.csv --color-by=module", "Did you mean --colour-by?")]
    [InlineData("generate niche --specis 5", "Did you mean --species?")]
    [InlineData("indices web.csv --measures nodf,modularty", "Did you mean modularity?")]
    [InlineData("structure web.csv --null curvebal", "Did you mean curveball?")]
    [InlineData("analyze web.csv --table species_tabel", "Did you mean species_table?")]
    [InlineData("compare web.csv --table nothing", "can give: differences")]
    [InlineData("study competition --networks webs --table area", "Did you mean areas?")]
    [InlineData("analyze web.csv --order-by size", "--species-table")]
    [InlineData("analyze web.csv --null abundance", "--null-abundances")]
    [InlineData("analyze web.csv --guild-names plants", "two names")]
    public void A_slip_is_refused_before_any_work_with_what_may_have_been_meant(string line, string advice) =>
        Here.Run(line.Split(' ')).Refused(2, advice);

    [Fact]
    public void A_table_that_these_options_do_not_give_is_refused_once_the_rest_is_saved()
    {
        Here.Run("stability", Workspace.Meadow, "--table", "gamma0_sweep", "--out", "out")
            .Refused(2, "with these options");
        Assert.True(File.Exists(Here["out/results.csv"]));
    }

    [Fact]
    public void Help_lists_every_option_once_in_short_groups()
    {
        string help = Here.Run("help", "analyze").Succeeded().Output;
        Assert.Equal(help, Here.Run("analyze", "--help").Succeeded().Output);
        Assert.Equal(Here.Run("--help").Succeeded().Output, Here.Run("help").Succeeded().Output);

        static string[] Listed(string text) =>
            [
                .. text.Split('\n')
                    .Where(line => line.StartsWith("  --", StringComparison.Ordinal))
                    .Select(line => line.Split(' ')[2]),
            ];
        var options = CommandLine
            .Parser(new(new TerminalAudience(), default), "analyze")
            .Subcommands.Single()
            .Options.Select(option => option.Name);
        Assert.Equal(options.Order(), Listed(help).Order());
        Assert.All(help.Split("\n\n"), group => Assert.InRange(Listed(group).Length, 0, 18));
    }

    [Fact]
    public void Analyze_opens_with_its_warnings_and_findings_and_full_prints_the_rest()
    {
        Here.Write(
            "web.csv",
            File.ReadAllText(Workspace.Meadow).Replace("Plant 01", "Rosa canina").Replace("Plant 02", "Rosa cannina")
        );
        string[] command = ["analyze", "web.csv", "--tests", "none", "--runs", "50"];
        string[] lines = Here.Run(command).Succeeded().Output.Split('\n');
        Assert.StartsWith("Warning: ", lines[1]);
        Assert.InRange(Array.IndexOf(lines, "Findings"), 2, 6);
        Assert.InRange(lines.Length, 15, 45);
        Assert.DoesNotContain(lines, line => line.Contains("Discrepancy"));

        string full = Here.Run([.. command, "--full"]).Succeeded().Output;
        Assert.Contains("Discrepancy", full);
        Assert.Matches(@"taken\s+to\s+die\s+with", full);
    }
}
