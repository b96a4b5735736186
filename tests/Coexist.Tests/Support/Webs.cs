using CsCheck;

namespace Coexist.Tests;

/// <summary>Small webs to test on.</summary>
internal static class Webs
{
    public static readonly Execution OneThread = new() { Threads = 1 };
    public static readonly Execution TwoThreads = new() { Threads = 2 };

    /// <summary>Little effort for the measures that sample.</summary>
    public static readonly MeasureOptions Brief = new()
    {
        Feasibility = new() { Tolerance = 0.1 },
        Extinctions = new() { Runs = 20 },
        Matrices = new() { Draws = 8 },
    };

    /// <summary>Rows of digits, separated by spaces.</summary>
    public static double[,] Digits(string rows)
    {
        string[] lines = rows.Split(' ');
        return Grid(lines.Length, lines[0].Length, (i, j) => lines[i][j] - '0');
    }

    public static BipartiteNetwork Of(string rows, NetworkKind kind = NetworkKind.Mutualistic) =>
        new(Digits(rows), kind: kind);

    public static double[,] Grid(int rows, int columns, Func<int, int, double> entry)
    {
        double[,] grid = new double[rows, columns];
        for (int i = 0; i < rows; i++)
        {
            for (int j = 0; j < columns; j++)
                grid[i, j] = entry(i, j);
        }
        return grid;
    }

    public static double[,] Weights(this BipartiteNetwork web)
    {
        double[,] grid = new double[web.RowCount, web.ColumnCount];
        foreach (Link link in web.Links)
            grid[link.From, link.To - web.RowCount] = link.Weight;
        return grid;
    }

    public static Community MeanField(int species, double rho) =>
        new(Grid(species, species, (i, j) => i == j ? 1 : rho));

    /// <summary>A web in which every species has a link.</summary>
    public static BipartiteNetwork Random(int seed, int rows, int columns, double fill = 0.4, int heaviest = 1)
    {
        var random = new Random(seed);
        double[,] grid = Grid(rows, columns, (_, _) => random.NextDouble() < fill ? 1 + random.Next(heaviest) : 0);
        for (int k = 0; k < Math.Max(rows, columns); k++)
            grid[k % rows, k % columns] = 1 + random.Next(heaviest);
        return new(grid);
    }

    /// <summary>A binary food web, which may have loops and species without links.</summary>
    public static FoodWeb RandomFoodWeb(int seed, int species, double fill)
    {
        var random = new Random(seed);
        return new(Grid(species, species, (_, _) => random.NextDouble() < fill ? 1 : 0));
    }

    public static Gen<BipartiteNetwork> Any(int mostRows, int mostColumns, int heaviest = 1) =>
        Gen.Select(
            Gen.Int,
            Gen.Int[1, mostRows],
            Gen.Int[1, mostColumns],
            Gen.Double[0.05, 0.8],
            (seed, rows, columns, fill) => Random(seed, rows, columns, fill, heaviest)
        );

    public static Gen<double> OneOf(params double[] values) => Gen.Int[0, values.Length - 1].Select(i => values[i]);

    /// <summary>Runs a property on a fixed series of generated cases.</summary>
    public static void Holds<T>(this Gen<T> cases, Action<T> property, int count = 60)
    {
        for (uint seed = 1; seed <= count; seed++)
            cases.Sample(property, seed: new PCG(1, 0x9E3779B97F4A7C15 * seed).ToString(), iter: 1, threads: 1);
    }

    public static IEnumerable<int[]> Permutations(int[] items) =>
        items.Length < 2
            ? [items]
            : items.SelectMany(first =>
                Permutations([.. items.Where(item => item != first)]).Select(rest => (int[])[first, .. rest])
            );
}
