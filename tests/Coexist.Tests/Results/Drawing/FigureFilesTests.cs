using System.Buffers.Binary;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Coexist.Results.Drawing;
using SkiaSharp;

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
        foreach (string file in new[] { "matrix.png", "matrix.pdf" })
            Assert.Equal(File.ReadAllBytes(Here[$"with/{file}"]), File.ReadAllBytes(Here[$"without/{file}"]));
    }

    [Fact]
    public void All_three_formats_have_the_width_asked_for_and_the_PDF_has_real_text()
    {
        Here.Run("describe", Meadow, "--out", "out", "--figure-width", "85", "--guild-names", "herbs,bees").Succeeded();
        Assert.Equal("85mm", (string)XElement.Load(Here["out/matrix.svg"]).Attribute("width"));

        byte[] png = File.ReadAllBytes(Here["out/matrix.png"]);
        double pixelsPerMetre = BinaryPrimitives.ReadUInt32BigEndian(png.AsSpan(png.AsSpan().IndexOf("pHYs"u8) + 4));
        using SKBitmap picture = SKBitmap.Decode(png);
        Expect.Within(85, 1000 * picture.Width / pixelsPerMetre, 0.1);

        string page = Here.Call(Workspace.Needed("pdfinfo"), "out/matrix.pdf").Succeeded().Output;
        Expect.Within(85 / 25.4 * 72, Drawn.Number(Regex.Match(page, @"Page size: +([\d.]+)").Groups[1].Value), 0.1);
        string text = Here.Call("pdftotext", "out/matrix.pdf", "-").Succeeded().Output;
        Assert.All(new[] { "Herbs", "Bees", "Plant 01", "Visitor 22" }, word => Assert.Contains(word, text));
    }

    [Fact]
    public void A_letter_outside_our_font_comes_from_the_system_or_else_gets_a_warning()
    {
        const string Georgian = "ვარდი";
        const string Unassigned = "\U000EFFFD";
        Assert.SkipUnless(
            File.Exists("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"),
            "DejaVu Sans is not installed."
        );
        Assert.False(Typefaces.Has(Typefaces.Own, new(Georgian[0])));
        Here.Write("web.csv", $",a,b\n{Georgian},1,2\nRosa {Unassigned},3,0\n");
        Finished finished = Here.Run("describe", "web.csv", "--out", "out").Succeeded();

        string text = Here.Call(Workspace.Needed("pdftotext"), "out/matrix.pdf", "-").Output;
        Assert.Contains(Georgian, text);
        Assert.Contains("Rosa ?", text);
        Assert.Contains($"Rosa {Unassigned}", Drawn.TextsIn(Here["out/matrix.svg"]).Select(own => own.Value));
        Assert.Matches("warning: no font here has all the letters of \"Rosa", finished.Errors);
    }
}
