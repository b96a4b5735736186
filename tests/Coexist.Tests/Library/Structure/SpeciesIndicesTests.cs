namespace Coexist.Tests;

public class SpeciesIndicesTests
{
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
}
