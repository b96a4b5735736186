namespace Coexist.Results;

/// <summary>All that one command gives: its records, and the figures that compare them.</summary>
internal sealed record Output(string Command, IReadOnlyList<Result> Results, IReadOnlyList<Figure> Comparisons)
{
    public static string Version { get; } = typeof(Output).Assembly.GetName().Version?.ToString(3) ?? "";

    /// <summary>The records as one table.</summary>
    public Table Records =>
        Stacked(
            [
                .. Results.Select(result => new Table(
                    "results",
                    "A record per network",
                    [
                        new("network", "the network's name"),
                        .. result.Entries.Select(entry => new Column(entry.Field.Name, entry.Field.Meaning)),
                    ],
                    [
                        [result.Network, .. result.Entries.Select(entry => entry.Value)],
                    ]
                )),
            ],
            "results"
        );

    public Table Notes =>
        Table
            .Of(
                "notes",
                "A note per row",
                Results.SelectMany(result => result.Notes.Select(note => (result.Title, note)))
            )
            .With("network", "the network's name", row => row.Title)
            .With("note", "what was assumed, or why a value is missing", row => row.note);

    public IEnumerable<string> TableNames =>
        Results.SelectMany(result => result.Tables).Select(table => table.Name).Distinct();

    /// <summary>One table over all records, each row headed by its network.</summary>
    public Table Combined(string name) =>
        Stacked(
            [
                .. Results.SelectMany(result =>
                    result.Tables.Where(table => table.Name == name).Select(table => Labelled(result, table))
                ),
            ],
            name
        );

    public static Table Labelled(Result result, Table table)
    {
        if (table.IndexOf("network") >= 0 || result.Value("study") is not null)
            return table;
        object?[] head = [result.Network, .. result.Keys.Select(key => key.Value)];
        return table with
        {
            Columns =
            [
                new("network", "the network's name"),
                .. result.Keys.Select(key => new Column(key.Field.Name, key.Field.Meaning)),
                .. table.Columns,
            ],
            Rows = [.. table.Rows.Select(row => (object?[])[.. head, .. row])],
        };
    }

    private static Table Stacked(Table[] parts, string name) =>
        parts.Length == 0 ? new(name, "", [new("network", "the network's name")], []) : Table.Stack(parts);
}
