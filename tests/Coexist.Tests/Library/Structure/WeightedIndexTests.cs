using CsCheck;

namespace Coexist.Tests;

public class WeightedIndexTests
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
}
