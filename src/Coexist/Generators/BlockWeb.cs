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

    /// <summary>Draws a web. Species may be left without links.</summary>
    public BipartiteNetwork Draw(Execution? execution = null) =>
        BipartiteNetwork.From(Draw((execution ?? Execution.Default).Stream("block web")), "in-block");

    /// <summary>Sizes as equal as they can be.</summary>
    internal static int[] Split(int species, int blocks) =>
        [.. Enumerable.Range(0, blocks).Select(b => (species + blocks - 1 - b) / blocks)];

    internal Incidence Draw(RandomStream random)
    {
        if (RowBlocks.Count == 0 || RowBlocks.Count != ColumnBlocks.Count || RowBlocks.Concat(ColumnBlocks).Min() < 1)
        {
            throw new CoexistException(
                "Every block needs at least one row and one column. "
                    + "Use fewer blocks, and as many for the rows as for the columns."
            );
        }
        Guard.Size(RowBlocks.Concat(ColumnBlocks).Sum(size => (long)size), 10_000, "A generated web");
        Guard.Positive(Shape);
        Guard.Between(NoiseWithin, 0, 1);
        Guard.Between(NoiseBetween, 0, 1);
        Guard.Between(Connectance ?? 0, 0, 1, nameof(Connectance));
        int rows = RowBlocks.Sum();
        int columns = ColumnBlocks.Sum();
        int inside = RowBlocks.Zip(ColumnBlocks, (r, c) => r * c).Sum();
        double cells = (double)rows * columns;
        double p = NoiseWithin;
        int? target = Connectance is { } share ? (int)Math.Round(share * cells) : null;
        if (target < 1 || target > inside)
        {
            throw new CoexistException(
                FormattableString.Invariant(
                    $"These blocks allow a connectance from {1 / cells:G3} to {inside / cells:G3}. Change it, or the number of blocks."
                )
            );
        }

        // The expected number of links is that of the nested cells, whatever the noise.
        int[][] heights = Heights(
            target is null
                ? Shape
                : Math.Exp(Roots.Bisect(log => Heights(Math.Exp(log)).Sum(block => block.Sum()) < target, -5, 5, 30))
        );
        double between = NoiseBetween * heights.Sum(block => block.Sum()) / cells;
        double kept = 1 - (NoiseBetween * (1 - (inside / cells)));
        double[] scattered =
        [
            .. heights.Select(
                (block, b) => p == 0 ? 0 : p * block.Sum() / ((RowBlocks[b] * block.Length) - ((1 - p) * block.Sum()))
            ),
        ];
        static (int Block, int Place)[] Places(IReadOnlyList<int> sizes) =>
            [.. sizes.SelectMany((size, b) => Enumerable.Range(0, size).Select(place => (b, place)))];
        bool[] linked =
        [
            .. from row in Places(RowBlocks)
            from column in Places(ColumnBlocks)
            let q = scattered[row.Block]
            select random.NextDouble()
                < (
                    row.Block != column.Block
                        ? between
                        : kept * (row.Place < heights[row.Block][column.Place] ? 1 - p + (p * q) : q)
                ),
        ];
        if (target - linked.Count(cell => cell) is { } missing)
        {
            foreach (
                int cell in random
                    .Permutation(linked.Length)
                    .Where(cell => linked[cell] == missing < 0)
                    .Take(Math.Abs(missing))
            )
            {
                linked[cell] = !linked[cell];
            }
        }
        return Incidence.Where(rows, columns, (i, j) => linked[(i * columns) + j]);
    }

    // For each block and column, the rows with y ≥ 1 − (1 − x^(1/ξ))^ξ, where y runs 0, 1/size, … from the specialist
    // row.
    private int[][] Heights(double shape) =>
        [
            .. RowBlocks.Zip(ColumnBlocks, (rows, columns) =>
                Enumerable
                    .Range(0, columns)
                    .Select(j =>
                        rows
                        - (int)
                            Math.Ceiling(
                                (rows * (1 - Math.Pow(1 - Math.Pow((double)j / columns, 1 / shape), shape))) - 1e-9
                            )
                    )
                    .ToArray()
            ),
        ];
}
