using System.Text.Json;
using Coexist.Analyses.Options;
using Coexist.Formats;
using Coexist.Results.Drawing;
using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Results.Names;
using Coexist.Results.Views;

namespace Coexist.Cli.Worker;

/// <summary>What a client asks of a result after it has it: a figure, or the whole text.</summary>
internal sealed class LaterView(Output output, Dialect dialect)
{
    public static Table FigureTable(Output output) =>
        Table
            .Of("figures", "A figure per row", All(output))
            .With("network", "its network; null if it sets several side by side", own => own.Network)
            .With("figure", "its name", own => own.Figure.Name)
            .With("caption", "what it shows", own => own.Figure.Caption);

    /// <summary>Writes the figure that is asked for to its file, or else returns the text.</summary>
    public string? Show(JsonElement view, TerminalStyle terminal)
    {
        if (view.TextAt("file") is not { } file)
            return Summary(terminal);
        Drawable chosen = Choose(view.TextAt("figure"), view.TextAt("network"));
        Action<Scene, Stream> write = Path.GetExtension(file).ToLowerInvariant() switch
        {
            ".svg" => FigureFiles.Svg,
            ".pdf" => FigureFiles.Pdf,
            ".png" => FigureFiles.Png,
            ".pixels" => FigureFiles.Pixels,
            _ => throw new UsageException($"{file}: a figure's file must end in .svg, .pdf or .png."),
        };
        Scene scene = FigureLayout.Of(chosen.Figure, output.Style, chosen.Cast);
        AtomicFile.WriteStream(file, stream => write(scene, stream));
        return chosen.Figure.Caption;
    }

    // Those that compare networks come first.
    private static IEnumerable<Drawable> All(Output output) =>
        [
            .. output.Comparisons.Select(figure => new Drawable(null, figure, Cast.None)),
            .. output.Results.SelectMany(
                result => result.Figures,
                (result, figure) => new Drawable(result.Network, figure, result.Cast)
            ),
        ];

    private string Summary(TerminalStyle terminal)
    {
        using var text = new StringWriter { NewLine = "\n" };
        var view = new TerminalView(text, terminal) { Reworded = dialect.Translate };
        view.Write(output.Results);
        view.WriteList("Across the networks", output.Findings.Select(finding => finding.Sentence));
        view.WriteList("Notes", output.Results.SelectMany(result => result.Notes).Distinct().Select(dialect.Translate));
        return text.ToString();
    }

    private Drawable Choose(string? name, string? network)
    {
        string[] networks = [.. output.Results.Select(result => result.Network).Distinct()];
        if (network is not null && !networks.Contains(network))
        {
            throw new UsageException(
                $"This result has no network {Wording.Quote(network)}. It has {Wording.List(networks)}."
            );
        }
        Drawable[] offered = [.. All(output).Where(own => network is null || own.Network == network)];
        Drawable[] found = Array.FindAll(offered, own => own.Figure.Name == (name ?? offered[0].Figure.Name));
        if (found.Length > 1)
            throw new UsageException(
                $"Each network has that figure. Choose one with `network`: {Wording.List(networks)}."
            );
        return found.SingleOrDefault() ?? throw Lacking(name, offered, areSeveral: networks.Length > 1);
    }

    private UsageException Lacking(string? name, Drawable[] offered, bool areSeveral)
    {
        string[] names = [.. offered.Select(own => own.Figure.Name).Distinct()];
        string others = names.Length > 0 ? $" It has: {string.Join(", ", names)}." : "";
        bool lacksOwn = areSeveral && output.Results.All(result => result.Figures.Count == 0);
        string advice = lacksOwn ? " To draw one network of a large batch or a run folder, analyse it alone." : "";
        string which = name is null ? "." : $" {Wording.Quote(name)}.{Suggestion.For(name, names)}";
        return new($"This result has no figure{which}{others}{advice}");
    }

    private sealed record Drawable(string? Network, Figure Figure, Cast Cast);
}
