namespace Coexist.Results;

internal sealed record Column(string Name, string Meaning);

/// <summary>A named table of a result.</summary>
/// <param name="Name">Its key in JSON, and its file's name.</param>
/// <param name="Title">What a row is.</param>
/// <param name="Columns">The columns.</param>
/// <param name="Rows">The cells: numbers, truth values, text or null.</param>
internal sealed record Table(string Name, string Title, List<Column> Columns, List<object?[]> Rows)
{
    /// <summary>The columns that the terminal shows, for the first rows; none by default.</summary>
    public string[] Preview { get; set; } = [];

    /// <summary>Whether another table holds all of this one, so that a report leaves it out.</summary>
    public bool IsRepeated { get; set; }

    public static Table<T> Of<T>(string name, string title, IEnumerable<T> items) =>
        new(new(name, title, [], []), [.. items]);

    /// <summary>The rows of tables with one name, under every column that any of them has.</summary>
    public static Table Stack(IReadOnlyList<Table> parts)
    {
        List<Column> columns = [.. parts.SelectMany(part => part.Columns).DistinctBy(column => column.Name)];
        return parts[0] with
        {
            Columns = columns,
            Rows =
            [
                .. parts.SelectMany(part =>
                {
                    int[] places = [.. columns.Select(column => part.IndexOf(column.Name))];
                    return part.Rows.Select(row => Array.ConvertAll(places, place => place < 0 ? null : row[place]));
                }),
            ],
        };
    }

    public int IndexOf(string column) => Columns.FindIndex(own => own.Name == column);

    /// <summary>The rows, readable by column name.</summary>
    public TableRow[] Read() => [.. Rows.Select(row => new TableRow(this, row))];
}

internal readonly record struct TableRow(Table Table, object?[] Cells)
{
    public double? this[string column] => Cell(column) as double?;

    public object? Cell(string column) => Table.IndexOf(column) is >= 0 and var place ? Cells[place] : null;

    public string Text(string column) => Cell(column) as string ?? "";

    /// <summary>A number that is never null.</summary>
    public double Number(string column) =>
        this[column] ?? throw new InvalidOperationException($"The column {column} has no number.");
}

/// <summary>A table being built from items, one declared column at a time.</summary>
internal sealed class Table<T>(Table table, T[] items)
{
    private readonly List<object?[]> cells = [];

    public static implicit operator Table(Table<T> builder) => builder.Build();

    public Table<T> With(string name, string meaning, Func<T, object?> value)
    {
        table.Columns.Add(new(name, meaning));
        cells.Add(Array.ConvertAll(items, item => Entry.Normalise(value(item))));
        return this;
    }

    public Table<T> Previewing(params string[] columns)
    {
        table.Preview = columns;
        return this;
    }

    public Table Build() =>
        table with
        {
            Rows = [.. items.Select((_, i) => cells.Select(column => column[i]).ToArray())],
        };
}
