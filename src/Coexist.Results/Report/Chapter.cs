using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Results.Report;

/// <summary>A question with what an output has to answer it.</summary>
internal sealed class Chapter(string title)
{
    private const int MostLinesShown = 16;

    public string Title => title;

    /// <summary>Its title as a part of an address.</summary>
    public string Id { get; } =
        string.Concat(title.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-'))
            .Trim('-')
            .ToLowerInvariant();

    public List<Finding> Findings { get; } = [];

    public List<FieldLine> Numbers { get; } = [];

    public List<Figure> Figures { get; } = [];

    public List<Table> Tables { get; } = [];

    public List<(string Heading, FieldLine[] Lines)> Sections { get; } = [];

    /// <summary>Whether the sections are its only numbers and few, and so are not folded away.</summary>
    public bool ShowsSections => Numbers.Count == 0 && Sections.Sum(section => section.Lines.Length) <= MostLinesShown;

    public List<Figure> FoldedFigures { get; } = [];

    public List<Table> FoldedTables { get; } = [];

    public bool IsEmpty => Findings.Count + Figures.Count + Tables.Count + Sections.Count + FoldedTables.Count == 0;
}
