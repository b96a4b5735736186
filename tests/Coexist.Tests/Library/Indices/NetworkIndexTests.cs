using CsCheck;

namespace Coexist.Tests;

public class NetworkIndexTests
{
    // The peer's values of these depend on the order of its file.
    private static readonly string[] OrderBound =
    [
        "togetherness_rows",
        "togetherness_columns",
        "discrepancy_unsearched_rows",
        "discrepancy_unsearched_columns",
    ];

    [Fact]
    public void Every_column_agrees_with_bipartite() => Assert.All(Shared.Reference("peers/network-indices"), row =>
        {
            BipartiteNetwork web = Shared.Web(row.Network);
            Assert.All(row.Columns.Except([.. OrderBound, "network", "fisher_alpha_own"]), name =>
            {
                double expected = row[name == "fisher_alpha" ? "fisher_alpha_own" : name];
                if (double.IsNaN(expected))
                    Assert.Null(Of(name, web));
                else
                    Expect.Close(expected, Of(name, web), ToleranceOf(name), $"{name} of {row.Network}");
            });
            Assert.InRange(Of("discrepancy_rows", web).Value, 1, row[OrderBound[2]]);
            Assert.InRange(Of("discrepancy_columns", web).Value, 1, row[OrderBound[3]]);
        });

    [Fact]
    public void Nestedness_by_module_agrees_with_bipartite()
    {
        ILookup<string, int> modules = Shared
            .Reference("peers/module-partitions")
            .ToLookup(row => row.Network, row => (int)row["module"]);
        Assert.All(Shared.Reference("peers/nestedness-by-module"), row => Assert.All(row.Columns.Skip(2), column =>
            {
                string ending = column.StartsWith("all", StringComparison.Ordinal) ? column[3..] : $"_{column}";
                Measure measure = Measure
                    .Named(row.Text("measure") + ending)
                    .With(new() { Modules = [.. modules[row.Network]] });
                Expect.Close(row[column], measure.Of(Shared.Web(row.Network)), 1e-9, measure.Name);
            }));
    }

    [Fact]
    public void Nestedness_by_module_finds_the_modules_of_two_nested_blocks()
    {
        BipartiteNetwork web = Webs.Of("111000 110000 100000 000111 000110 000100");
        Assert.Equal(100, Of("nodf_within", web));
        Assert.Equal(0, Of("nodf_between", web));
    }

    [Fact]
    public void The_weighted_cluster_coefficient_is_that_of_listing_every_path() =>
        Webs.Any(5, 6, 4)
            .Holds(web =>
            {
                double[,] w = web.Weights();
                int[] rows = [.. Enumerable.Range(0, web.RowCount)];
                int[] columns = [.. Enumerable.Range(0, web.ColumnCount)];
                var listed =
                    from p in rows
                    from q in rows
                    from x in columns
                    from y in columns
                    from z in columns
                    where p != q && x != y && y != z && x != z && w[p, x] * w[p, y] * w[q, y] * w[q, z] > 0
                    let isClosed = rows.Any(r => r != p && r != q && w[r, x] * w[r, z] > 0)
                    select (Value: w[p, x] + w[p, y] + w[q, y] + w[q, z], IsClosed: isClosed);
                var paths = listed.ToArray();
                double? expected =
                    paths.Length > 0
                        ? paths.Where(path => path.IsClosed).Sum(path => path.Value) / paths.Sum(path => path.Value)
                        : null;
                Assert.Equal(expected, Of("weighted_cluster_coefficient_rows", web));
            });

