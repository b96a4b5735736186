using System.Text;
using Coexist.Formats;
using Coexist.Results.Figures;
using Coexist.Results.Model;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace Coexist.Results.Report;

/// <summary>
/// One self-contained page. Razor escapes all text, and figures are images, in which nothing can run.
/// </summary>
internal static class HtmlReport
{
    public static void Write(Output output, string path) => AtomicFile.Write(path, writer => Write(output, writer));

    public static void Write(Output output, TextWriter writer)
    {
        using ServiceProvider services = new ServiceCollection().BuildServiceProvider();
        using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        var parameters = ParameterView.FromDictionary(
            new Dictionary<string, object?> { [nameof(Page.Content)] = output }
        );
        async Task<string> Render() => (await renderer.RenderComponentAsync<Page>(parameters)).ToHtmlString();
        writer.Write(renderer.Dispatcher.InvokeAsync(Render).GetAwaiter().GetResult());
    }

    public static MarkupString Inline(string tag, string resource)
    {
        using var reader = new StreamReader(
            typeof(HtmlReport).Assembly.GetManifestResourceStream(resource) ?? Stream.Null
        );
        return new($"<{tag}>{reader.ReadToEnd()}</{tag}>");
    }

    public static (MarkupString Source, int Width, int Height) Image(Figure figure)
    {
        Panel[] panels = figure.Panels();
        var (width, height) = FigureFiles.Size(figure, panels);
        byte[] svg = Encoding.UTF8.GetBytes(FigureFiles.Svg(figure, panels));
        return (new("data:image/svg+xml;base64," + Convert.ToBase64String(svg)), width, height);
    }
}
