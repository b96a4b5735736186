using Coexist.Numerics;

namespace Coexist.Formats;

/// <summary>Reads a user's list of species, or a number for each, and finds them in a network.</summary>
internal static class SpeciesFile
{
    /// <summary>The places of the species named one to a line. A heading "species" is allowed.</summary>
    public static int[] ReadNames(string path, Network network)
    {
        byte[] bytes = NetworkFile.Load(path);
        return NetworkFile.About(path, () =>
        {
            var finder = new Finder(network);
            List<CellRow> rows = Cells(bytes, '\t').Rows;
            int[] places =
            [
                .. rows.Where(
                        (row, i) =>
                            i > 0 || finder.Knows(row[0]) || ColumnRoles.Key(row[0]) is not ("species" or "name" or "x")
                    )
                    .Select(row => finder.Take(row[0], row.Line)),
            ];
            return places.Length > 0
                ? places
                : throw new CoexistException("it names no species. Write one name on each line.");
        });
    }

    /// <summary>A number for every species, from lines of a name and a number. A header is allowed.</summary>
    public static double[] ReadValues(string path, Network network)
    {
        byte[] bytes = NetworkFile.Load(path);
        return NetworkFile.About(path, () =>
        {
            Sheet sheet = Cells(bytes, null);
            var finder = new Finder(network);
            CellRow[] rows =
            [
                .. sheet.Rows.Where(
                    (row, i) => i > 0 || finder.Knows(row[0]) || row.Cells.Skip(1).Any(CellValues.IsNumber)
                ),
            ];
            var reader = new CellValues(rows.Select(row => row[row.Extent - 1]), sheet.Separator, null);
            double[] values = Vectors.Filled(network.Species.Count, double.NaN);
            foreach (CellRow row in rows)
            {
                // A middle column may give the guild, as the tables that Coexist writes do.
                string last = row[row.Extent - 1];
                bool shaped = row.Extent == 2 || (row.Extent == 3 && row[1] is "row" or "column" or "");
                values[finder.Take(row[0], row.Line)] =
                    shaped && CellValues.IsNumber(last) && reader.Read(last) is { } value
                        ? value
                        : throw new CoexistException($"{sheet.Place(row)} must hold a species' name and one number.");
            }
            string[] missing = [.. network.Species.Where((_, i) => double.IsNaN(values[i]))];
            return missing.Length == 0
                ? values
                : throw new CoexistException(
                    $"it has no value for {Wording.List(missing)}. Add a line for every species of {network.Name}."
                );
        });
    }

    public static Sheet Cells(byte[] bytes, char? separator) =>
        Workbook.Recognises(bytes)
            ? Workbook.Read(bytes, "1").Select(sheet => sheet.Sheet).FirstOrDefault() ?? new([], null)
            : DelimitedText.Read(TextDecoding.Decode(bytes, null, []), separator, []);

    // A name that the network has twice is given twice, in the network's order.
    private sealed class Finder(Network network)
    {
        private readonly Dictionary<string, Queue<int>> places = network
            .Species.Index()
            .GroupBy(pair => pair.Item)
            .ToDictionary(group => group.Key, group => new Queue<int>(group.Select(pair => pair.Index)));

        public bool Knows(string name) => places.ContainsKey(name);

        public int Take(string name, int line) =>
            !places.TryGetValue(name, out Queue<int>? left)
                ? throw new CoexistException(
                    $"line {line}: {Wording.Quote(name)} is not a species of {network.Name}. "
                        + "Spell it as the network's file does; species without links are dropped on reading."
                )
            : left.TryDequeue(out int place) ? place
            : throw new CoexistException(
                $"line {line}: {Wording.Quote(name)} is given again. Remove one of its lines."
            );
    }
}
