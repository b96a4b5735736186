using Coexist.Results.Model;
using CsCheck;

namespace Coexist.Tests;

public class FileOrderTests
{
    private static readonly string[] Commands =
    [
        "indices measures=all species-columns=all",
        "motifs null=curveball draws=5",
    ];

    [Fact]
    public void No_value_of_a_bipartite_web_changes_when_its_file_is_reordered() =>
        Gen.Select(Webs.Any(7, 9, 3), Gen.Int)
            .Holds(
                given =>
                {
                    var (web, seed) = given;
                    int[] rows = Shuffled(web.RowCount, seed);
                    int[] columns = Shuffled(web.ColumnCount, seed / 2);
                    double[,] cells = web.Weights();
                    var other = new BipartiteNetwork(
                        Webs.Grid(rows.Length, columns.Length, (i, j) => cells[rows[i], columns[j]]),
                        [.. rows.Select(i => web.Species[i])],
                        [.. columns.Select(j => web.Species[web.RowCount + j])]
                    );
                    AreAlike(web, other, [.. Commands, "indices measures=wnoda_within,nos null=modules draws=5"]);
                },
                12
            );

    [Fact]
    public void Nor_does_any_of_a_food_web() =>
        Gen.Select(Gen.Int, Gen.Int[10, 16])
            .Holds(
                given =>
                {
                    var (seed, size) = given;
                    FoodWeb web = new FoodWebModel(size, 0.2).DrawNiche(new() { Seed = seed });
                    int[] order = Shuffled(size, seed);
                    double[,] cells = Webs.Grid(size, size, (i, j) =>
                        web.Links.Contains(new(order[i], order[j], 1)) ? 1 : 0
                    );
                    AreAlike(web, new FoodWeb(cells, [.. order.Select(i => web.Species[i])]), Commands);
                },
                8
            );

    private static int[] Shuffled(int count, int seed)
    {
        int[] order = [.. Enumerable.Range(0, count)];
        new Random(seed).Shuffle(order);
        return order;
    }

    private static void AreAlike(Network web, Network reordered, string[] commands)
    {
        foreach (string command in commands)
        {
            Result first = InProcess.Run(command, web)[0];
            Result second = InProcess.Run(command, reordered)[0];
            Assert.Equal(first.Entries, second.Entries);
            Assert.Equal(first.Tables.SelectMany(Lines), second.Tables.SelectMany(Lines));
            string notes = string.Join(' ', first.Notes);
            Assert.DoesNotContain("beyond the range", notes);
            Assert.All(first.Entries.Where(entry => entry.Value is null), entry =>
                Assert.Contains(entry.Field.Name, notes)
            );
        }
    }

    // A species' position is its place in the file.
    private static IEnumerable<string> Lines(Table table) =>
        table.Rows.Select(row => string.Join(',', row.Where((_, place) => place != table.IndexOf("position")))).Order();
}
