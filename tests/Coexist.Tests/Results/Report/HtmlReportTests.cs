using System.Collections.Concurrent;
using PuppeteerSharp;

namespace Coexist.Tests;

public class HtmlReportTests : WorkspaceTests
{
    private const string Hostile = "<img src=x onerror=alert(1)>";

    [Fact]
    public async Task The_report_works_offline_in_Chromium_and_keeps_names_as_text()
    {
        string chromium = Workspace.Needed("chromium");
        Here.Write("web.csv", File.ReadAllText(Workspace.Meadow).Replace("Plant 03", Hostile));
        Here.Run("analyze", "web.csv", "--report", "report.html").Succeeded();
        string[] quiet =
        [
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--host-resolver-rules=\"MAP * ~NOTFOUND\"",
        ];
        await using IBrowser browser = await Puppeteer.LaunchAsync(
            new()
            {
                ExecutablePath = chromium,
                UserDataDir = Here["profile"],
                Timeout = 120_000,
                Args = Environment.IsPrivilegedProcess ? [.. quiet, "--no-sandbox"] : quiet,
            }
        );
        IPage page = await browser.NewPageAsync();
        string address = new Uri(Here["report.html"]).AbsoluteUri;
        ConcurrentBag<string> requests = [];
        ConcurrentBag<string> trouble = [];
        page.Request += (_, e) => requests.Add(e.Request.Url);
        page.Console += (_, e) => trouble.Add(e.Message.Text);
        page.PageError += (_, e) => trouble.Add(e.Message);
        page.Dialog += (_, e) => trouble.Add(e.Dialog.Message);
        await page.GoToAsync(address, 120_000);
        Task<string[]> Column(int number) =>
            page.EvaluateExpressionAsync<string[]>(
                "[...document.querySelectorAll('#species_table tbody tr')].filter(row => row.offsetHeight > "
                    + $"0).map(row => row.cells[{number}].dataset.value ?? row.cells[{number}].textContent)"
            );
        async Task<double[]> SortedAngles()
        {
            await page.ClickAsync("#species_table th:nth-child(3) button");
            return Array.ConvertAll(await Column(2), cell =>
                double.Parse(cell, System.Globalization.CultureInfo.InvariantCulture)
            );
        }

        Assert.True(
            await page.EvaluateExpressionAsync<bool>(
                "document.images.length > 5 && [...document.images].every(image => image.naturalWidth > 0)"
            )
        );
        double[] rising = await SortedAngles();
        Assert.Equal(34, rising.Length);
        Assert.Equal(rising.Order(), rising);
        Assert.Equal(rising.OrderDescending(), await SortedAngles());
        await page.TypeAsync("#species_table input", "ONERROR");
        Assert.Equal([Hostile], await Column(0));
        Assert.Contains(
            "seed = 1",
            await page.EvaluateExpressionAsync<string>("document.querySelector('#methods').textContent")
        );
        await page.SetViewportAsync(new() { Width = 380, Height = 800 });
        Assert.True(await page.EvaluateExpressionAsync<bool>("document.documentElement.scrollWidth <= innerWidth"));
        Assert.Empty(trouble);
        Assert.Equal([address], requests.Where(url => !url.StartsWith("data:", StringComparison.Ordinal)));
    }
}
