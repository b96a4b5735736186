using Coexist.Dynamics;
using Coexist.Networks;
using Coexist.Numerics;
using Coexist.Statistics;
using static Coexist.Dynamics.ScanRegression;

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

    private const int JackknifeGroups = 8;

    /// <summary>log₁₀ of the likelihood ratio's p-value.</summary>
    internal double? Log10P =>
        LikelihoodRatio is { } ratio ? SignificanceTests.Log10ChiSquaredTail(ratio, ArchitectureTerms.Length) : null;

    /// <summary>A quantile of the mean strengths scanned.</summary>
    internal double StrengthAt(double share) => Sample.Quantile(Trials.Select(trial => trial.MeanStrength), share);

    /// <summary>
    /// Resamples the web by the matching–centrality model, and perturbs each web at each δ and at 5% to 95% of the
    /// strength that makes its matrix singular.
    /// </summary>
    public static ArchitectureScan Of(BipartiteNetwork web, ScanOptions? options = null, Execution? execution = null)
    {
        Execution run = execution ?? Execution.Default;
        options ??= new();
        Mutualism.CheckDense(web, new() { Rho = options.Rho });
        Guard.Between(options.HandlingTime, 0, 1e6);
        Guard.Between(options.Architectures, 1, 2000);
        Guard.Between(options.Thinning, 1, 6);

        MatchingCentrality model = MatchingCentrality.Fit(web, run);
        ArchitectureTrial[] ScanOne(int index)
        {
            RandomStream random = run.Stream("architecture", index);
            Incidence drawn = model.DrawLinks(MatchingCentrality.Spanning(index, options.Architectures), random);
            return Lanes.RunWidest(new ScannedWeb(index + 1, drawn, options, random, run.Cancellation));
        }

        ArchitectureTrial[] trials = run.MapMany("Scanning architectures", options.Architectures, ScanOne);
        return Fitted(trials, new(trials, FromBothVectors));
    }

    /// <summary>
    /// The architecture's contribution to the logit of survival: the six terms that hold γ̄. Null without a fit.
    /// </summary>
    public double? PartialFitted(double meanStrength, double nestedness, double delta)
    {
        if (Fit.Problem is not null)
            return null;
        IEnumerable<Estimate> coefficients = Fit.Coefficients.Skip(1 + DeviationTerms.Length);
        return Architecture(meanStrength, nestedness, delta)
            .Zip(coefficients, (term, slope) => term * slope.Value)
            .Sum();
    }

    /// <summary>
    /// (observed − least)/(greatest − least) of the partial fitted values, over the nestedness reached (the observed
    /// included) and δ from 0 to 1.5. It is the same at every γ̄. A δ outside the range counts as the nearer end. Null
    /// without a fit.
    /// </summary>
    public double? NetEffectShare(double nestedness, double delta)
    {
        var (least, most) = Extremes(nestedness);
        double? observed = PartialFitted(1, nestedness, Math.Clamp(delta, 0, MostDelta));
        return most > least ? (observed - least) / (most - least) : null;
    }

    /// <summary>
    /// The standard error of that share, by a jackknife that leaves out every eighth web in turn. Null where a fit
    /// fails.
    /// </summary>
    public double? NetEffectShareError(double nestedness, double delta, Execution? execution = null) =>
        Jackknife(execution ?? Execution.Default).ErrorOf(scan => scan.NetEffectShare(nestedness, delta));

    /// <summary>The scan, fitted again without every eighth web in turn.</summary>
    internal Jackknife<ArchitectureScan> Jackknife(Execution run)
    {
        int groups = Math.Min(JackknifeGroups, Trials.Max(trial => trial.Architecture));
        var regression = new ScanRegression(Trials, FromBothVectors);
        ArchitectureScan Without(int group) =>
            this with
            {
                Fit = regression.FitWhere(number => number % groups != group, Fit),
            };
        return new(run.Map("Estimating the error", groups, Without));
    }

    /// <summary>
    /// The same share from a fit with η taken from the left vector alone, 1/cos²θ_L − 1. That is not the paper's η, so it
    /// only shows how far the share rests on the definition.
    /// </summary>
    internal double? LeftVectorShare(double nestedness, double delta) =>
        (this with { Fit = new ScanRegression(Trials, trial => trial.LeftDeviation).Fit(Fit) }).NetEffectShare(
            nestedness,
            delta
        );

    /// <summary>The least and greatest partial fitted value at γ̄ = 1.</summary>
    internal (double? Least, double? Most) Extremes(double nestedness)
    {
        if (Fit.Problem is not null)
            return (null, null);
        double?[] values =
        [
            .. from n in ExtremeNestedness(nestedness) from delta in ExtremeDeltas() select PartialFitted(1, n, delta),
        ];
        return (values.Min(), values.Max());
    }

    /// <summary>The range of nestedness that the resampled webs and the observed one span.</summary>
    internal (double Least, double Most) NestednessRange(double observed) =>
        (
            Math.Min(observed, Trials.Min(trial => trial.Nestedness)),
            Math.Max(observed, Trials.Max(trial => trial.Nestedness))
        );

    /// <summary>The values of nestedness at which a fit's effect can be least or greatest.</summary>
    internal double[] ExtremeNestedness(double observed)
    {
        var (least, most) = NestednessRange(observed);
        return EndsAndVertex("strength_nestedness", least, most);
    }

    /// <summary>The same for δ.</summary>
    internal double[] ExtremeDeltas() => EndsAndVertex("strength_delta", 0, MostDelta);

    // Where a quadratic can have its extremes. Its squared term follows its linear one, and the intercept comes first.
    private double[] EndsAndVertex(string linearTerm, double from, double to)
    {
        int place = 1 + Array.IndexOf(AllTerms, linearTerm);
        double vertex = -Fit.Coefficients[place].Value / (2 * Fit.Coefficients[place + 1].Value);
        return [from, to, Math.Clamp(vertex, from, to)];
    }

    private static (double, double) FromBothVectors(Perturbation trial) =>
        (trial.Deviation[0] ?? 0, trial.Deviation[1] ?? 0);

    private static ArchitectureScan Fitted(IReadOnlyList<ArchitectureTrial> trials, ScanRegression regression)
    {
        LogisticFit ofDeviations = regression.FitDeviations();
        LogisticFit fit = regression.Fit(ofDeviations);
        return new(trials, fit, ofDeviations.Deviance - fit.Deviance);
    }
}