    [Fact]
    public void Win_is_the_mean_over_all_orders_of_tied_species() =>
        Webs.Any(4, 4, 5)
            .Holds(
                web =>
                {
                    double[,] w = web.Weights();
                    int[] rows = [.. Enumerable.Range(0, web.RowCount)];
                    int[] columns = [.. Enumerable.Range(0, web.ColumnCount)];
                    static IEnumerable<int[]> Rising(int[] guild, Func<int, int> degree) =>
                        Webs.Permutations(guild)
                            .Where(order => order.Select(degree).SequenceEqual(order.Select(degree).Order()));
                    double Term(int i, int j, int down, int across) =>
                        (w[i, j] / rows.Sum(r => w[r, j]) * (down + 0.5) / rows.Length)
                        + (w[i, j] / columns.Sum(c => w[i, c]) * (across + 0.5) / columns.Length);
                    double Win(int[] down, int[] across) =>
                        rows.Sum(i => columns.Sum(j => Term(down[i], across[j], i, j))) / web.Links.Count;
                    double expected = Rising(rows, i => columns.Count(j => w[i, j] > 0))
                        .Average(down =>
                            Rising(columns, j => rows.Count(i => w[i, j] > 0)).Average(across => Win(down, across))
                        );
                    Expect.Close(expected, Of("win", web), 1e-12);
                },
                25
            );

    [Fact]
    public void Wine_sets_win_between_its_mean_over_all_shuffles_and_its_packed_value()
    {
        BipartiteNetwork web = Webs.Of("531 200");
        double[] cells = [5, 3, 1, 2, 0, 0];
        double shuffled = Webs.Permutations([0, 1, 2, 3, 4, 5])
            .Average(order => Of("win", new(Webs.Grid(2, 3, (i, j) => cells[order[(3 * i) + j]]))).Value);
        double expected = (Of("win", web).Value - shuffled) / (Of("win_max", web).Value - shuffled);
        Expect.Within(expected, Of("wine", web), 4 * 0.005);
    }

    // Rows 1 and 2 share one of the two partners that they could, and both lack one of the two that they could.
    [Fact]
    public void Togetherness_is_normalised_pair_by_pair()
    {
        BipartiteNetwork web = Webs.Of("1100 0110 0001");
        Expect.Close(1 / 3.0, Of("togetherness_raw_rows", web), 1e-15);
        Expect.Close(1 / 4.0 / 3, Of("togetherness_normalised_rows", web), 1e-15);
        Assert.Equal(1, Of("togetherness_normalised_rows", Webs.Of("1111 1110 1100 1000")));
    }

    // Weights that are a product of abundances leave every preference at 1.
    [Fact]
    public void Mass_action_leaves_the_spectral_radius_of_the_links() =>
        Webs.Any(6, 9)
            .Holds(web =>
            {
                double[,] links = web.Weights();
                var weighted = new BipartiteNetwork(
                    Webs.Grid(web.RowCount, web.ColumnCount, (i, j) => links[i, j] * (i + 1) * (j + 2))
                );
                Expect.Close(Of("spectral_radius", web).Value, Of("mass_action_spectral_radius", weighted), 1e-9);
            });

    [Fact]
    public void An_index_of_the_rows_is_that_of_the_columns_of_the_transpose() =>
        Webs.Any(6, 7, 9)
            .Holds(
                web =>
                {
                    // A search for modules, or a tree's ties, may go another way there.
                    string[] searched = ["_within", "_between", "complementarity"];
                    IEnumerable<string> names = Measure.All.Select(measure => measure.Name);
                    foreach (string name in names.Where(name => name.Contains("_rows") && !searched.Any(name.Contains)))
                    {
                        Expect.Close(
                            Of(name, web) ?? -9,
                            Of(name.Replace("_rows", "_columns"), web.Transposed()) ?? -9,
                            1e-10,
                            name
                        );
                    }
                },
                15
            );

    private static double? Of(string name, BipartiteNetwork web) => Measure.Named(name).Of(web);

    private static double ToleranceOf(string name) =>
        name switch
        {
            // These rest on d′, whose bounds are heuristic.
            "specialisation_asymmetry" or "specialisation_asymmetry_log" => 0.01,

            // The peer breaks their ties in file order.
            "win" => 0.015,
            _ when name.StartsWith("functional_complementarity", StringComparison.Ordinal) => 0.015,
            _ => 1e-9,
        };
}
