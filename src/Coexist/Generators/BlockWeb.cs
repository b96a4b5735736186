using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist;

/// <summary>
/// The in-block nested benchmark (Solé-Ribalta et al. 2018): blocks along the diagonal, each nested, with noise within
/// and between them.
/// </summary>
/// <param name="RowBlocks">The number of rows in each block.</param>
/// <param name="ColumnBlocks">The number of columns in each block.</param>
public sealed record BlockWeb(IReadOnlyList<int> RowBlocks, IReadOnlyList<int> ColumnBlocks)
{
    private const int MostSpecies = 10_000;

    /// <summary>
    /// ξ: the larger, the thinner the nested part of a block. Not used if <see cref="Connectance"/> is set.
    /// </summary>
    public double Shape { get; init; } = 2;

    /// <summary>The connectance to hit, to the nearest link.</summary>
    public double? Connectance { get; init; }

    /// <summary>
    /// p: the share of a block's links that are scattered within it. At 1 the blocks are plain modules.
    /// </summary>
    public double NoiseWithin { get; init; }

    /// <summary>μ: the share of links that are scattered over the whole web.</summary>
    public double NoiseBetween { get; init; }

    private double Cells => (double)RowBlocks.Sum() * ColumnBlocks.Sum();

    private int CellsInBlocks => RowBlocks.Zip(ColumnBlocks, (rows, columns) => rows * columns).Sum();

    /// <summary>Draws a web. Species may be left without links.</summary>
    public BipartiteNetwork Draw(Execution? execution = null) =>
        BipartiteNetwork.From(Draw((execution ?? Execution.Default).Stream("block web")), "in-block");

    /// <summary>Sizes as equal as they can be.</summary>
    internal static int[] Split(int species, int blocks) =>
        [.. Enumerable.Range(0, blocks).Select(b => (species + blocks - 1 - b) / blocks)];

    internal Incidence Draw(RandomStream random)
    {
        Check();
        int rows = RowBlocks.Sum();
        int columns = ColumnBlocks.Sum();
        int? target = TargetLinks();
        int[][] heights = Heights(target is { } wanted ? ShapeFor(wanted) : Shape);

        double insideShare = CellsInBlocks / Cells;
        double chanceBetween = NoiseBetween * NestedCells(heights) / Cells;
        double kept = 1 - (NoiseBetween * (1 - insideShare));
        double[] scattered = [.. heights.Select(ScatteredChance)];
        double Chance((int Block, int Place) row, (int Block, int Place) column)
        {
            if (row.Block != column.Block)
                return chanceBetween;
            double p = NoiseWithin;
            double q = scattered[row.Block];
            bool isNested = row.Place < heights[row.Block][column.Place];
            return kept * (isNested ? 1 - p + (p * q) : q);
        }

        bool[] linked =
        [
            .. from row in Places(RowBlocks)
            from column in Places(ColumnBlocks)
            select random.NextDouble() < Chance(row, column),
        ];
        if (target is { } links)
            AdjustTo(links, linked, random);
        return Incidence.Where(rows, columns, (i, j) => linked[(i * columns) + j]);
    }

    private static (int Block, int Place)[] Places(IReadOnlyList<int> sizes) =>
        [
            .. from block in Enumerable.Range(0, sizes.Count)
            from place in Enumerable.Range(0, sizes[block])
            select (block, place),
        ];

    private static int NestedCells(int[][] heights) => heights.Sum(block => block.Sum());

    // Adds or removes random links.
    private static void AdjustTo(int links, bool[] linked, RandomStream random)
    {
        int missing = links - linked.Count(cell => cell);
        bool adds = missing >= 0;
        IEnumerable<int> candidates = random.Permutation(linked.Length).Where(cell => linked[cell] != adds);
        foreach (int cell in candidates.Take(Math.Abs(missing)))
            linked[cell] = adds;
    }

    private void Check()
    {
        int[] sizes = [.. RowBlocks, .. ColumnBlocks];
        if (RowBlocks.Count == 0 || RowBlocks.Count != ColumnBlocks.Count || sizes.Min() < 1)
        {
            throw new CoexistException(
                "Every block needs at least one row and one column. "
                    + "Use fewer blocks, and as many for the rows as for the columns."
            );
        }
        Guard.Size(sizes.Sum(size => (long)size), MostSpecies, "A generated web");
        Guard.Positive(Shape);
        Guard.Between(NoiseWithin, 0, 1);
        Guard.Between(NoiseBetween, 0, 1);
        Guard.Between(Connectance ?? 0, 0, 1, nameof(Connectance));
    }

    private int? TargetLinks()
    {
        if (Connectance is not { } connectance)
            return null;
        int links = (int)Math.Round(connectance * Cells);
        if (links < 1 || links > CellsInBlocks)
        {
            string range = FormattableString.Invariant($"from {1 / Cells:G3} to {CellsInBlocks / Cells:G3}");
            throw new CoexistException(
                $"These blocks allow a connectance {range}. Change it, or the number of blocks."
            );
        }
        return links;
    }

    // The expected number of links is that of the nested cells, whatever the noise.
    private double ShapeFor(int links)
    {
        bool IsTooThin(double logShape) => NestedCells(Heights(Math.Exp(logShape))) < links;
        return Math.Exp(Roots.Bisect(IsTooThin, low: -5, high: 5, steps: 30));
    }

    // q = pE/(n − E + pE), for E nested cells among the block's n.
    private double ScatteredChance(int[] heights, int block)
    {
        double p = NoiseWithin;
        int nested = heights.Sum();
        int cells = RowBlocks[block] * heights.Length;
        return p == 0 ? 0 : p * nested / (cells - ((1 - p) * nested));
    }

    // For each block and column, the rows with y ≥ 1 − (1 − x^(1/ξ))^ξ, where y runs 0, 1/size, … from the specialist
    // row.
    private int[][] Heights(double shape)
    {
        const double Rounding = 1e-9;
        int Height(int rows, double x)
        {
            double border = 1 - Math.Pow(1 - Math.Pow(x, 1 / shape), shape);
            return rows - (int)Math.Ceiling((rows * border) - Rounding);
        }
        int[] OfBlock(int rows, int columns) =>
            [.. Enumerable.Range(0, columns).Select(j => Height(rows, (double)j / columns))];
        return [.. RowBlocks.Zip(ColumnBlocks, OfBlock)];
    }
}
