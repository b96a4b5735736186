using Coexist.Analyses;
using Coexist.Results.Model;
using Coexist.Results.Saving;

namespace Coexist.Tests;

public class ResultFolderTests : WorkspaceTests
{
    private const string ReleasedFigure =
        "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\"590\">\n"
        + "  <rect fill=\"white\" width=\"590\" height=\"428\" />\n</svg>";

    private static readonly BipartiteNetwork Web = Webs.Random(1, 4, 5, heaviest: 9);
    private static readonly AnalysisResult Described = Analysis.Named("describe").Run(Web);
    private static readonly AnalysisResult Flows = Analysis.Named("flows").With("draws", 2).Run(Web);

    [Fact]
    public void A_folder_that_is_used_again_equals_a_new_one_but_for_the_users_files()
    {
        Described.Save(Here["used"]);
        Here.Write("used/thesis.csv", "network,mine\n");
        Flows.Save(Here["used"], figures: false);
        Flows.Save(Here["new"], figures: false);
        Assert.Equal(Names("new").Append("thesis.csv").Order(), Names("used").Order());
    }

    [
        Theory,
        InlineData("notes.csv", "date,weather\n"),
        InlineData("notes.csv", "network,note\nmeadow,it rained\n"),
        InlineData("results.csv", "network,visits\n"),
        InlineData("matrix.svg", ""),
        InlineData("matrix.png", "a photograph")
    ]
    public void A_users_file_in_the_way_is_kept_and_nothing_is_written(string name, string text)
    {
        Here.Write($"out/{name}", text);
        var refusal = Assert.Throws<CoexistException>(() => Described.Save(Here["out"]));
        Assert.Contains($"{name}: Coexist did not write it", refusal.Message);
        Assert.Equal([name], Names("out"));
        Assert.Equal(text, File.ReadAllText(Here[$"out/{name}"]));
    }

    [Fact]
    public void A_result_that_the_user_has_changed_is_neither_replaced_nor_removed()
    {
        Flows.Save(Here["out"], figures: false);
        File.AppendAllText(Here["out/flows.csv"], "my own row\n");
        string[] before = Here.Tables("out");
        var refusal = Assert.Throws<CoexistException>(() => Flows.Save(Here["out"], figures: false));
        Assert.Contains("flows.csv: it has been changed", refusal.Message);
        Assert.Equal(before, Here.Tables("out"));

        Assert.Equal(["flows.csv"], Save(Described.Output).Leftovers);
        Assert.EndsWith("my own row\n", File.ReadAllText(Here["out/flows.csv"]));
    }

    [Fact]
    public void A_released_folder_is_used_again_and_what_stays_of_it_is_named()
    {
        Here.Write("out/results.csv", "network,entropy,seed,version\nold,1,1,0.1.0\n");
        Here.Write("out/notes.csv", "network,note\n");
        Here.Write("out/flows.csv", "network,resource,consumer,flow\n");
        Here.Write("out/matrix.svg", ReleasedFigure);
        Here.Write("out/matrix.png", "its picture");
        Here.Write("out/sites.csv", "site,height\n");

        Assert.Equal(["flows.csv"], Save(Described.Output).Leftovers);
        Assert.Equal(Web.Name, Row.ReadAll(Here["out/results.csv"]).Single().Network);
        Assert.EndsWith("old,1,1,0.1.0\n", File.ReadAllText(Here["out/replaced/results.csv"]));
        Assert.Empty(Save(Flows.Output).Leftovers);
        Assert.Equal(Web.Links.Count, Row.ReadAll(Here["out/flows.csv"]).Length);
        Assert.Equal("site,height\n", File.ReadAllText(Here["out/sites.csv"]));
    }

    [Theory, InlineData("notes.csv", "date,weather\n"), InlineData("matrix.pdf", "%PDF-1.4 of my own making")]
    public void A_users_file_in_a_released_folder_is_kept_too(string name, string text)
    {
        Here.Write("out/results.csv", "network,entropy,seed,version\n");
        Here.Write("out/matrix.svg", ReleasedFigure);
        Here.Write($"out/{name}", text);
        Assert.Throws<CoexistException>(() => Described.Save(Here["out"]));
        Assert.Equal(text, File.ReadAllText(Here[$"out/{name}"]));
    }

    [Fact]
    public void A_copy_without_the_hidden_record_is_used_again()
    {
        Described.Save(Here["out"]);
        File.Delete(Here["out/.coexist-files"]);
        Assert.Empty(Save(Described.Output).Leftovers);
    }

    [Fact]
    public void A_record_removes_nothing_outside_its_folder()
    {
        Flows.Save(Here["out"], figures: false);
        File.Copy(Here["out/flows.csv"], Here["flows.csv"]);
        string record = File.ReadAllText(Here["out/.coexist-files"]);
        Here.Write("out/.coexist-files", record.Replace("  flows.csv", "  ../flows.csv"));
        Described.Save(Here["out"], figures: false);
        Assert.True(File.Exists(Here["flows.csv"]));
    }

    [Fact]
    public void A_command_that_fails_leaves_the_earlier_results_and_one_that_reads_them_keeps_its_input()
    {
        Flows.Save(Here["out"], figures: false);
        string[] before = Here.Tables("out");
        Here.Run("describe", "absent.csv", "--out", "out").Refused(1, "absent.csv");
        Assert.Equal(before, Here.Tables("out"));

        Here.Run("describe", "out/flows.csv", "--weight", "flow", "--out", "out", "--no-figures").Succeeded();
        Assert.True(File.Exists(Here["out/flows.csv"]));
    }

    [Fact]
    public void Networks_replace_their_like_but_no_sheet_of_the_users()
    {
        string[] generate = ["generate", "niche", "--out", "webs", "--count"];
        Assert.DoesNotContain("warning", Here.Run([.. generate, "3"]).Succeeded().Errors);
        Assert.Contains("also holds", Here.Run([.. generate, "2", "--seed", "2"]).Succeeded().Errors);

        Here.Write("webs/meadow.csv", "plant,bee\n");
        Here.Run("convert", Workspace.Meadow, "--out", "webs").Refused(1, "meadow.csv: Coexist did not write it");
        Assert.Equal("plant,bee\n", File.ReadAllText(Here["webs/meadow.csv"]));
    }

    private ResultFolder Save(Output output)
    {
        var folder = new ResultFolder(Here["out"], new([]), Outdated.Everything);
        folder.Save(output, withFigures: true, Webs.OneThread);
        return folder;
    }

    private string[] Names(string folder) => [.. Directory.GetFileSystemEntries(Here[folder]).Select(Path.GetFileName)];
}
