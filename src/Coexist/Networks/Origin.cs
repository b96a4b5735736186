namespace Coexist.Networks;

/// <summary>What reading a file found besides the species and links.</summary>
internal sealed record Origin
{
    public static readonly Origin None = new();

    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyDictionary<string, object?> Attributes { get; init; } = new Dictionary<string, object?>();

    /// <summary>The path that it was read from.</summary>
    public string? File { get; init; }

    /// <summary>Its site, sheet or graph within that file.</summary>
    public string? Part { get; init; }

    /// <summary>Of the columns that part its table into networks, the heading of the one that names places.</summary>
    public string? SiteColumn { get; init; }

    /// <summary>The heading of its table's column of weights.</summary>
    public string? WeightColumn { get; init; }

    /// <summary>Whether its links have several rows each, which carry counts above 1.</summary>
    public bool HasBouts { get; init; }

    public string? RowGuild { get; init; }

    public string? ColumnGuild { get; init; }

    /// <summary>How the table was read. Of a table's networks, the first has it.</summary>
    public TablePreview? Preview { get; init; }

    public KindChange? KindChange { get; init; }

    /// <summary>Whether other networks of its table have counts, so that its weights count too if all are 1.</summary>
    public bool IsAmongCounts { get; init; }
}
