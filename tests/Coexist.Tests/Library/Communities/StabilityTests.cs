using Dense = MathNet.Numerics.LinearAlgebra.Double.DenseMatrix;

namespace Coexist.Tests;

public class StabilityTests
{
    [Fact]
    public void Lumping_twins_keeps_the_margin_which_is_zero_at_the_critical_strength() =>
        Webs.Any(5, 12)
            .Holds(web =>
            {
                Community community = Mutualism.Build(web, new() { Delta = 1 });
                int n = web.Species.Count;
                Expect.Close(
                    Dense.Create(n, n, (i, j) => community[i, j]).Evd().EigenValues.Min(value => value.Real),
                    Stability.Margin(community),
                    1e-7
                );
                Expect.Close(
                    0,
                    Stability.Margin(Mutualism.Build(web, new() { Gamma0 = Mutualism.CriticalStrength(web) })),
                    1e-7
                );
            });

    [Fact]
    public void The_class_is_the_strongest_that_can_be_shown()
    {
        var notDStable = new Community(
            new[,]
            {
                { 3, 3.1, 1 },
                { 5, 5, 6 },
                { 4, 1, 3 },
            }
        );
        Assert.Equal(StabilityClass.LocallyStable, Stability.Classify(notDStable));
        Assert.Contains(Stability.SampledMargins(notDStable, 2000, 2), margin => margin < 0);
        Assert.Equal(StabilityClass.PositiveDefinite, Stability.Classify(Webs.MeanField(4, 0.5)));
        Assert.Equal(
            StabilityClass.DiagonallyStable,
            Stability.Classify(
                new Community(
                    new[,]
                    {
                        { 1, 10 },
                        { 0.01, 1 },
                    }
                )
            )
        );
        Assert.Equal(StabilityClass.Unstable, Stability.Classify(Webs.MeanField(2, 2)));
    }
}
