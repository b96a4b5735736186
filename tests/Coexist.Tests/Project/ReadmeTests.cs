namespace Coexist.Tests;

public class ReadmeTests : WorkspaceTests
{
    [Fact]
    public void The_findings_that_it_shows_are_what_its_command_prints()
    {
        string readme = File.ReadAllText(Path.Combine(Shared.Repository, "README.md"));
        string[] shown = readme.Split("```text\n")[1].Split("\n```")[0].Split('\n');
        string[] printed = Here.Run("analyze", Workspace.Meadow).Succeeded().Output.Split(Environment.NewLine);
        Assert.NotEmpty(shown);
        Assert.Empty(shown.Except(printed));
    }
}
