using System.Numerics;
using Coexist.Motifs;
using CsCheck;

namespace Coexist.Tests;

public class MotifCensusTests
{
    private static readonly int[] Three = [0, 1, 2];

    [Fact]
    public void The_shapes_and_positions_are_those_of_the_dictionary() =>
        Assert.All(Shared.Reference("peers/motif-dictionary"), row =>
        {
            int motif = (int)row["motif"];
            BipartiteNetwork web = Webs.Of(row.Text("biadjacency").Replace(" ", "").Replace(';', ' '));
            var census = MotifCensus.Of(web);
            Assert.Equal(1, census.Counts[motif - 1]);
            string[] positions = $"{row.Text("row_positions")} {row.Text("column_positions")}".Split(' ');
            Assert.All(positions, (position, species) =>
                Assert.Equal(1, census.Positions[species][int.Parse(position) - 1])
            );
        });

    [Fact]
    public void Counts_and_shares_agree_with_bmotif() =>
        Assert.All(Shared.Reference("peers/motif-counts").GroupBy(row => row.Network), rows =>
        {
            var record = InProcess.Run("motifs no-positions=true", Shared.Web(rows.Key))[0];
            foreach (string column in rows.First().Columns.Except(["network", "mean_weight"]))
            {
                double[] ours = [.. record.Column("motifs", column).Select(cell => cell as double? ?? double.NaN)];
                Assert.Equal(
                    rows.Select(row => Math.Round(row[column], 12)),
                    ours.Select(cell => Math.Round(cell, 12))
                );
            }
        });

    [Fact]
    public void Large_webs_agree_with_bmotif() =>
        Assert.All(Shared.Reference("peers/motif-counts-large").GroupBy(row => row.Network), rows =>
        {
            int largest = (int)rows.Max(row => row["nodes"]);
            var census = MotifCensus.Of(Shared.Web(rows.Key), withPositions: false, largest);
            Assert.Equal(rows.Select(row => row["count"]), census.Counts.Select(count => (double)count));
        });

    [Fact]
    public void Positions_agree_with_bmotif() =>
        Assert.All(Shared.Reference("peers/motif-positions").GroupBy(row => row.Network), rows =>
            Assert.Equal(
                rows.SelectMany(row => Enumerable.Range(1, 148).Select(position => row[$"position_{position}"])),
                MotifCensus.Of(Shared.Web(rows.Key)).Positions.SelectMany(own => own).Select(count => (double)count)
            )
        );

    [Fact]
    public void Counts_and_positions_are_those_of_trying_every_set() =>
        Webs.Any(6, 6)
            .Holds(
                web =>
                {
                    var (counts, positions) = ByTryingEverySet(web);
                    var census = MotifCensus.Of(web);
                    Assert.Equal(counts, census.Counts);
                    Assert.Equal(positions.SelectMany(own => own), census.Positions.SelectMany(own => own));
                    Assert.Equal(counts[..17], MotifCensus.Of(web, withPositions: false, largestMotif: 5).Counts);
                },
                30
            );

    [Fact]
    public void Each_occurrence_gives_each_of_its_species_one_position_on_any_threads()
    {
        BipartiteNetwork web = Webs.Random(1, 70, 140, 0.05);
        var census = MotifCensus.Of(web, execution: Webs.TwoThreads);
        Assert.Equal(census.Counts, MotifCensus.Of(web, withPositions: false, execution: Webs.OneThread).Counts);
        foreach (MotifShape shape in MotifShape.All)
        {
            foreach (var (position, holders) in shape.Positions.CountBy(position => position))
            {
                Int128 held = census.Positions.Aggregate(Int128.Zero, (sum, own) => sum + own[position - 1]);
                Assert.Equal(holders * census.Counts[shape.Number - 1], held);
            }
        }
    }

    // In a full web every set is a motif. The star passes 2⁶⁴.
    [Fact]
    public void Huge_counts_are_exact()
    {
        const int Columns = 19_001;
        var census = MotifCensus.Of(new(Webs.Grid(3, Columns, (_, _) => 1)));
        Assert.Equal(3 * Choose(Columns, 5), (BigInteger)census.Counts[43]);
        Assert.Equal(3 * Choose(Columns, 4), (BigInteger)census.Counts[42]);
        Assert.Equal(Choose(Columns, 5), (BigInteger)census.Positions[0][147]);
        Assert.Equal(3 * Choose(Columns - 1, 4), (BigInteger)census.Positions[3][146]);
    }

    [Fact]
    public void Triads_agree_with_igraph() =>
        Assert.All(Shared.Reference("peers/food-web-triads"), row =>
            Assert.All(row.Columns.Skip(1), name =>
                Assert.Equal(row[name], Measure.Named(name).Of(Shared.Network(row.Network)))
            )
        );

    [Fact]
    public void Triads_are_those_of_trying_every_set() =>
        Gen.Select(Gen.Int, Gen.Int[2, 9], Gen.Double[0.05, 0.9], Webs.RandomFoodWeb)
            .Holds(web =>
            {
                HashSet<(int, int)> links = [.. web.Links.Select(link => (link.From, link.To))];
                bool Matches(TriadShape shape, int[] order) =>
                    Three.All(a =>
                        Three.All(b => shape.Links.Contains((a, b)) == links.Contains((order[a], order[b])))
                    );
                int[][] triples = [.. Subsets(web.Species.Count).Where(set => set.Length == 3)];
                Assert.All(TriadShape.All, shape =>
                    Assert.Equal(
                        triples.Count(set => Webs.Permutations(set).Any(order => Matches(shape, order))),
                        MotifCensus.Triads(web)[shape.Code]
                    )
                );
            });

    private static BigInteger Choose(int items, int taken) =>
        taken == 0 ? 1 : Choose(items - 1, taken - 1) * items / taken;

    private static IEnumerable<int[]> Subsets(int size) =>
        Enumerable
            .Range(1, (1 << size) - 1)
            .Select(bits => Enumerable.Range(0, size).Where(i => (bits >> i) % 2 == 1).ToArray());

    private static (Int128[] Counts, Int128[][] Positions) ByTryingEverySet(BipartiteNetwork web)
    {
        double[,] cells = web.Weights();
        var counts = new Int128[44];
        Int128[][] positions = [.. web.Species.Select(_ => new Int128[148])];
        Dictionary<string, MotifShape> shapes = MotifShape.All.ToDictionary(shape => shape.Pattern);
        string Pattern(int[] rows, int[] columns) =>
            string.Join(';', rows.Select(i => string.Join(' ', columns.Select(j => cells[i, j] > 0 ? 1 : 0))));
        void Add(int[] rows, int[] columns)
        {
            var (down, across) = Webs.Permutations(rows)
                .SelectMany(own => Webs.Permutations(columns).Select(other => (own, other)))
                .FirstOrDefault(order => shapes.ContainsKey(Pattern(order.own, order.other)));
            if (down is null)
                return;
            MotifShape shape = shapes[Pattern(down, across)];
            counts[shape.Number - 1]++;
            foreach (var (species, position) in down.Concat(across.Select(j => web.RowCount + j)).Zip(shape.Positions))
                positions[species][position - 1]++;
        }

        foreach (int[] rows in Subsets(web.RowCount))
        {
            foreach (int[] columns in Subsets(web.ColumnCount).Where(columns => rows.Length + columns.Length <= 6))
                Add(rows, columns);
        }
        return (counts, positions);
    }
}
