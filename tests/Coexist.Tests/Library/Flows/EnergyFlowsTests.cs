using Dense = MathNet.Numerics.LinearAlgebra.Double.DenseMatrix;

namespace Coexist.Tests;

public class EnergyFlowsTests
{
    [Fact]
    public void Flows_and_instability_agree_with_the_reference()
    {
        var pooled = new List<double>();
        Assert.All(Shared.Reference("flows"), row =>
        {
            EnergyFlows flows = EnergyFlows.ForObservedMargins(Shared.Web(row.Network));
            double[] errors = [.. flows.Log10Errors.OfType<double>()];
            pooled.AddRange(errors);
            Expect.Close(
                [row["entropy"], row["log10_error_rms"]],
                [flows.Entropy, Math.Sqrt(errors.Average(error => error * error))],
                1e-8
            );
            var (instability, share) = flows.Instability(new() { Draws = 50_000 });
            Expect.SameMean(row["instability"], row["instability_sd"], row["draws"], instability);
            Expect.Within(
                row["unstable_share"],
                share,
                (4 * Math.Sqrt(share * (1 - share) * ((1 / 50_000.0) + (1 / row["draws"])))) + 1e-9
            );
        });
        Assert.Equal((210, 0.294), (pooled.Count, Math.Round(Math.Sqrt(pooled.Average(error => error * error)), 3)));
    }

    [Fact]
    public void The_reduced_eigenproblem_agrees_with_the_full_community_matrix()
    {
        EnergyFlows flows = EnergyFlows.For(new StaircaseWeb(8, 5, 3).Draw());
        double[] found =
        [
            .. Enumerable
                .Range(1, 40)
                .Select(seed => flows.Instability(new() { Draws = 1 }, new() { Seed = seed }).Instability.Mean),
        ];
        Assert.Contains(found, value => value > 1e-3);
        Expect.Close(
            Enumerable
                .Range(1, 40)
                .Select(seed =>
                    (
                        Dense
                            .OfArray(flows.CommunityMatrix(0.1, 1, 4, execution: new() { Seed = seed }))
                            .Evd()
                            .EigenValues.Max(value => value.Real) + 0.1
                    ) / 2
                ),
            found,
            1e-9
        );
    }

    [Theory, InlineData(0.3), InlineData(0)]
    public void Equal_efficiencies_are_never_unstable(double flowSpread)
    {
        var (instability, share) = EnergyFlows
            .For(new StaircaseWeb(20, 20, 0).Draw())
            .Instability(new() { EfficiencySpread = 0, FlowSpread = flowSpread });
        Assert.Equal((0, 0), (instability.Mean, share));
    }

    [Fact]
    public void Separate_pairs_have_the_squared_flow_as_their_smallest_eigenvalue() =>
        Expect.Close(1 / 16.0, EnergyFlows.ForObservedMargins(Webs.Of("30 01")).SmallestEigenvalue(), 1e-12);
}
