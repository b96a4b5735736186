using Coexist.Communities;
using Coexist.Dynamics;
using Coexist.Networks;
using Coexist.Numerics;
using Coexist.Statistics;
using Coexist.Structure;

namespace Coexist;

/// <summary>
/// What nestedness, trade-off and strength add to persistence, once the deviation of the growth rates is allowed for
/// (Rohr et al. 2014, note 48).
/// </summary>
/// <param name="Trials">Every trial; those that are not usable are left out of the fit.</param>
/// <param name="Fit">logit(survival) on ln η of each guild, γ̄, γ̄², γ̄N, γ̄N², γ̄δ and γ̄δ².</param>
/// <param name="LikelihoodRatio">
/// The deviance that the six terms of architecture remove, which is χ² with 6 degrees of freedom if they have no
/// effect.
/// </param>
public sealed record ArchitectureScan(IReadOnlyList<ArchitectureTrial> Trials, LogisticFit Fit, double? LikelihoodRatio)
{
    /// <summary>The largest trade-off scanned.</summary>
    internal const double MostDelta = 1.5;

    private static readonly string[] TermNames =
    [
        "log_eta_rows",
        "log_eta_columns",
        "strength",
        "strength_squared",
        "strength_nestedness",
        "strength_nestedness_squared",
        "strength_delta",
        "strength_delta_squared",
    ];

    /// <summary>
    /// Resamples the web by the matching–centrality model, and perturbs each web at each δ and at 5% to 95% of the
    /// strength that makes its matrix singular.
    /// </summary>
    public static ArchitectureScan Of(BipartiteNetwork web, ScanOptions? options = null, Execution? execution = null)
    {
        Execution run = execution ?? Execution.Default;
        Mutualism.System(web, new() { Rho = (options ??= new()).Rho });
        Guard.Between(options.HandlingTime, 0, 1e6);
        Guard.Between(options.Architectures, 1, 2000);
        Guard.Between(options.Thinning, 1, 6);
        MatchingCentrality model = MatchingCentrality.Fit(web, run);
        ArchitectureTrial[] trials =
        [
            .. run.Map("Scanning architectures", options.Architectures, index =>
                {
                    RandomStream random = run.Stream("architecture", index);
                    return Scan(
                        index + 1,
                        model.DrawLinks(MatchingCentrality.Spanning(index, options.Architectures), random),
                        options,
                        random,
                        run.Cancellation
                    );
                })
                .SelectMany(part => part),
        ];
        LogisticFit fit = Regress(trials, TermNames.Length);
        return new(trials, fit, Regress(trials, 2).Deviance - fit.Deviance);
    }

    /// <summary>
    /// The architecture's contribution to the logit of survival: the six terms that hold γ̄. Null without a fit.
    /// </summary>
    public double? PartialFitted(double meanStrength, double nestedness, double delta) =>
        Fit.Problem is null
            ? Terms(meanStrength, nestedness, delta)
                .Zip(Fit.Coefficients.Skip(3), (term, coefficient) => term * coefficient.Value)
                .Sum()
            : null;

    /// <summary>
    /// (observed − least)/(greatest − least) of the partial fitted values, over the nestedness reached (the observed
    /// included) and δ from 0 to 1.5. It is the same at every γ̄. A δ outside the range counts as the nearer end. Null
    /// without a fit.
    /// </summary>
    public double? NetEffectShare(double nestedness, double delta) =>
        Extremes(nestedness) is var (least, most) && most > least
            ? (PartialFitted(1, nestedness, Math.Clamp(delta, 0, MostDelta)) - least) / (most - least)
            : null;

    /// <summary>
    /// The standard error of that share, by a jackknife that leaves out every eighth web in turn. Null where a fit
    /// fails.
    /// </summary>
    public double? NetEffectShareError(double nestedness, double delta, Execution? execution = null)
    {
        int groups = Math.Min(8, Trials.Max(trial => trial.Architecture));
        double[] shares =
        [
            .. (execution ?? Execution.Default)
                .Map("Estimating the error", groups, group =>
                    (
                        this with
                        {
                            Fit = Regress(
                                Trials.Where(trial => trial.Architecture % groups != group),
                                TermNames.Length
                            ),
                        }
                    ).NetEffectShare(nestedness, delta)
                )
                .OfType<double>(),
        ];
        return shares.Length < groups ? null : Math.Sqrt(Moments.Of(shares).SumOfSquares * (groups - 1) / groups);
    }

    /// <summary>
    /// The least and greatest partial fitted value at γ̄ = 1. Each quadratic has them at an end of its range or at its
    /// vertex.
    /// </summary>
    internal (double? Least, double? Most) Extremes(double nestedness)
    {
        if (Fit.Problem is not null)
            return (null, null);
        double[] Candidates(int term, double from, double to) =>
            [from, to, Math.Clamp(-Fit.Coefficients[term].Value / (2 * Fit.Coefficients[term + 1].Value), from, to)];
        double?[] values =
        [
            .. from n in Candidates(
                5,
                Math.Min(nestedness, Trials.Min(trial => trial.Nestedness)),
                Math.Max(nestedness, Trials.Max(trial => trial.Nestedness))
            )
            from delta in Candidates(7, 0, MostDelta)
            select PartialFitted(1, n, delta),
        ];
        return (values.Min(), values.Max());
    }

    private static LogisticFit Regress(IEnumerable<ArchitectureTrial> trials, int terms) =>
        Perturbation.Regress(
            trials.Select(trial => (trial.Perturbation, Terms(trial.MeanStrength, trial.Nestedness, trial.Delta))),
            TermNames[..terms]
        );

    private static double[] Terms(double strength, double nestedness, double delta) =>
        [
            strength,
            strength * strength,
            strength * nestedness,
            strength * nestedness * nestedness,
            strength * delta,
            strength * delta * delta,
        ];

    private static ArchitectureTrial[] Scan(
        int number,
        Incidence web,
        ScanOptions options,
        RandomStream random,
        CancellationToken cancellation
    )
    {
        var settings = new List<(DomainCentre, double[])>();
        var labels = new List<(double Delta, double Strength)>();
        for (int step = 0; step <= 30; step += options.Thinning)
        {
            var system = new MutualisticSystem(web, options.Rho, step / 20.0);
            double critical = system.SingularStrength() ?? system.VerifiedCriticalStrength(cancellation);
            for (int share = 1; share <= 19; share += options.Thinning)
            {
                cancellation.ThrowIfCancellationRequested();
                double gamma0 = critical * share / 20;
                if (DomainCentre.Of(system, gamma0) is not { } centre)
                    continue;
                settings.Add((centre, GuildLaw.Parameters([], system.Strengths(gamma0), options.Rho)));
                labels.Add((step / 20.0, gamma0 * system.MeanBenefit));
            }
        }
        double nestedness = (Nodf.Of(web) ?? 0) / 100;
        Perturbation[] trials = new PerturbationTrials(GuildLaw.Saturating(web, options.HandlingTime), false).Run(
            [.. settings],
            PerturbationTrials.Uniform,
            random,
            cancellation
        );
        return
        [
            .. labels.Zip(trials, (label, trial) =>
                new ArchitectureTrial(number, nestedness, label.Delta, label.Strength, trial)
            ),
        ];
    }
}
