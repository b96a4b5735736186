using Coexist.Results.Model;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace Coexist.Results.Report;

/// <summary>One self-contained page. Razor escapes all its text, and the writer of SVG that of the figures.</summary>
internal static class HtmlReport
{
    // A program that opens such a file expects another format.
    private static readonly string[] OtherEndings =
    [
        ".pdf",
        ".doc",
        ".docx",
        ".odt",
        ".rtf",
        ".ppt",
        ".pptx",
        ".xls",
        ".xlsx",
        ".png",
        ".jpg",
        ".jpeg",
        ".svg",
    ];

    /// <summary>Refuses a name that would pass the page off as a file of another kind.</summary>
    public static void CheckName(string path)
    {
        string ending = Path.GetExtension(path).ToLowerInvariant();
        if (!OtherEndings.Contains(ending))
            return;
        throw new UsageException(
            $"{path}: the report is a web page, so name it {Path.GetFileNameWithoutExtension(path)}.html. "
                + "For a PDF, open that in a browser and print it; --out DIR saves each figure as PDF, SVG and PNG."
        );
    }

    public static void Write(Output output, ReportPlan plan, TextWriter writer, Execution run)
    {
        using ServiceProvider services = new ServiceCollection().BuildServiceProvider();
        using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        var parameters = ParameterView.FromDictionary(
            new Dictionary<string, object?> { [nameof(Page.Content)] = new ReportContent(output, plan, run) }
        );
        async Task<string> Render() => (await renderer.RenderComponentAsync<Page>(parameters)).ToHtmlString();
        writer.Write(renderer.Dispatcher.InvokeAsync(Render).GetAwaiter().GetResult());
    }

    /// <summary>Resources of the program, one after another in an element.</summary>
    public static MarkupString Inline(string tag, params string[] resources)
    {
        static string Read(string resource)
        {
            using var reader = new StreamReader(
                typeof(HtmlReport).Assembly.GetManifestResourceStream(resource) ?? Stream.Null
            );
            return reader.ReadToEnd();
        }
        return new($"<{tag}>{string.Concat(resources.Select(Read))}</{tag}>");
    }
}
