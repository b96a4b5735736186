using Coexist.Analyses;

namespace Coexist.Tests;

public class HtmlReportTests : WorkspaceTests
{
    private const string Hostile = "</text><img src=x onerror=alert(1)>";
    private const string Table = "#table-species_table";

    // Only Rosa canina has the last two visitors.
    private const string Web = $"""
        plant,Apis mellifera,Bombus terrestris,Eristalis tenax,{Hostile}
        Knautia arvensis,162,20,0,0
        Rosa canina,8,0,3,1
        Salvia pratensis,5,7,0,0
        """;

    [Fact]
    public async Task A_reader_points_chooses_sorts_and_saves_offline_and_names_stay_text()
    {
        Analyze();
        await using Browser browser = await Browser.Open(Here, "report.html");
        await Points(browser);
        await Chooses(browser);
        await UsesKeys(browser);
        await SortsAndFilters(browser);
        await Saves(browser);
        await browser.Page.SetViewportAsync(new() { Width = 380, Height = 800 });
        Assert.True(await browser.Get<bool>("document.documentElement.scrollWidth <= innerWidth"));
        Assert.Equal(0, await browser.Get<int>("document.images.length"));
    }

    [Fact]
    public async Task Without_scripts_the_page_is_whole_and_in_order_of_its_questions()
    {
        Analyze();
        await using Browser browser = await Browser.Open(Here, "report.html", runsScripts: false);
        Assert.Equal(await browser.Texts("main h2"), await browser.Texts("nav a"));
        Assert.True(
            await browser.Get<bool>(
                "[...document.querySelectorAll('a[href^=\"#\"]')].every(a => document.querySelector(a.hash))"
            )
        );
        Assert.Equal(Directory.GetFiles(Here["out"], "*.svg").Length, (await browser.Texts("figure svg")).Length);
        Assert.Equal(
            File.ReadAllLines(Here["out/findings.csv"]).Length - 1,
            (await browser.Texts(".findings li")).Length
        );
        Assert.Single(await browser.Texts("#how-do-losses-cascade:has(.findings li) [data-name=survival_curves]"));
        Assert.Contains("H2′", await browser.Texts("#what-are-the-usual-indices dt"));
        Assert.Contains("Rosa canina", await browser.Texts($"{Table} i"));
        Assert.Equal(["partners", "plants"], (await browser.Texts($"{Table} td:nth-child(2)")).Distinct().Order());
        Assert.Empty(await browser.Texts("button, input, #chooser:not([hidden])"));
        Assert.Contains("seed = 1", (await browser.Texts("#methods")).Single());
    }

    [Theory, InlineData(true), InlineData(false)]
    public async Task A_report_of_many_networks_has_findings_and_prints_every_column(bool runsScripts)
    {
        Workspace.Needed("pdftotext");
        string[] records = Here.Run("indices", Workspace.Example("webs"), "--format", "csv", "--report", "report.html")
            .Succeeded()
            .Output.Split('\n');
        await using Browser browser = await Browser.Open(Here, "report.html", runsScripts);
        Assert.Contains(await browser.Texts("#findings li"), finding =>
            finding.StartsWith("NODF runs from", StringComparison.Ordinal)
        );
        string[] headings = await browser.Texts(".rows th");
        Assert.Equal(records[0].Replace('_', ' ').Split(',').Order(), headings.Distinct().Order());

        string[] cells = await browser.Texts(".rows td");
        await browser.Page.PdfAsync(Here["report.pdf"], new() { Format = PuppeteerSharp.Media.PaperFormat.A4 });
        string printed = Here.Call("pdftotext", "report.pdf", "-").Succeeded().Output;
        string[] words = printed.Split(null);
        Assert.All(cells.Where(cell => cell.Contains('.')), number => Assert.Contains(number, words));
    }

    [Theory, InlineData("x.pdf"), InlineData("x.DOCX")]
    public void The_page_is_not_saved_under_the_name_of_another_format(string name)
    {
        Here.Run("describe", "missing.csv", "--report", name).Refused(2, "x.html", "print");
        AnalysisResult result = Analysis.Named("describe").Run(Webs.Of("11 10"));
        Assert.ThrowsAny<ArgumentException>(() => result.SaveReport(Here[name]));
        Assert.Empty(Directory.GetFiles(Here.Folder));
    }

    private static async Task<string> Tip(Browser browser) => (await browser.Texts("#tip:not([hidden])")).Single();

