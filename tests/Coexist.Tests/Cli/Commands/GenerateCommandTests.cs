namespace Coexist.Tests;

public class GenerateCommandTests : WorkspaceTests
{
    private static readonly string Meadow = Workspace.Meadow;

    [Fact]
    public void Generated_webs_are_files_that_read_back()
    {
        Here.Run("generate", "null", Meadow, "--count", "3", "--out", "draws").Succeeded();
        Assert.All(Directory.GetFiles(Here["draws"]), file =>
            Assert.Equal(NetworkFile.ReadBipartite(Meadow).Species, NetworkFile.ReadBipartite(file).Species)
        );
        Assert.Equal(3, Directory.GetFiles(Here["draws"]).Select(File.ReadAllText).Distinct().Count());
        Assert.Equal(
            180,
            Here.Shell(
                    "\"$COEXIST\" generate in-block --row-blocks 5,15 --column-blocks 20,10 --connectance 0.3 | "
                        + "\"$COEXIST\" describe - --format json"
                )
                .Records[0]
                .Number("links")
        );
    }
}
