using Coexist.Formats;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace Coexist.Results;

/// <summary>
/// One self-contained page. Razor escapes all text, and figures are images, in which nothing can run.
/// </summary>
internal static class HtmlReport
{
    public static void Write(Output output, string path) => AtomicFile.Write(path, writer =>
        {
            using ServiceProvider services = new ServiceCollection().BuildServiceProvider();
            using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
            var parameters = ParameterView.FromDictionary(
                new Dictionary<string, object?> { [nameof(Page.Content)] = output }
            );
            writer.Write(
                renderer
                    .Dispatcher.InvokeAsync(async () =>
                        (await renderer.RenderComponentAsync<Page>(parameters)).ToHtmlString()
                    )
                    .GetAwaiter()
                    .GetResult()
            );
        });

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
        return (
            new(
                "data:image/svg+xml;base64,"
                    + Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes(FigureFiles.Svg(figure, panels)))
            ),
            width,
            height
        );
    }

    /// <summary>The methods of all records, with the sources they cite.</summary>
    public static (string Text, Source[] Cited) Methods(Output output)
    {
        Entry[] entries = [.. output.Results.SelectMany(result => result.Entries)];
        string settings = string.Join(
            ", ",
            entries
                .Where(entry => entry.Field.Role == FieldRole.Setting && entry.Field.Name != "version")
                .GroupBy(entry => entry.Field.Name, entry => Readable.Value(entry.Value))
                .Select(values =>
                    values.Distinct().Count() == 1 ? $"{values.Key} = {values.First()}" : $"{values.Key} by network"
                )
        );
        string version = output.Results.Select(result => result.Value("version")).OfType<string>().FirstOrDefault()
            ?? Output.Version;
        return (
            $"The analysis used Coexist {version} (command \"{output.Command}\"). "
                + $"{string.Join(' ', output.Results.SelectMany(result => result.Methods).Distinct())} The "
                + $"parameters were: {settings}.",
            [
                .. entries
                    .Select(entry => entry.Field.Source)
                    .OfType<Source>()
                    .Concat(output.Results.SelectMany(result => result.Sources))
                    .Distinct()
                    .OrderBy(source => source.Short, StringComparer.Ordinal),
            ]
        );
    }
}
