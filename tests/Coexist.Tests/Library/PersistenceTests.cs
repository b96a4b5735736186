using Coexist.Communities;
using Coexist.Dynamics;
using Coexist.Numerics;

namespace Coexist.Tests;

public class PersistenceTests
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

    [Theory, InlineData("M_PL_013"), InlineData("M_PL_025")]
    public void Persistence_falls_with_deviation_and_rises_with_nestedness(string name)
    {
        Assert.All(Persistence.Of(Shared.Web(name)).Fit.Coefficients.Skip(1), slope =>
            Assert.True(slope.Value < -4 * slope.StandardError)
        );
        ArchitectureScan scan = ArchitectureScan.Of(Shared.Web(name));
        double[] nestedness = [.. scan.Trials.Select(trial => trial.Nestedness)];
        Assert.True(scan.PartialFitted(0.2, nestedness.Max(), 0.5) > scan.PartialFitted(0.2, nestedness.Min(), 0.5));
        Assert.True(scan.LikelihoodRatio > 100);
        Assert.InRange(scan.NetEffectShare(Nestedness.Nodf(Shared.Web(name)) / 100, 0.5).Value, 0, 1);
    }

    [Theory, InlineData("M_PL_013", 0.95), InlineData("M_PL_025", 0.5)]
    public void Survivors_match_long_integration(string name, double share)
    {
        var system = new MutualisticSystem(Shared.Web(name).Canonical, 0.2, 0.5);
        double gamma0 = share * system.SingularStrength().Value;
        GuildLaw law = GuildLaw.Saturating(system.Web, 0.1);
        var random = new RandomStream(1, "test");
        double[][] parameters =
        [
            .. Enumerable
                .Range(0, 200)
                .Select(trial =>
                    GuildLaw.Parameters(
                        [
                            .. DomainCentre
                                .Of(system, gamma0)
                                .Origin.Select(rate => rate * Math.Exp(0.9 * trial / 200 * random.NextNormal())),
                        ],
                        system.Strengths(gamma0),
                        0.2
                    )
                ),
        ];
        Course[] Start() => [.. parameters.Select(own => new Course(law, own, Vectors.Filled(law.Size, 1), 2e-14))];
        Course[] quick = Start();
        Course[] slow = Start();
        Settler.Settle(law, quick, false, default);
        using var arena = new Arena();
        foreach (Course course in slow)
            new Stepper(law, course, 1e-5, arena, default).Advance(1e10, 10_000_000);
        Assert.InRange(
            quick
                .Zip(slow)
                .Count(pair =>
                    pair.First.Equilibrium.Select(x => x > 0).SequenceEqual(pair.Second.Abundances.Select(x => x > 0))
                ),
            199,
            200
        );
    }

    [Fact]
    public void Each_web_keeps_all_its_species_under_its_own_growth_rates_and_the_others_do_not()
    {
        IReadOnlyList<WebComparison> pairs = WebComparison.Of(Webs.Random(1, 16, 29, 0.15));
        Assert.All(pairs, pair =>
            Assert.Equal(pair.RatesFor == pair.Web ? Outcome.Equilibrium : Outcome.Extinction, pair.Simulation.Outcome)
        );
        Expect.Close(pairs[0].Simulation.Equilibrium, pairs[8].Simulation.Equilibrium, 1e-7);
    }

    [Fact]
    public void Separation_and_singular_designs_are_reported()
    {
        Assert.Contains(
            "separated",
            LogisticFit
                .Of(
                    ["x"],
                    [
                        [1],
                        [2],
                        [3],
                        [4],
                    ],
                    [0, 0, 5, 5],
                    5
                )
                .Problem
        );
        Assert.Contains(
            "singular",
            LogisticFit
                .Of(
                    ["x", "y"],
                    [
                        [1, 2],
                        [2, 4],
                        [3, 6],
                        [4, 8],
                    ],
                    [1, 2, 2, 4],
                    5
                )
                .Problem
        );
    }
}
