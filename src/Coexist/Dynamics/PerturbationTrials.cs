using Coexist.Communities;
using Coexist.Numerics;

namespace Coexist.Dynamics;

/// <summary>Perturbs growth rates by factors exp(σz), z standard normal, and finds the survivors.</summary>
internal sealed class PerturbationTrials(GrowthLaw law, bool checkStability)
{
    private static readonly double Threshold = new SimulationOptions().Threshold;

    public static double Uniform(double u) => 0.9 * u;

    /// <summary>One trial for each setting: a centre, and the model's parameters after the growth rates.</summary>
    public Perturbation[] Run(
        (DomainCentre Centre, double[] Constants)[] settings,
        Func<double, double> sigmaOfUniform,
        RandomStream random,
        CancellationToken cancellation
    )
    {
        double[] start = Vectors.Filled(law.Size, 1);
        double[] sigmas = [.. settings.Select(_ => sigmaOfUniform(random.NextDouble()))];
        Course[] courses =
        [
            .. settings.Select(
                (setting, k) =>
                    new Course(
                        law,
                        [
                            .. setting.Centre.Origin.Select(rate => rate * Math.Exp(sigmas[k] * random.NextNormal())),
                            .. setting.Constants,
                        ],
                        start,
                        Threshold
                    )
            ),
        ];
        Settler.Settle(law, courses, checkStability, cancellation);
        return
        [
            .. courses.Select(
                (course, k) =>
                    new Perturbation(
                        sigmas[k],
                        settings[k].Centre.Deviation(course.Parameters),
                        course.Equilibrium?.Count(x => x > 0),
                        law.Size
                    )
            ),
        ];
    }
}
