namespace Coexist;

/// <summary>
/// Settles what a file leaves open. Whatever is left null is found from the file, or asked for if the file is
/// ambiguous.
/// </summary>
public sealed record ReadOptions
{
    /// <summary>
    /// What the links mean. By default it follows the headings, the names and the file's name, and is otherwise
    /// mutualistic.
    /// </summary>
    public NetworkKind? Kind { get; init; }

    /// <summary>Exchanges rows and columns.</summary>
    public bool Transpose { get; init; }

    /// <summary>The name or number of the one sheet to read from a workbook.</summary>
    public string? Sheet { get; init; }

    /// <summary>Whether the table is a matrix or a long table.</summary>
    public TableLayout? Layout { get; init; }

    /// <summary>The number of header rows, not counting a title or blank rows.</summary>
    public int? HeaderRows { get; init; }

    /// <summary>The number of label columns in a matrix.</summary>
    public int? LabelColumns { get; init; }

    /// <summary>The name or number of a long table's column of plants, hosts or resources.</summary>
    public string? RowSpecies { get; init; }

    /// <summary>The name or number of a long table's column of visitors, parasites or consumers.</summary>
    public string? ColumnSpecies { get; init; }

    /// <summary>The name or number of a long table's column of weights, or "none" to count rows.</summary>
    public string? Weight { get; init; }

    /// <summary>
    /// The name or number of the column that splits a table into networks, several such with commas between them, or
    /// "none" to pool it.
    /// </summary>
    public string? Group { get; init; }

    /// <summary>Conditions that the rows of a table must meet, such as "year=2024,site!=north".</summary>
    public string? Where { get; init; }

    /// <summary>New names for species, by their names in the file. Species that get one name become one.</summary>
    public IReadOnlyDictionary<string, string>? Names { get; init; }

    /// <summary>
    /// The non-living compartments of a food web, such as detritus, besides those that its file marks. An empty list
    /// says that there are none at all.
    /// </summary>
    public IReadOnlyList<string>? NonLiving { get; init; }

    /// <summary>The character between cells; a space stands for any run of blanks.</summary>
    public char? Separator { get; init; }

    /// <summary>The decimal mark, '.' or ','.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>The encoding of text that is not Unicode, such as "windows-1250".</summary>
    public string? Encoding { get; init; }

    /// <summary>Keeps totals, effort margins and the bookkeeping nodes of flow networks as species.</summary>
    public bool KeepMargins { get; init; }

    /// <summary>What to call the row species, after any transposing, in the plural: "plants".</summary>
    public string? RowGuild { get; init; }

    /// <summary>What to call the column species.</summary>
    public string? ColumnGuild { get; init; }

    /// <summary>Columns that split a table further, if it has them.</summary>
    internal IReadOnlyList<string> AlsoGroup { get; init; } = [];

    /// <summary>
    /// Whether a line that equals the sum of the others is a total only if its name says so. Among thousands of random
    /// webs, some have one by chance.
    /// </summary>
    internal bool TotalsAreNamed { get; init; }
}
