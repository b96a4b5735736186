using Coexist.Indices;
using Coexist.Results.Model;

namespace Coexist.Tests;

public class SpeciesAndLinkIndexTests
{
    private const string Everything = "indices measures=nodf species-columns=all";

    [Fact]
    public void The_species_agree_with_bipartite() =>
        Assert.All(Shared.Reference("peers/species-indices").GroupBy(row => row.Network), rows =>
        {
            Result record = InProcess.Run(Everything, Shared.Web(rows.Key))[0];
            double[] Ours(string name) =>
                [.. record.Column("species_indices", name).Select(cell => cell as double? ?? -9)];
            Assert.All(rows.First().Columns.Skip(3).Except(["nested_rank", "fisher_alpha", "d_prime"]), name =>
                Expect.Close(
                    rows.Select(row => double.IsNaN(row[name]) ? -9 : row[name]),
                    Ours(name.Replace("_own", "")),
                    1e-9,
                    $"{name} of {rows.Key}"
                )
            );

            // The peer ranks tied species in file order.
            ILookup<(string, double, double), double> ranks = rows.ToLookup(Tie, row => row["nested_rank"]);
            Expect.Close(rows.Select(row => ranks[Tie(row)].Average()), Ours("nested_rank"), 1e-12);
        });

    [Theory, InlineData("link-indices", "link_indices"), InlineData("apparent-competition", "apparent_competition")]
    public void Links_and_pairs_agree_with_bipartite(string file, string table) =>
        Assert.All(Shared.Reference($"peers/{file}").GroupBy(row => row.Network), rows =>
        {
            Result record = InProcess.Run(
                "indices measures=nodf species-columns=basic,apparent_competition",
                Shared.Web(rows.Key)
            )[0];
            foreach (string name in rows.First().Columns.Skip(1))
            {
                object[] ours = record.Column(table, name);
                if (ours[0] is string)
                    Assert.Equal(rows.Select(row => row.Text(name).Trim('"')), ours);
                else
                    Expect.Close(rows.Select(row => row[name]), ours.Cast<double>(), 1e-12, name);
            }
        });

    [Fact]
    public void All_of_a_rows_consumers_come_from_some_row() =>
        Webs.Any(8, 8, 20)
            .Holds(web =>
                Assert.All(ApparentCompetition.Of(web).GroupBy(pair => pair.Species), pairs =>
                    Expect.Close(1, pairs.Sum(pair => pair.Share), 1e-12)
                )
            );

    // The rows form a path of four, whose inner two each lie between two of the pairs.
    [Fact]
    public void A_projected_path_has_its_closed_forms()
    {
        ProjectedCentrality[] rows = ProjectedCentrality.Of(Webs.Of("100 110 011 001"), Webs.OneThread)[..4];
        Assert.Equal([0, 0.5, 0.5, 0], rows.Select(row => row.Betweenness));
        Expect.Close([2, 4 / 3.0, 4 / 3.0, 2], rows.Select(row => row.MeanDistance.Value), 1e-15);
        Expect.Close([1 / 6.0, 0.25, 0.25, 1 / 6.0], rows.Select(row => row.WeightedCloseness.Value), 1e-15);
    }

    private static (string, double, double) Tie(Row row) => (row.Text("guild"), row["degree"], row["total_weight"]);
}
