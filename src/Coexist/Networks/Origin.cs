namespace Coexist.Networks;

/// <summary>What reading a file found besides the species and links.</summary>
internal sealed record Origin
{
    public static readonly Origin None = new();

    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyDictionary<string, object?> Attributes { get; init; } = new Dictionary<string, object?>();

    public string? RowGuild { get; init; }

    public string? ColumnGuild { get; init; }

    /// <summary>How the table was read. Of a table's networks, the first has it.</summary>
    public TablePreview? Preview { get; init; }

    public KindChange? KindChange { get; init; }

    /// <summary>Whether other networks of its table have counts, so that its weights count too if all are 1.</summary>
    public bool IsAmongCounts { get; init; }
}
