using Coexist.Results.Figures;

namespace Coexist.Results.Model;

/// <summary>All that one command gives: its records, and the figures that compare them.</summary>
internal sealed record Output(string Command, IReadOnlyList<Result> Results, IReadOnlyList<Figure> Comparisons)
{
    public const string WarningColumn = "message";
    private const string WarningMeaning = "why the result may not be what was meant";

    private static readonly Column NetworkColumn = new("network", "the network's name");

    public static string Version { get; } = typeof(Output).Assembly.GetName().Version?.ToString(3) ?? "";

    public FigureStyle Style { get; init; } = FigureStyle.Usual;

    /// <summary>False for a command that has no --out.</summary>
    public bool CanBeSaved { get; init; } = true;

    /// <summary>What several networks' records show together.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    public int NetworkCount => Results.DistinctBy(result => result.Network).Count();

    /// <summary>Each warning once, after the networks that have it unless all do.</summary>
    public IEnumerable<string> DistinctWarnings
    {
        get
        {
            string Said(IGrouping<string, string> networks) =>
                networks.Distinct().Count() == NetworkCount
                    ? networks.Key
                    : $"{Wording.List(networks.Distinct(), 3)}: {networks.Key}";
            return Results
                .SelectMany(result => result.Warnings, (result, warning) => (result.Network, Warning: warning))
                .GroupBy(pair => pair.Warning, pair => pair.Network)
                .Select(Said);
        }
    }

    public bool HasWarnings => Results.Any(result => result.Warnings.Count > 0);

    /// <summary>The records as one table.</summary>
    public Table Records => Stacked("results", Results.Select(AsTable));

    /// <summary>The same, with a last column of warnings if any record has one.</summary>
    public Table RecordsWithWarnings
    {
        get
        {
            Table records = Records;
            if (!HasWarnings)
                return records;
            return records with
            {
                Columns = [.. records.Columns, new("warnings", WarningMeaning)],
                Rows =
                [
                    .. records.Rows.Zip(Results, (row, result) =>
                        (object?[])[.. row, string.Join(' ', result.Warnings)]
                    ),
                ],
            };
        }
    }

    public Table Warnings =>
        Sentences("warnings", "A warning per row", new(WarningColumn, WarningMeaning), result => result.Warnings);

    public Table Notes =>
        Sentences("notes", "A note per row", new("note", "what was assumed, or why a value is missing"), result =>
            result.Notes
        );

    public IEnumerable<string> TableNames =>
        Results.SelectMany(result => result.TablesAndFindings).Select(table => table.Name).Distinct();

    /// <summary>One table over all records, each row headed by its network.</summary>
    public Table Combined(string name) =>
        Stacked(
            name,
            from result in Results
            from table in result.TablesAndFindings
            where table.Name == name
            select Labelled(result, table)
        );

    private Table Sentences(string name, string meaning, Column column, Func<Result, IEnumerable<string>> sentencesOf)
    {
        var rows =
            from result in Results
            from sentence in sentencesOf(result)
            select (result.Title, Sentence: sentence);
        return Table
            .Of(name, meaning, rows)
            .With(NetworkColumn.Name, NetworkColumn.Meaning, row => row.Title)
            .With(column.Name, column.Meaning, row => row.Sentence);
    }

    private static Table AsTable(Result result)
    {
        object?[] row = [result.Network, .. result.Entries.Select(entry => entry.Value)];
        return new("results", "A record per network", [NetworkColumn, .. result.Entries.Select(ColumnOf)], [row]);
    }

    private static Table Labelled(Result result, Table table)
    {
        if (table.IndexOf(NetworkColumn.Name) >= 0 || result.Find(Result.StudySetting) is not null)
            return table;
        object?[] head = [result.Network, .. result.Keys.Select(key => key.Value)];
        return table with
        {
            Columns = [NetworkColumn, .. result.Keys.Select(ColumnOf), .. table.Columns],
            Rows = table.Rows.ConvertAll<object?[]>(row => [.. head, .. row]),
        };
    }

    private static Column ColumnOf(Entry entry) => new(entry.Field.Name, entry.Field.Meaning);

    private static Table Stacked(string name, IEnumerable<Table> tables)
    {
        Table[] parts = [.. tables];
        return parts.Length == 0 ? new(name, "", [NetworkColumn], []) : Table.Stack(parts);
    }
}