    private static async Task Points(Browser browser)
    {
        await browser.Page.HoverAsync("[data-name=matrix] [data-tip='weight 20']");
        Assert.Equal("Knautia arvensis – Bombus terrestris: weight 20", await Tip(browser));
        await browser.Page.HoverAsync("[data-name=web] [data-tip='weight 162']");
        Assert.StartsWith("Knautia arvensis – Apis mellifera", await Tip(browser));
        await browser.Page.HoverAsync("[data-name=matrix] [data-tip='weight 1']");
        Assert.Equal($"Rosa canina – {Hostile}: weight 1", await Tip(browser));
    }

    private static async Task Chooses(Browser browser)
    {
        await browser.Page.ClickAsync("[data-name=web] [data-tip='total weight 12'][data-species='1']");
        foreach (
            string place in new[]
            {
                "[data-name=web] .lit text.{0}",
                "[data-name=modules] .lit text.{0}",
                Table + " tr.{0} td:first-child",
            }
        )
        {
            Task<string[]> Lit(string role) => browser.Texts(place.Replace("{0}", role));
            Assert.Equal(["Rosa canina"], await Lit("chosen"));
            Assert.Equal(["Apis mellifera"], await Lit("partner"));
            Assert.Equal([Hostile, "Eristalis tenax"], (await Lit("dependant")).Order(StringComparer.Ordinal));
        }
        Assert.Equal(3, (await browser.Texts("[data-name=matrix] .lit [data-link]")).Length);
        Assert.StartsWith("3 partners; 2 dependants", (await browser.Texts("#chooser p")).Single());
    }

    private static async Task UsesKeys(Browser browser)
    {
        await browser.Page.Keyboard.PressAsync("Escape");
        Assert.Empty(await browser.Texts(".lit, tr.chosen"));
        await browser.Page.FocusAsync("#chooser select");
        await browser.Page.Keyboard.PressAsync("ArrowDown");
        Assert.Equal(["Knautia arvensis"], await browser.Texts($"{Table} tr.chosen td:first-child"));

        await browser.Page.Keyboard.PressAsync("Escape");
        await browser.Page.Mouse.MoveAsync(0, 0);
        await browser.Get<object>("document.querySelector('[data-name=dependants] svg').focus()");
        await browser.Page.Keyboard.PressAsync("ArrowRight");
        Assert.Equal("Rosa canina: 2", await Tip(browser));
        await browser.Page.Keyboard.PressAsync("Enter");
        Assert.Equal(["Rosa canina"], await browser.Texts($"{Table} tr.chosen td:first-child"));
    }

    private static async Task SortsAndFilters(Browser browser)
    {
        async Task<double[]> Sorted()
        {
            await browser.Page.FocusAsync($"{Table} th:nth-child(6) button");
            await browser.Page.Keyboard.PressAsync("Enter");
            return Array.ConvertAll(await browser.Texts($"{Table} td:nth-child(6)"), Drawn.Number);
        }
        double[] rising = await Sorted();
        Assert.Equal(7, rising.Distinct().Count());
        Assert.Equal(rising.Order(), rising);
        Assert.Equal(rising.OrderDescending(), await Sorted());
        await browser.Page.TypeAsync($"{Table} input", "ONERROR");
        Assert.Equal([Hostile], await browser.Texts($"{Table} tr:not([hidden]) td:first-child"));
    }

    private async Task Saves(Browser browser)
    {
        await browser.Page.ClickAsync($"{Table} a[download]");
        await browser.Page.ClickAsync("[data-name=web] button");
        Workspace.Until(() => File.Exists(Here["species_table.csv"]) && File.Exists(Here["web.svg"]));
        string[] WithoutNetwork(string[] lines) => [.. lines.Select(line => line[(line.IndexOf(',') + 1)..])];
        Assert.Equal(
            WithoutNetwork(File.ReadAllLines(Here["out/species_table.csv"])),
            File.ReadAllLines(Here["species_table.csv"])
        );
        string[] TextsOf(string file) => [.. Drawn.TextsIn(Here[file]).Select(text => text.Value)];
        Assert.Equal(TextsOf("out/web.svg"), TextsOf("web.svg"));
        Assert.DoesNotContain("data-", File.ReadAllText(Here["web.svg"]));
    }

    private void Analyze() =>
        Here.Run(
                "analyze",
                Here.Write("web.csv", Web),
                "--tests",
                "none",
                "--runs",
                "50",
                "--out",
                "out",
                "--report",
                "report.html"
            )
            .Succeeded();
}
