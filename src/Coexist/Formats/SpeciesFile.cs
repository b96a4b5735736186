using Coexist.Numerics;
using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Formats;

/// <summary>Reads a user's list of species, or a number for each, and finds them in a network.</summary>
internal static class SpeciesFile
{
    /// <summary>The places of the species named one to a line. A heading "species" is allowed.</summary>
    public static int[] ReadNames(string path, Network network)
    {
        byte[] bytes = InputBytes.Load(path);
        return InputBytes.About(path, () => Names(Cells(bytes, '\t').Rows, new(network)));
    }

    /// <summary>The same names, before there is a network to find them in.</summary>
    public static string[] ReadLines(string path)
    {
        byte[] bytes = InputBytes.Load(path);
        Sheet sheet = InputBytes.About(path, () => Cells(bytes, '\t'));
        return [.. sheet.Rows.Select(row => row[0]).Where((name, i) => i > 0 || !HeadsNames(name))];
    }

    /// <summary>A number for every species, from lines of a name and a number. A header is allowed.</summary>
    public static double[] ReadValues(string path, Network network)
    {
        byte[] bytes = InputBytes.Load(path);
        return InputBytes.About(path, () => Values(Cells(bytes, null), network));
    }

    /// <summary>The first two cells of each line of a small table.</summary>
    public static (string Name, string Value, int Line)[] ReadPairs(string path)
    {
        byte[] bytes = InputBytes.Load(path);
        Sheet sheet = InputBytes.About(path, () => Cells(bytes, null));
        return [.. sheet.Rows.Select(row => (row[0], row[1], row.Line))];
    }

    /// <summary>New names by the old, from lines of the two. A header names no species, and so does no harm.</summary>
    public static Dictionary<string, string> ReadNewNames(string path)
    {
        byte[] bytes = InputBytes.Load(path);
        return InputBytes.About(path, () => NewNames(Cells(bytes, null)));
    }

    private static Dictionary<string, string> NewNames(Sheet sheet)
    {
        var names = new Dictionary<string, string>();
        foreach (CellRow row in sheet.Rows)
        {
            bool isSplitAtSpaces = sheet.Separator == ' ' && row.Extent > 2;
            if (row[0] == "" || row[1] == "" || isSplitAtSpaces)
            {
                throw new CoexistException(
                    $"{sheet.Place(row)} must hold a name as the network's file has it, a comma, and its new name."
                );
            }
            if (!names.TryAdd(row[0], row[1]) && names[row[0]] != row[1])
            {
                throw new CoexistException(
                    $"{sheet.Place(row)} gives {Wording.Quote(row[0])} a second new name. Remove one of its lines."
                );
            }
        }
        return names;
    }

    /// <summary>A small table, from text, a workbook's first sheet or a client.</summary>
    public static Sheet Cells(byte[] bytes, char? separator)
    {
        if (HeldData.Recognises(bytes))
            return HeldData.Cells(bytes);
        if (Workbook.Read(bytes, "1", new()) is { } sheets)
            return sheets.FirstOrDefault() ?? new([], null);
        return DelimitedText.Read(TextDecoding.Decode(bytes, null, []), separator, []);
    }

    private static bool HeadsNames(string cell) => Spelling.Key(cell) is "species" or "name" or "x";

    private static int[] Names(List<CellRow> rows, Finder finder)
    {
        bool IsHeading(CellRow row) => !finder.Knows(row[0]) && HeadsNames(row[0]);
        int[] places =
        [
            .. rows.Where((row, i) => i > 0 || !IsHeading(row)).Select(row => finder.Take(row[0], row.Line)),
        ];
        if (places.Length == 0)
            throw new CoexistException("it names no species. Write one name on each line.");
        return places;
    }

    private static double[] Values(Sheet sheet, Network network)
    {
        var finder = new Finder(network);
        bool IsHeading(CellRow row) => !finder.Knows(row[0]) && !row.Cells.Skip(1).Any(CellValues.IsNumber);
        CellRow[] rows = [.. sheet.Rows.Where((row, i) => i > 0 || !IsHeading(row))];
        var reader = new CellValues(rows.Select(row => row[row.Extent - 1]), sheet.Separator, null);
        double[] values = Vectors.Filled(network.Species.Count, double.NaN);
        foreach (CellRow row in rows)
        {
            // A middle column may give the guild, as the tables that Coexist writes do.
            int species = finder.Take(row[0], row.Line);
            string last = row[row.Extent - 1];
            bool isShaped = row.Extent == 2 || (row.Extent == 3 && row[1] is "row" or "column" or "");
            if (!isShaped || !CellValues.IsNumber(last) || reader.Read(last) is not { } value)
                throw new CoexistException($"{sheet.Place(row)} must hold a species' name and one number.");
            values[species] = value;
        }

        string[] missing = [.. network.Species.Where((_, i) => double.IsNaN(values[i]))];
        if (missing.Length > 0)
        {
            throw new CoexistException(
                $"it has no value for {Wording.List(missing)}. Add a line for every species of {network.Name}."
            );
        }
        return values;
    }

    // A name that the network has twice is given twice, in the network's order.
    private sealed class Finder(Network network)
    {
        private readonly Dictionary<string, Queue<int>> places = network
            .Species.Index()
            .GroupBy(pair => pair.Item, pair => pair.Index)
            .ToDictionary(group => group.Key, group => new Queue<int>(group));

        public bool Knows(string name) => places.ContainsKey(name);

        public int Take(string name, int line)
        {
            if (!places.TryGetValue(name, out Queue<int>? left))
            {
                throw new CoexistException($"line {line}: {new SpeciesNames(network).NotKnown(name)}");
            }
            if (!left.TryDequeue(out int place))
            {
                throw new CoexistException(
                    $"line {line}: {Wording.Quote(name)} is given again. Remove one of its lines."
                );
            }
            return place;
        }
    }
}
