using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Formats;

/// <summary>One column of a user's table of species, as text for each species of a network.</summary>
/// <param name="Heading">The column's heading.</param>
/// <param name="Values">In file order; null where the table has none.</param>
/// <param name="Strangers">The names with a value that the network lacks.</param>
internal sealed record SpeciesColumn(string Heading, string?[] Values, string[] Strangers)
{
    /// <summary>
    /// The column with this word in its heading, or else the table's only column of values. Where the table has the
    /// columns that tell networks apart, such as a site, only this network's rows count.
    /// </summary>
    /// <param name="path">The table.</param>
    /// <param name="word">What the column holds, in lower case.</param>
    /// <param name="network">The species.</param>
    /// <param name="areAmounts">
    /// Whether two lines of one species would be parts of a sum, even if they are equal.
    /// </param>
    public static SpeciesColumn Read(string path, string word, Network network, bool areAmounts = false)
    {
        var finder = new NameFinder(network);
        var whole = SideTable.Read(path, "species", isHeader: cell => !finder.Named(cell).Any());
        return InputBytes.About(path, () =>
        {
            int[] all = [.. Enumerable.Range(0, whole.Headings.Length)];
            int[] keys = Array.FindAll(all, column => OwnValue(network, whole.Headings[column]) is not null);
            SideTable table = RowsOf(network, whole, keys);
            int names = finder.NameColumn(table, all.Except(keys));
            return Of(table, names, ValueColumn(table, word, [.. all.Except([names, .. keys])]), finder, areAmounts);
        });
    }

    /// <summary>
    /// The column with this heading, which must have a value for some species; null if the table has no such column.
    /// The names are in the other column that has the most of the network's.
    /// </summary>
    public static SpeciesColumn? Find(string path, string heading, Network network)
    {
        var table = SideTable.Read(path, "species");
        int place = Array.IndexOf(table.Headings, heading);
        if (place < 0)
            place = Array.FindIndex(table.Headings, own => Spelling.Key(own) == Spelling.Key(heading));
        return place < 0 ? null : InputBytes.About(path, () => At(table, place, network));
    }

    /// <summary>The same for a column that must be there.</summary>
    public static SpeciesColumn Headed(string path, string heading, Network network) =>
        Find(path, heading, network)
        ?? throw new CoexistException(
            $"{path}: it has no column {Wording.Quote(heading)}. "
                + $"Its columns are {Wording.List(SideTable.Read(path, "species").Headings, most: 20)}."
        );

    private static SpeciesColumn At(SideTable table, int place, Network network)
    {
        var finder = new NameFinder(network);
        int names = finder.NameColumn(table, Enumerable.Range(0, table.Headings.Length).Except([place]));
        SpeciesColumn column = Of(table, names, place, finder, areAmounts: false);
        if (Array.TrueForAll(column.Values, value => value is null))
        {
            throw new CoexistException(
                $"it has no {Wording.Quote(column.Heading)} for any species of {network.Name}. Choose another column."
            );
        }
        return column;
    }

    private static string? Text(object? cell) => cell is double number ? CsvText.Number(number) : cell as string;

    private static string? OwnValue(Network network, string heading)
    {
        string key = Spelling.Key(heading);
        object? carried = network.Attributes.FirstOrDefault(attribute => Spelling.Key(attribute.Key) == key).Value;
        return Text(carried) ?? (key == "network" ? network.Name : null);
    }

    private static SideTable RowsOf(Network network, SideTable table, int[] keys)
    {
        bool IsOwn(object?[] cells, int key) =>
            string.Equals(Text(cells[key]), OwnValue(network, table.Headings[key]), StringComparison.OrdinalIgnoreCase);
        var rows = Array.FindAll(table.Rows, row => keys.All(key => IsOwn(row.Cells, key)));
        if (rows.Length > 0)
            return table with { Rows = rows };
        IEnumerable<string> wanted = keys.Select(key =>
            $"{Wording.Quote(OwnValue(network, table.Headings[key]) ?? "")} under {Wording.Quote(table.Headings[key])}"
        );
        throw new CoexistException($"it has no line with {string.Join(" and ", wanted)}. Add those of {network.Name}.");
    }

    private static int ValueColumn(SideTable table, string word, int[] others)
    {
        string Key(int column) => Spelling.Key(table.Headings[column]);
        if (Array.FindAll(others, column => Key(column) == word) is [var headed])
            return headed;
        if (Array.FindAll(others, column => Key(column).Contains(word, StringComparison.Ordinal)) is [var mentioning])
            return mentioning;
        if (others is [var only])
            return only;
        throw new CoexistException(
            $"it is not clear which of its columns to take: {Wording.List(table.Headings, most: 20)}. "
                + $"Head one of them {Wording.Quote(word)}."
        );
    }

    private static SpeciesColumn Of(SideTable table, int names, int place, NameFinder finder, bool areAmounts)
    {
        IReadOnlyList<string> known = finder.Network.Species;
        string?[] values = new string?[known.Count];
        List<string> strangers = [];
        foreach (var (line, cells) in table.Rows.Where(row => row.Cells[place] is not null))
        {
            int[] named = [.. finder.Named(cells[names])];
            if (named.Length == 0 && Text(cells[names]) is { } stranger)
                strangers.Add(stranger);
            foreach (int species in named)
            {
                if (values[species] is { } earlier && (areAmounts || earlier != Text(cells[place])))
                {
                    string remedy = areAmounts
                        ? "Add up each species' lines, or each site's if the networks are sites."
                        : "Keep one line for each species.";
                    throw new CoexistException(
                        $"line {line} gives {Wording.Quote(known[species])} a second value. {remedy}"
                    );
                }
                values[species] = Text(cells[place]);
            }
        }
        return new(table.Headings[place], values, [.. strangers.Distinct()]);
    }

    private sealed class NameFinder(Network network)
    {
        private readonly ILookup<string, int> exact = network
            .Species.Index()
            .ToLookup(pair => pair.Item, pair => pair.Index);
        private readonly ILookup<string, int> loose = network
            .Species.Index()
            .ToLookup(pair => Spelling.Key(pair.Item), pair => pair.Index);

        public Network Network => network;

        public IEnumerable<int> Named(object? cell) =>
            Text(cell) switch
            {
                null => [],
                var name when exact.Contains(name) => exact[name],
                var name => loose[Spelling.Key(name)],
            };

        public int NameColumn(SideTable table, IEnumerable<int> columns)
        {
            int Matches(int column) => table.Rows.SelectMany(row => Named(row.Cells[column])).Distinct().Count();
            int names = columns.DefaultIfEmpty().MaxBy(Matches);
            if (Matches(names) > 0)
                return names;
            throw new CoexistException(
                $"none of its other columns names a species of {network.Name}, such as "
                    + $"{Wording.Quote(network.Species[0])}. Spell them as the network does."
            );
        }
    }
}
