namespace Coexist.Tests;

public class StructuralVectorsTests
{
    [Fact]
    public void Structural_vectors_agree_with_the_reference() =>
        Assert.All(Shared.Reference("structural-vectors"), row =>
        {
            BipartiteNetwork web = Shared.Web(row.Network);
            StructuralVectors vectors = StructuralVectors.Of(
                web,
                new()
                {
                    Rho = row["rho"],
                    Delta = row["delta"],
                    Gamma0 = row["gamma0"],
                }
            );

            // In this file the position runs on through both guilds.
            int i = (int)row["position"] - 1;
            Expect.Close([row["left"], row["right"]], [vectors.Left[i], vectors.Right[i]], 1e-8);
        });

    [Fact]
    public void The_left_vector_is_feasible_by_default_but_not_without_competition() =>
        Assert.All(Shared.Reference("communities").Select(row => row.Network).Distinct(), name =>
        {
            Assert.True(StructuralVectors.Of(Shared.Web(name)).LeftIsFeasible);
            StructuralVectors alone = StructuralVectors.Of(Shared.Web(name), new() { Rho = 0 });
            Assert.False(alone.LeftIsFeasible);
            IReadOnlyList<double> angles = Feasibility.ExclusionAngles(
                Mutualism.Build(Shared.Web(name), new() { Rho = 0 }),
                Shared.Web(name).ToFileOrder(alone.Centre.Origin)
            );
            Assert.True(angles.Min() > 0 && angles.Max() - angles.Min() < 1e-9);
        });

    [Fact]
    public void Symmetric_competition_has_its_leading_eigenvector_and_eta_is_the_squared_tangent()
    {
        StructuralVectors vectors = StructuralVectors.Of(Webs.MeanField(2, 0.5));
        Expect.Close([Math.Sqrt(0.5), Math.Sqrt(0.5)], vectors.Left, 1e-10);
        Expect.Close(1 / 9.0, vectors.Deviation([1, 2])[0], 1e-10);
        Assert.Null(vectors.Deviation([-1, -2])[0]);

        // The second species is lost at r = (2, 1), where η = 1/9.
        Expect.Close(1 / 9.0, Persistence.Of(Webs.MeanField(2, 0.5)).FirstExtinctionDeviation, 0.02);
    }

    [Fact]
    public void Effective_competition_of_one_pair_is_one_minus_gamma_squared()
    {
        Community effective = StructuralVectors.EffectiveCompetition(Webs.Of("1"), new() { Gamma0 = 0.5 });
        Expect.Close([0.75, 0], [effective[0, 0], effective[0, 1]], 1e-12);
        Expect.Close(0.2 / Math.Sqrt(2), ConsumerCompetition.Build(Webs.Of("110 011"))[0, 1], 1e-12);
    }
}
