namespace Coexist.Results.Report;

/// <summary>
/// One question of a report, with the names of what answers it. A report has the question if it has one of its
/// findings, sections or tables. A figure that several list goes to the last of those.
/// </summary>
/// <param name="Text">The question.</param>
internal sealed record Question(string Text)
{
    /// <summary>The topics of its findings.</summary>
    public string[] Topics { get; init; } = [];

    /// <summary>The few fields that stand beside the findings.</summary>
    public string[] Numbers { get; init; } = [];

    public string[] Figures { get; init; } = [];

    /// <summary>Tables that are shown, like the figures, without being unfolded.</summary>
    public string[] Tables { get; init; } = [];

    /// <summary>The headings of the sections whose fields fold away under it.</summary>
    public string[] Sections { get; init; } = [];

    public string[] FoldedFigures { get; init; } = [];

    public string[] FoldedTables { get; init; } = [];
}
