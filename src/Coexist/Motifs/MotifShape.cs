namespace Coexist.Motifs;

/// <summary>
/// One of the 44 connected webs of two to six species, with the numbers that Simmons et al. (2019) give to it and to
/// its species' positions.
/// </summary>
internal sealed class MotifShape
{
    public const int MostSpecies = 6;

    // The motifs in their order, each as its rows. Positions are numbered as they first appear, columns before rows.
    private const string Table = """
        1, 11, 1 1,
        1 1 1, 01 11, 11 11, 111,
        1 1 1 1, 01 01 11, 10 01 11, 01 11 11, 11 11 11,
        001 111, 101 011, 011 111, 111 111, 1111,
        1 1 1 1 1, 01 01 01 11, 10 01 01 11, 01 01 11 11, 10 01 11 11, 01 11 11 11, 11 11 11 11,
        001 001 111, 111 100 010, 110 101 100, 010 101 011, 001 011 111, 101 011 011, 011 011 111,
        100 011 111, 001 111 111, 110 101 011, 101 011 111, 011 111 111, 111 111 111,
        0001 1111, 1001 0111, 0011 1111, 1011 0111, 0111 1111, 1111 1111, 11111
        """;

    private readonly string[] rows;

    private MotifShape(int number, string[] rows)
    {
        Number = number;
        this.rows = rows;
    }

    public static IReadOnlyList<MotifShape> All { get; } = ReadTable();

    /// <summary>The number of positions in all motifs.</summary>
    public static int PositionCount => All[^1].Positions.Max();

    /// <summary>From 1.</summary>
    public int Number { get; }

    public int Rows => rows.Length;

    public int Columns => rows[0].Length;

    public int Size => Rows + Columns;

    /// <summary>Its matrix, as in "0 1;1 1".</summary>
    public string Pattern => string.Join(';', rows.Select(row => string.Join<char>(' ', row)));

    public int Links => rows.Sum(row => row.Count('1'));

    /// <summary>The position of each species, rows first; from 1.</summary>
    public int[] Positions => field ??= NumberPositions();

    /// <summary>All orders of a few items.</summary>
    public static IEnumerable<int[]> Orders(int[] items)
    {
        if (items.Length == 0)
            yield return [];
        foreach (int first in items)
        {
            foreach (int[] rest in Orders(Array.FindAll(items, item => item != first)))
                yield return [first, .. rest];
        }
    }

    public int[] Guild(bool rows) => [.. rows ? Enumerable.Range(0, Rows) : Enumerable.Range(Rows, Columns)];

    /// <summary>Whether two species, numbered rows first, are linked.</summary>
    public bool AreLinked(int first, int second)
    {
        int row = Math.Min(first, second);
        int column = Math.Max(first, second) - Rows;
        return row < Rows && column >= 0 && rows[row][column] == '1';
    }

    private static List<MotifShape> ReadTable()
    {
        List<MotifShape> shapes = [];

        foreach (string entry in Table.Split(',', StringSplitOptions.TrimEntries))
            shapes.Add(new(shapes.Count + 1, entry.Split(' ')));
        return shapes;
    }

    // They go on from those of the motif before.
    private int[] NumberPositions()
    {
        int first = Number == 1 ? 1 : All[Number - 2].Positions.Max() + 1;
        string[] places = [.. Enumerable.Range(0, Size).Select(Surroundings)];
        string[] distinct = [.. places[Rows..].Concat(places[..Rows]).Distinct()];
        return Array.ConvertAll(places, place => first + Array.IndexOf(distinct, place));
    }

    private IEnumerable<int> Partners(int species) =>
        Enumerable.Range(0, Size).Where(other => AreLinked(species, other));

    // In webs this small, two species of a guild can change places just if their partners have the same degrees.
    private string Surroundings(int species)
    {
        IEnumerable<int> degrees = Partners(species).Select(partner => Partners(partner).Count()).Order();
        return (species < Rows ? "row " : "column ") + string.Concat(degrees);
    }
}
