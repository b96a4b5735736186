namespace Coexist.Results.Model;

/// <summary>A table being built from items, one declared column at a time.</summary>
internal sealed class TableBuilder<T>(string name, string title, T[] items)
{
    private readonly List<Column> columns = [];
    private readonly List<object?[]> cellsByColumn = [];
    private string[] preview = [];

    public static implicit operator Table(TableBuilder<T> builder) => builder.Build();

    public TableBuilder<T> With(string column, string meaning, Func<T, object?> value)
    {
        columns.Add(new(column, meaning));
        cellsByColumn.Add(Array.ConvertAll(items, item => Entry.Normalise(value(item))));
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
