namespace Coexist.Results.Model;

/// <summary>A table being built from items, one declared column at a time.</summary>
internal sealed class TableBuilder<T>(string name, string title, T[] items)
{
    private const int MostRowsUnshared = 100_000;

    private readonly List<Column> columns = [];
    private readonly List<object?[]> cellsByColumn = [];
    private string[] preview = [];

    public static implicit operator Table(TableBuilder<T> builder) => builder.Build();

    public TableBuilder<T> With(string column, string meaning, Func<T, object?> value)
    {
        columns.Add(new(column, meaning));

        // In a long column, cells of equal value share one object, which saves most of its memory.
        Dictionary<object, object> known = [];
        object? Shared(object? cell) =>
            cell is double && items.Length > MostRowsUnshared && !known.TryAdd(cell, cell) ? known[cell] : cell;
        cellsByColumn.Add(Array.ConvertAll(items, item => Shared(Entry.Normalise(value(item)))));
        return this;
    }

    public TableBuilder<T> Previewing(params string[] shown)
    {
        preview = shown;
        return this;
    }

    public Table Build()
    {
        object?[] Row(int index) => [.. cellsByColumn.Select(cells => cells[index])];
        return new(name, title, columns, [.. Enumerable.Range(0, items.Length).Select(Row)]) { Preview = preview };
    }
}
