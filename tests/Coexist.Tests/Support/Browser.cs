using System.Collections.Concurrent;
using PuppeteerSharp;

namespace Coexist.Tests;

/// <summary>
/// Chromium with one page open. On closing, it checks that the page asked for nothing and logged nothing.
/// </summary>
internal sealed class Browser(IBrowser browser, IPage page, string address) : IAsyncDisposable
{
    private const int Patience = 120_000;

    private readonly ConcurrentBag<string> trouble = [];

    public IPage Page => page;

    public static async Task<Browser> Open(Workspace here, string file, bool runsScripts = true)
    {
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
        IBrowser chromium = await Puppeteer.LaunchAsync(
            new()
            {
                ExecutablePath = Workspace.Needed("chromium"),
                UserDataDir = here[$"profile-{runsScripts}"],
                Timeout = Patience,
                Args = Environment.IsPrivilegedProcess ? [.. quiet, "--no-sandbox"] : quiet,
                DefaultViewport = new() { Width = 1340, Height = 900 },
            }
        );
        var opened = new Browser(chromium, await chromium.NewPageAsync(), new Uri(here[file]).AbsoluteUri);
        await opened.Load(here.Folder, runsScripts);
        return opened;
    }

    public Task<T> Get<T>(string expression) => page.EvaluateExpressionAsync<T>(expression);

    /// <summary>The text of every element that a selector finds.</summary>
    public Task<string[]> Texts(string selector) =>
        page.EvaluateFunctionAsync<string[]>(
            "own => [...document.querySelectorAll(own)].map(each => each.textContent)",
            selector
        );

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        Assert.Empty(trouble);
    }

    private async Task Load(string downloads, bool runsScripts)
    {
        page.Request += (_, e) =>
        {
            if (e.Request.Url != address && e.Request.Url.Split(':')[0] is not ("data" or "blob"))
                trouble.Add(e.Request.Url);
        };
        page.Console += (_, e) => trouble.Add(e.Message.Text);
        page.PageError += (_, e) => trouble.Add(e.Message);
        page.Dialog += (_, e) => trouble.Add(e.Dialog.Message);
        await page.Client.SendAsync("Page.setDownloadBehavior", new { behavior = "allow", downloadPath = downloads });
        await page.SetJavaScriptEnabledAsync(runsScripts);
        await page.GoToAsync(address, Patience);
    }
}
