using System.Text.Json;

namespace Coexist.Tests;

public class WarningTests : WorkspaceTests
{
    private const string Misspelt = "plant,bee\nRosa,Apis <b>mellifera\nRosa,Apis <b>melifera\nSalix,Apis <b>melifera";
    private const string Hosts = "host,parasite,n\nMus,Pulex,3\nMus,Ixodes,1\nRattus,Ixodes,2\nRattus,Laelaps,5";
    private const string Warning = "Names that are nearly the same";

    [Fact]
    public void A_warning_comes_first_in_every_view_even_when_quiet()
    {
        string file = Here.Write("web.csv", Misspelt);
        Finished text = Here.Run("structure", file, "--quiet", "--out", "out", "--no-figures", "--report", "page.html")
            .Succeeded();
        Assert.StartsWith($"web\nWarning: {Warning}", text.Output.ReplaceLineEndings("\n"));
        Assert.StartsWith($"warning: web: {Warning}", text.Errors);
        Assert.Contains(Warning, Assert.Single(Warnings(Here.Record("structure", file))));
        Assert.Matches($",warnings\n.*{Warning}", Here.Run("structure", file, "--format", "csv").Output);
        Assert.Contains(Warning, File.ReadAllText(Here["out/warnings.csv"]));
        Assert.Contains(Warning, Here.Run("convert", file).Errors);

        string page = File.ReadAllText(Here["page.html"]);
        Assert.InRange(
            page.IndexOf(Warning, StringComparison.Ordinal),
            0,
            page.IndexOf("<h2>What is in the network?", StringComparison.Ordinal)
        );
        Assert.DoesNotContain("<b>", page);
    }

    [Fact]
    public void A_run_folder_keeps_its_warnings_and_a_later_command_leaves_none_behind()
    {
        Here.Write("webs/web.csv", Misspelt);
        string[] command = ["describe", "webs", "--out", "out", "--no-figures"];
        Here.Run(command).Succeeded();
        File.Delete(Here["out/warnings.csv"]);
        Assert.Contains(Warning, Here.Run("resume", "out").Succeeded().Errors);
        Assert.True(File.Exists(Here["out/warnings.csv"]));

        File.Delete(Here["out/manifest.json"]);
        string names = Here.Write("names.csv", "old,new\nApis <b>melifera,Apis <b>mellifera\n");
        JsonElement merged = Here.Record("describe", "webs/web.csv", "--names", names, "--out", "out");
        Assert.Equal((1, 0), (merged.Number("columns"), Warnings(merged).Length));
        Assert.False(File.Exists(Here["out/warnings.csv"]));
    }

    [Theory]
    [InlineData(Hosts, "stability", "mutualistic")]
    [InlineData(Hosts, "simulate", "mutualistic")]
    [InlineData(Hosts, "analyze", "antagonistic")]
    [InlineData("0 1 1 0\n0 0 1 1\n0 0 0 1\n0 0 0 0", "flows", "mutualistic")]
    [InlineData(",a,b,c\na,1,0.4,0\nb,0.2,1,0.1\nc,0,0.3,1", "extinctions", "food-web")]
    public void A_command_still_runs_with_a_warning_where_the_kind_was_inferred(
        string text,
        string command,
        string kind
    )
    {
        string file = Here.Write("web.csv", text);
        JsonElement record = Here.Record(command, file);
        JsonElement asked = Here.Record(command, file, "--kind", kind);
        Assert.Contains(Warnings(record), warning => warning.Contains("--kind"));
        static IEnumerable<string> Results(JsonElement own) =>
            own.EnumerateObject()
                .Where(field => field.Name is not ("notes" or "warnings"))
                .Select(field => field.ToString());
        Assert.Equal(Results(asked), Results(record));
        Assert.Empty(Warnings(asked));
    }

    [Fact]
    public void So_do_the_typed_reader_the_generators_and_a_study()
    {
        string square = Here.Write("square.txt", "0 1 1 0\n0 0 1 1\n0 0 0 1\n0 0 0 0");
        ReadingCases.Warned(NetworkFile.ReadBipartite(Here[square]), "food web", "--kind");
        Assert.Contains("warning:", Here.Run("generate", "null", square).Succeeded().Errors);
        Here.Write("webs/hosts.csv", Hosts);
        Assert.NotEmpty(Warnings(Here.Record("study", "competition", "--networks", "webs")));
    }

    [Fact]
    public void A_kind_that_was_asked_for_is_not_undone() =>
        Here.Run("stability", Here.Write("web.csv", Hosts), "--kind", "antagonistic")
            .Refused(1, "needs a mutualistic web");

    [Fact]
    public void Where_the_kind_changes_no_number_there_is_no_warning() =>
        Assert.Empty(Warnings(Here.Record("structure", Here.Write("web.csv", Hosts))));

    private static string[] Warnings(JsonElement record) =>
        [.. record.GetProperty("warnings").EnumerateArray().Select(warning => warning.Text("message"))];
}
