namespace Coexist.Tests;

public class SingleFileRunTests : WorkspaceTests
{
    private string Sites => Here.Write("sites.csv", RunCases.Sites(3));

    [Fact]
    public void The_folder_of_an_ended_run_can_be_used_again()
    {
        Here.Run("describe", Sites, "--out", "out", "--no-figures").Succeeded();
        Here.Run("describe", Sites, "--out", "out").Succeeded();
        Assert.True(File.Exists(Here["out/sites_s1/matrix.svg"]));

        Finished second = Here.Run("stability", Sites, "--out", "out", "--no-figures").Succeeded();
        Assert.Contains("held an earlier run of describe", second.Errors);
        Assert.False(Path.Exists(Here["out/sites_s1"]) || File.Exists(Here["out/file_rows.csv"]));
        Assert.Equal(("stability", 3), (Here.Record("status", "out").Text("command"), RunCases.Stored(Here["out"])));

        Here.Run("describe", Workspace.Meadow, "--out", "out", "--no-figures").Succeeded();
        Assert.Equal("meadow", Row.ReadAll(Here["out/results.csv"]).Single().Network);
        Assert.False(File.Exists(Here["out/manifest.json"]));
        Assert.Empty(Directory.GetDirectories(Here["out"]));
    }

    [Fact]
    public void A_mistyped_file_does_not_take_a_run_over()
    {
        Here.Run("describe", Sites, "--out", "out", "--no-figures").Succeeded();
        Here.Run("describe", "site.csv", "--out", "out").Refused(1, "site.csv");
        Assert.Equal("complete", Here.Record("status", "out").Text("state"));
    }

    [Fact]
    public void A_run_that_has_not_ended_is_never_given_up()
    {
        Here.Run("stability", Sites, "--out", "out", "--no-figures").Succeeded();
        string log = Directory.GetFiles(Here["out/tasks"]).Single();
        File.WriteAllText(log, File.ReadLines(log).First() + "\n");
        Here.Run("stability", Sites, "--rho", "0.3", "--out", "out").Refused(1, "--rho was 0.2");
        Assert.Equal(1, RunCases.Stored(Here["out"]));
    }

    [Fact]
    public void A_folder_with_other_files_gets_the_results_but_no_run()
    {
        Assert.Contains("cannot be resumed", Here.Run("describe", Sites, "--out", ".").Succeeded().Errors);
        Assert.True(File.Exists(Here["results.csv"]) && File.Exists(Here["sites_s2/matrix.svg"]));
        Assert.False(File.Exists(Here["manifest.json"]));
    }

    [Fact]
    public void Standard_input_is_saved_without_a_run()
    {
        Here.Shell("\"$COEXIST\" describe - --out out --no-figures < \"$1\"", Sites).Succeeded();
        Assert.Equal(
            [".coexist-files", "file_columns.csv", "file_rows.csv", "notes.csv", "results.csv"],
            Directory.GetFileSystemEntries(Here["out"]).Select(Path.GetFileName).Order(StringComparer.Ordinal)
        );
    }
}
