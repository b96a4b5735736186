namespace Coexist.Tests;

public class ExamplesCommandTests : WorkspaceTests
{
    [Fact]
    public void It_writes_the_examples_where_the_help_expects_them_and_replaces_nothing()
    {
        static string[] Contents(string folder) =>
            [
                .. Directory
                    .GetFiles(folder, "*.csv", SearchOption.AllDirectories)
                    .Select(file => Path.GetRelativePath(folder, file) + File.ReadAllText(file))
                    .Order(),
            ];
        Here.Run("describe", "examples/meadow.csv").Refused(1, "`coexist examples`");
        Here.Run("examples").Succeeded();
        Assert.Equal(Contents(Workspace.Example("")), Contents(Here["examples"]));
        Here.Run("examples", "examples").Succeeded();

        Here.Write("mine/pond.csv", "my own");
        Here.Run("examples", "mine").Refused(1, "pond.csv", "another folder");
        Assert.Equal(["pond.csvmy own"], Contents(Here["mine"]));
    }

    [Fact]
    public void A_missing_example_does_not_stop_the_files_beside_it()
    {
        File.Copy(Workspace.Example("meadow.csv"), Here["mine.csv"]);
        Here.Run("describe", "mine.csv", "examples/absent.csv", "--out", "saved");
        Assert.Contains("mine", File.ReadAllText(Here["saved/results.csv"]));
    }
}
