using Coexist.Results.Drawing;
using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Results.Names;
using Coexist.Results.Views;

namespace Coexist.Results.Report;

/// <summary>All that a page shows, worked out before it is written.</summary>
internal sealed class ReportContent
{
    // With findings under fewer questions, a list of them at the top would only repeat the page.
    private const int FewestToSummarise = 3;

    // Above this, a name for every cell would make the page too large and too slow.
    private const int MostLinksExplored = 50_000;

    private readonly Dictionary<Figure, (string Svg, int Width)> drawn;
    private readonly bool isTooLarge;

    public ReportContent(Output output, ReportPlan plan, Execution run)
    {
        Output = output;
        IsOfMany = output.NetworkCount > 1;
        Cast = IsOfMany ? Cast.None : output.Results.Select(result => result.Cast).FirstOrDefault(Cast.None);
        Chapters = IsOfMany ? ManyNetworkChapters.Of(output) : OneNetworkChapters.Of(output, plan);
        Network? explored = IsOfMany ? null : output.Results.Select(result => result.Explored).FirstOrDefault();
        isTooLarge = explored?.Links.Count > MostLinksExplored;
        Choices = explored is null || isTooLarge ? [] : SpeciesChoice.Of(explored, Cast);

        Figure[] figures =
        [
            .. Chapters.SelectMany(chapter => chapter.Figures.Concat(chapter.FoldedFigures)).Distinct(),
        ];
        var svgs = (run with { Threads = 1 }).Map("Drawing the report", figures.Length, index => Draw(figures[index]));
        drawn = figures.Zip(svgs).ToDictionary();
    }

    public Output Output { get; }

    public bool IsOfMany { get; }

    public Cast Cast { get; }

    public Chapter[] Chapters { get; }

    public SpeciesChoice[] Choices { get; }

    public string Title =>
        Output.NetworkCount == 1
            ? Readable.Safe(Output.Results[0].Network)
            : $"{Output.NetworkCount} networks side by side";

    public bool HasSummary => Chapters.Count(chapter => chapter.Findings.Count > 0) >= FewestToSummarise;

    public string[] Reading =>
        IsOfMany ? [] : [.. Output.Results.SelectMany(result => result.Reading).Append(GuildNote).OfType<string>()];

    public string[] Notes => IsOfMany ? [] : [.. Output.Results.SelectMany(result => result.AnalysisNotes).Distinct()];

    private string? GuildNote =>
        Cast.Guilds is { AreAssumed: true } guilds
            ? $"Here the rows are called {guilds.Rows} and the columns {guilds.Columns}; --guild-names changes that."
            : null;

    public (string Svg, int Width) this[Figure figure] => drawn[figure];

    /// <summary>A text in pieces, each upright or in italics.</summary>
    public IEnumerable<(string Text, bool IsItalic)> Pieces(string text, Cast cast) =>
        cast.InItalics(Output.Style.HasItalics).Split(Readable.Safe(text));

    private (string Svg, int Width) Draw(Figure figure)
    {
        Scene scene = FigureLayout.Of(figure, Output.Style, Cast, namesSubjects: !isTooLarge);
        return (new SvgWriter(scene, isTooLarge ? null : Cast).Write(), (int)scene.Size.Width);
    }
}
