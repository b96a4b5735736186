using Coexist.Networks;
using Coexist.Structure;
using CsCheck;

namespace Coexist.Tests;

public class IndexTests
{
    [Fact]
    public void Network_indices_agree_with_bipartite() => Assert.All(Shared.Reference("weighted-indices"), row =>
        {
            BipartiteNetwork web = Shared.Web(row.Network);
            foreach (string name in row.Columns.Skip(1).SkipLast(1))
                Expect.Close(row[name], Measure.Named(name).Of(web), name == "h2_prime" ? 0.01 : 1e-6, name);
            Assert.InRange(Modules.Find(web, weighted: true).Value, row["weighted_modularity_at_least"] - 1e-9, 1);
        });

    [Fact]
    public void Species_indices_agree_with_bipartite() => Assert.All(Shared.Reference("species-indices"), row =>
        {
            BipartiteNetwork web = Shared.Web(row.Network);
            SpeciesIndices found = SpeciesIndices.Of(web)[
                (int)row["position"] - 1 + (row.Text("guild") == "row" ? 0 : web.RowCount)
            ];
            Expect.Close(
                [row["degree"], row["normalised_degree"], row["species_strength"], row["pdi"]],
                [found.Degree, found.NormalisedDegree, found.SpeciesStrength, found.Pdi.Value],
                1e-6
            );
            Expect.Close(row["d_prime"], found.DPrime, 0.01);
        });

    [Fact]
    public void Transposing_exchanges_the_guilds_indices() =>
        Webs.Any(6, 9, 7)
            .Where(web => web.RowCount > 1 && web.ColumnCount > 1)
            .Holds(web =>
            {
                foreach (
                    var (own, other) in new[]
                    {
                        ("generality", "vulnerability"),
                        ("niche_overlap_rows", "niche_overlap_columns"),
                        ("c_score_rows", "c_score_columns"),
                        ("nodf_rows", "nodf_columns"),
                    }
                )
                {
                    Expect.Close(Measure.Named(own).Of(web).Value, Measure.Named(other).Of(web.Transposed()), 1e-12);
                }
                Expect.Close(
                    SpeciesIndices.Of(web).Take(web.RowCount).Select(s => s.SpeciesStrength),
                    SpeciesIndices.Of(web.Transposed()).Skip(web.ColumnCount).Select(s => s.SpeciesStrength),
                    1e-12
                );
            });

    [Fact]
    public void Simple_webs_have_the_values_worked_by_hand()
    {
        Expect.Close(3, Measure.Named("vulnerability").Of(Webs.Of("222")), 1e-12);
        Expect.Close(4, Measure.Named("c_score_rows").Of(Webs.Of("1100 0011")), 0);
        Expect.Close(
            1,
            Measure
                .Named("h2_prime")
                .Of(
                    new BipartiteNetwork(
                        new[,]
                        {
                            { 0.5, 0 },
                            { 0, 0.25 },
                        }
                    )
                ),
            1e-12
        );
        Expect.Close(
            0,
            Measure
                .Named("h2_prime")
                .Of(
                    new BipartiteNetwork(
                        new[,]
                        {
                            { 0.5, 1.5 },
                            { 0.25, 0.75 },
                        }
                    )
                ),
            1e-12
        );
        Assert.Null(Measure.Named("h2_prime").Of(Webs.Of("11 10")));
        Expect.Close(1 / (6 / 9.0) / Math.Log10(3), Measure.Named("nodf_c").Of(Webs.Of("111 110 100")), 1e-12);
    }

    [Theory, InlineData(3, 4), InlineData(4, 4), InlineData(3, 6)]
    public void The_most_nested_web_is_found_at_every_link_count(int rows, int columns)
    {
        var best = Enumerable
            .Range(0, 1 << (rows * columns))
            .Select(bits => Incidence.Where(rows, columns, (i, j) => ((bits >> ((i * columns) + j)) & 1) != 0))
            .Where(web => web.Degrees.Min() > 0)
            .GroupBy(web => web.LinkCount, web => Nodf.Of(web).Value);
        Assert.All(best, webs =>
            Expect.Close(webs.Max(), Nodf.Of(MostNestedWeb.Find(rows, columns, webs.Key, default)), 1e-9, webs.Key)
        );
    }

    [Fact]
    public void Centralities_of_a_path_follow_from_counting()
    {
        // column 1 – row 1 – column 2 – row 2 – column 3
        IReadOnlyList<Centrality> found = Centrality.Of(Webs.Of("110 011"));
        Expect.Close([0.5, 0.5, 0, 4 / 6.0, 0], found.Select(c => c.Betweenness), 1e-12);
        Expect.Close(0.75, found[3].Closeness, 1e-12);
    }

    [Fact]
    public void Roles_are_null_where_degrees_in_a_module_are_equal()
    {
        IReadOnlyList<ModuleRole> roles = ModuleRole.Of(
            Webs.Of("1100 1010 0011 0011"),
            new(0, [1, 1, 2, 2, 1, 1, 2, 2])
        );
        Assert.Equal(0.5, roles[1].Participation);
        Expect.Close(-Math.Sqrt(0.5), roles[1].WithinModuleDegree, 1e-12);
        Assert.Null(roles[2].WithinModuleDegree);
    }

    [Fact]
    public void A_species_against_the_nested_pattern_lowers_nestedness()
    {
        IReadOnlyList<double?> scores = NestednessContribution.Of(Webs.Of("111111 111110 111100 111000 110000 000001"));
        Assert.True(scores[3] > 1 && scores[5] < 0);
    }

    [Fact]
    public void Trophic_levels_average_over_prey_and_are_null_above_a_loop_that_nothing_feeds()
    {
        IReadOnlyList<TrophicPosition> found = TrophicPosition.Of(
            new FoodWeb(Webs.Digits("01100 00100 00000 00001 00010"))
        );
        Assert.Equal(
            [new(1, 0, 2, 0), new(2, 1, 1, 0), new(2.5, 2, 0, 0.25), new(null, 1, 1, null), new(null, 1, 1, null)],
            found
        );
    }
}
