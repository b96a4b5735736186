namespace Coexist.Results.Model;

/// <summary>A named table of a result.</summary>
/// <param name="Name">Its key in JSON, and its file's name.</param>
/// <param name="Title">What a row is.</param>
/// <param name="Columns">The columns.</param>
/// <param name="Rows">The cells: numbers, truth values, text or null.</param>
internal sealed record Table(string Name, string Title, List<Column> Columns, List<object?[]> Rows)
{
    /// <summary>The columns that the terminal shows, for the first rows; none by default.</summary>
    public string[] Preview { get; init; } = [];

    /// <summary>The most rows that the terminal shows.</summary>
    public int PreviewRows { get; init; } = 12;

    /// <summary>Whether another table holds all of this one, so that a report leaves it out.</summary>
    public bool IsRepeated { get; init; }

    public static TableBuilder<T> Of<T>(string name, string title, IEnumerable<T> items) =>
        new(name, title, [.. items]);

    /// <summary>The rows of tables with one name, under every column that any of them has.</summary>
    public static Table Stack(IReadOnlyList<Table> parts)
    {
        if (parts is [var only])
            return only;
        List<Column> columns = [.. parts.SelectMany(part => part.Columns).DistinctBy(column => column.Name)];
        var rows = new List<object?[]>();
        foreach (Table part in parts)
        {
            int[] places = [.. columns.Select(column => part.IndexOf(column.Name))];
            foreach (object?[] row in part.Rows)
                rows.Add(Array.ConvertAll(places, place => place < 0 ? null : row[place]));
        }
        return parts[0] with { Columns = columns, Rows = rows };
    }

    /// <summary>The same rows with only these columns, in this order.</summary>
    public Table WithOnly(string[] columns)
    {
        int[] places = Array.ConvertAll(columns, IndexOf);
        return this with
        {
            Columns = [.. places.Select(place => Columns[place])],
            Rows = Rows.ConvertAll(row => Array.ConvertAll(places, place => row[place])),
        };
    }

    public int IndexOf(string column) => Columns.FindIndex(own => own.Name == column);
}
