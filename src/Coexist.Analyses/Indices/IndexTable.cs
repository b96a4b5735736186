using Coexist.Results.Model;

namespace Coexist.Analyses.Indices;

/// <summary>Fills a table from declared columns, and keeps their sources and their reasons for a null.</summary>
internal sealed class IndexTable(TableBuilder<int> table)
{
    private readonly List<Field> added = [];

    public void Add<T>(IndexColumn<T> column, IReadOnlyList<T> values) => Add([column], values);

    public void Add<T>(IEnumerable<IndexColumn<T>> columns, IReadOnlyList<T> values)
    {
        foreach (IndexColumn<T> column in columns)
        {
            table.With(column.Name, column.MeaningAndScale, row => column.Cell(values[row]));
            added.Add(column);
        }
    }

    /// <summary>Adds those of the columns that are wanted. The values are found only if there is one.</summary>
    public void Add<T>(IndexColumn<T>[] columns, Func<string, bool> isWanted, Func<IReadOnlyList<T>> find)
    {
        IndexColumn<T>[] wanted = Array.FindAll(columns, column => isWanted(column.Name));
        if (wanted.Length > 0)
            Add(wanted, find());
    }

    public void AddTo(Result result, params string[] preview)
    {
        result.Sources.AddRange(added.Select(column => column.Source).OfType<Source>());
        IEnumerable<(string, string)> reasons = added.Select(column =>
            (column.Name, column.WhyNull ?? "it has no links")
        );
        result.Add(table.Previewing(preview), [.. reasons]);
    }
}
