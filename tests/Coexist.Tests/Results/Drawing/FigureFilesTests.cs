namespace Coexist.Tests;

public class FigureFilesTests : WorkspaceTests
{
    private static readonly string Meadow = Workspace.Meadow;

    [Fact]
    public void Figures_keep_their_text_on_a_machine_without_fonts()
    {
        Here.Run("describe", Meadow, "--out", "with").Succeeded();
        Here.Variables["FONTCONFIG_FILE"] = Here[Here.Write("fonts.conf", "<fontconfig/>")];
        Here.Run("describe", Meadow, "--out", "without").Succeeded();
        Assert.Equal(1, File.ReadAllText(Here["without/matrix.svg"]).AsSpan().Count(">Plant 01<"));
        Assert.Equal(File.ReadAllBytes(Here["with/matrix.png"]), File.ReadAllBytes(Here["without/matrix.png"]));
    }
}
