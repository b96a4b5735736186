using Coexist.Results.Model;

namespace Coexist.Results.Views;

/// <summary>
/// The records as a long table, with a row for each number of each network. A detail that is named after its field,
/// as nodf_z is, stands beside the value under the rest of its name.
/// </summary>
internal static class TidyView
{
    private static readonly Column[] Head =
    [
        new("measure", "the field's name"),
        new("value", "its value; null where it is undefined"),
    ];

    public static Table Of(Output output)
    {
        Table[] rows = [.. output.Results.SelectMany(RowsOf)];
        return rows.Length > 0 ? Table.Stack(rows) : new("tidy", "", [new("network", ""), .. Head], []);
    }

    private static IEnumerable<Table> RowsOf(Result result)
    {
        List<Entry> numbers = result.Entries.FindAll(entry =>
            entry is { Field.Role: FieldRole.Main or FieldRole.Detail, Value: not (string or bool) }
        );
        Entry[] keys = [.. result.Keys];
        while (numbers is [var main, ..])
        {
            string prefix = main.Field.Name + "_";
            Entry[] details =
            [
                .. numbers
                    .Skip(1)
                    .TakeWhile(entry => entry.Field.Role == FieldRole.Detail)
                    .Where(entry => entry.Field.Name.StartsWith(prefix, StringComparison.Ordinal))
                    .Where(entry => entry.Field.Name[prefix.Length..] is not ("network" or "measure" or "value")),
            ];
            List<Column> columns =
            [
                new("network", "the network's name"),
                .. keys.Select(key => new Column(key.Field.Name, key.Field.Meaning)),
                .. Head,
                .. details.Select(detail => new Column(detail.Field.Name[prefix.Length..], detail.Field.Meaning)),
            ];
            object?[] row =
            [
                result.Network,
                .. keys.Select(key => key.Value),
                main.Field.Name,
                main.Value,
                .. details.Select(detail => detail.Value),
            ];
            yield return new("tidy", "A number per row", columns, [row]);
            numbers.RemoveAll(entry => ReferenceEquals(entry, main) || details.Contains(entry));
        }
    }
}
