using Coexist.Communities;
using Coexist.Dynamics;

namespace Coexist;

/// <summary>
/// How persistence falls as growth rates leave the centre of the feasibility domain (Rohr et al. 2014, Fig. 4).
/// </summary>
/// <param name="Vectors">The structural vectors.</param>
/// <param name="Trials">The perturbations, with σ uniform on (0, 0.9).</param>
/// <param name="Fit">The regression of the share of survivors on ln η of each guild.</param>
/// <param name="FirstExtinctionDeviation">
/// The η, summed over the guilds, at which losing a species becomes as likely as not; null if the trials do not
/// straddle it.
/// </param>
public sealed record Persistence(
    StructuralVectors Vectors,
    IReadOnlyList<Perturbation> Trials,
    LogisticFit Fit,
    double? FirstExtinctionDeviation
)
{
    /// <summary>The experiment on a mutualistic web, with saturating benefits. All species start at 1.</summary>
    public static Persistence Of(BipartiteNetwork web, PersistenceOptions? options = null, Execution? execution = null)
    {
        MutualisticSystem system = Mutualism.System(web, (options ??= new()).Mutualism);
        Guard.Between(options.HandlingTime, 0, 1e6);
        double critical = system.VerifiedCriticalStrength(execution?.Cancellation ?? default);
        double gamma0 = options.Mutualism.Gamma0 ?? (critical / 2);
        StructuralVectors vectors = StructuralVectors.Of(web, options.Mutualism with { Gamma0 = gamma0 });
        var trials = new PerturbationTrials(GuildLaw.Saturating(system.Web, options.HandlingTime), gamma0 >= critical);
        return Run(
            trials,
            GuildLaw.Parameters([], system.Strengths(gamma0), system.Rho),
            vectors,
            options.Trials,
            execution ?? Execution.Default
        );
    }

    /// <summary>The experiment on a Lotka–Volterra community, such as one of competitors.</summary>
    public static Persistence Of(Community community, int trials = 1000, Execution? execution = null)
    {
        StructuralVectors vectors = StructuralVectors.Of(community);
        bool assured = DiagonalCertificate.Holds(community.Matrix, Numerics.Vectors.Filled(community.Species.Count, 1));
        return Run(
            new(new LotkaVolterraLaw(community.Matrix), !assured),
            [],
            vectors,
            trials,
            execution ?? Execution.Default
        );
    }

    private static Persistence Run(
        PerturbationTrials runner,
        double[] constants,
        StructuralVectors vectors,
        int trials,
        Execution run
    )
    {
        Guard.Between(trials, 1, 1e7);
        const int Batch = 64;
        Perturbation[] Series(string purpose, int count, Func<double, double> sigma) =>
            [
                .. run.Map("Perturbing growth rates", (count + Batch - 1) / Batch, batch =>
                        runner.Run(
                            [
                                .. Enumerable.Repeat(
                                    (vectors.Centre, constants),
                                    Math.Min(Batch, count - (batch * Batch))
                                ),
                            ],
                            sigma,
                            run.Stream(purpose, batch),
                            run.Cancellation
                        )
                    )
                    .SelectMany(part => part),
            ];
        Perturbation[] all = Series("perturbation", trials, PerturbationTrials.Uniform);
        LogisticFit fit = Perturbation.Regress(
            all.Select(trial => (trial, (double[])[])),
            vectors.Centre.Guilds.Length == 2 ? ["log_eta_rows", "log_eta_columns"] : ["log_eta"]
        );

        // The first loss comes at small deviations, so a second series spreads σ evenly on a logarithmic scale.
        return new(
            vectors,
            all,
            fit,
            Threshold(Series("first extinction", Math.Max(Batch, trials / 2), u => 3 * Math.Pow(1e-5, u)))
        );
    }

    private static double? Threshold(Perturbation[] trials)
    {
        (double Log, bool Lost)[] points =
        [
            .. trials
                .Where(trial =>
                    trial.Survivors is not null
                    && trial.Deviation.All(eta => eta is not null)
                    && trial.Deviation.Sum() > 0
                )
                .Select(trial => (Math.Log(trial.Deviation.Sum() ?? 1), trial.Survivors < trial.Species))
                .Order(),
        ];

        // The cut that misclassifies the fewest trials needs no model, and exists where a logistic fit would separate.
        int errors = 0;
        int least = 0;
        int first = 0;
        int last = 0;
        for (int cut = 1; cut <= points.Length; cut++)
        {
            errors += points[cut - 1].Lost ? 1 : -1;
            if (errors < least)
            {
                least = errors;
                first = cut;
            }
            if (errors == least)
                last = cut;
        }
        return first == 0 || last == points.Length ? null : Math.Exp((points[first - 1].Log + points[last].Log) / 2);
    }
}
