using Coexist.Numerics;

namespace Coexist.Structure;

/// <summary>
/// Searches for the staircase of a given size and link count that has the fewest pairs of tied degrees, by annealing.
/// Such pairs score 0 in NODF, and all others of a staircase score fully.
/// </summary>
internal sealed class LeastTiedStaircase
{
    private const int StepsPerLink = 2000;
    private const int MostSteps = 10_000_000;

    // The number of further ties that the search at first accepts readily.
    private const double BaseHeat = 2;
    private const double HeatPerColumn = 0.02;

    private readonly int[] length;
    private readonly int[] height;

    // By degree: the rows, and the columns, that have it.
    private readonly int[] rowsOfLength;
    private readonly int[] columnsOfHeight;

    // Pairs of tied species, up to a constant.
    private long ties;

    private LeastTiedStaircase(int rows, int columns)
    {
        length = new int[rows];
        height = new int[columns];
        rowsOfLength = new int[columns + 1];
        columnsOfHeight = new int[rows + 1];
        rowsOfLength[0] = rows;
        columnsOfHeight[0] = columns;
    }

    /// <summary>The lengths of the rows. The first row and the first column are full.</summary>
    public static int[] Find(int rows, int columns, int links, RandomStream random)
    {
        var staircase = new LeastTiedStaircase(rows, columns);
        staircase.StartAsTriangle(links);
        return staircase.Anneal(Math.Min(StepsPerLink * links, MostSteps), random);
    }

    // The first row and column, and a triangle with the proportions of the matrix.
    private void StartAsTriangle(int links)
    {
        int rows = length.Length;
        int columns = height.Length;
        for (int column = 0; column < columns; column++)
            Change(0, 1);
        for (int row = 1; row < rows; row++)
            Change(row, 1);

        double slope = Math.Sqrt((double)rows / columns);
        var next = new PriorityQueue<int, double>(Enumerable.Range(1, rows - 1).Select(row => (row, (double)row)));
        for (int placed = rows + columns - 1; placed < links; placed++)
        {
            int row = next.Dequeue();
            Change(row, 1);
            if (length[row] < columns)
                next.Enqueue(row, row + ((length[row] - 1) * slope));
        }
    }

    private int[] Anneal(int steps, RandomStream random)
    {
        int rows = length.Length;
        int[] best = [.. length];
        long record = ties;
        double heat = BaseHeat + (HeatPerColumn * height.Length);
        for (int step = 0; step < steps && rows > 2; step++)
        {
            int from = 1 + random.Next(rows - 1);
            int to = 1 + random.Next(rows - 1);
            int shortestAllowed = from + 1 < rows ? length[from + 1] : 1;
            if (length[from] <= shortestAllowed)
                continue;

            long before = ties;
            Change(from, -1);
            if (length[to] >= length[to - 1])
                to = from;
            Change(to, 1);

            double left = 1 - ((double)step / steps);
            if (ties > before && ties - before > -Math.Log(random.NextDouble()) * heat * Math.Pow(left, 3))
            {
                Change(to, -1);
                Change(from, 1);
            }
            if (ties < record)
            {
                best = [.. length];
                record = ties;
            }
        }
        return best;
    }

    // Lengthens (step 1) or shortens (step −1) a row.
    private void Change(int row, int step)
    {
        int column = step > 0 ? length[row] : length[row] - 1;
        ties += Recount(rowsOfLength, length[row], step) + Recount(columnsOfHeight, height[column], step);
        length[row] += step;
        height[column] += step;
    }

    // Moves one species to another degree, and returns the ties that it gains less those that it loses.
    private static int Recount(int[] speciesOfDegree, int degree, int step)
    {
        speciesOfDegree[degree]--;
        int change = speciesOfDegree[degree + step] - speciesOfDegree[degree];
        speciesOfDegree[degree + step]++;
        return change;
    }
}
