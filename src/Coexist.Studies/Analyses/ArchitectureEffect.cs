using Coexist.Statistics;
using Coexist.Structure;

namespace Coexist.Studies;

/// <summary>The part of `persistence` that scans other architectures.</summary>
internal static class ArchitectureEffect
{
    public static readonly Setting<int> Architectures = Setting.Count(
        "architectures",
        "The number of resampled webs to scan, each at 589 settings; 250 is the paper's, and 0 skips the scan. "
            + "By default the scan is sized to take seconds.",
        null,
        0,
        2000
    );

    /// <summary>The δ at which a web's own architecture is judged, unless one is given.</summary>
    public static double OwnDelta(BipartiteNetwork web, Result result)
    {
        double? observed = Mutualism.ObservedTradeOff(web);
        if (observed is null)
        {
            result.Note(
                "Where no δ can be estimated from weights, the net effect is judged at δ = 0.5; --delta sets another."
            );
        }
        return observed ?? 0.5;
    }

    public static ArchitectureScan? Add(Subject subject, BipartiteNetwork web, PersistenceOptions options)
    {
        Result result = subject.Result;
        int species = web.Species.Count;
        int architectures = subject.Use(
            Architectures,
            species <= 250 ? 20
                : species <= 700 ? 12
                : 6
        );
        int thinning =
            subject.Settings.Has(Architectures) || species <= 250 ? 1
            : species <= 700 ? 3
            : 6;
        if (architectures == 0)
            return null;
        result.Setting("thinning", "The scan takes every this-many-th δ and strength.", thinning);
        ArchitectureScan scan = ArchitectureScan.Of(
            web,
            new()
            {
                Rho = options.Mutualism.Rho,
                HandlingTime = options.HandlingTime,
                Architectures = architectures,
                Thinning = thinning,
            },
            subject.Run
        );
        double nestedness = (Nodf.Of(web.Canonical) ?? 0) / 100;
        double delta = subject.Settings.Has(CommunitySetup.Delta) ? options.Mutualism.Delta : OwnDelta(web, result);
        double? share = scan.NetEffectShare(nestedness, delta);
        result
            .Section("Does this architecture help?", Source.Rohr)
            .Add(
                "net_effect_share",
                "Net effect share",
                "0 to 1",
                "how near the best architecture this one is, from the worst",
                share,
                scan.Fit.Problem ?? "architecture has no effect"
            )
            .Detail(
                "net_effect_share_se",
                "±",
                "its standard error, by a jackknife over the resampled webs",
                share is null ? null : scan.NetEffectShareError(nestedness, delta, subject.Run),
                "there are too few architectures"
            )
            .Detail("net_effect_nestedness", "at nestedness", "the web's NODF, from 0 to 1", nestedness)
            .Detail("net_effect_delta", "δ", "the trade-off at which it is judged", delta)
            .Add(
                "architecture_r_squared",
                "R² of the scan",
                "at most 1",
                "survival against η and architecture",
                scan.Fit.RSquared
            )
            .Add(
                "likelihood_ratio",
                "Likelihood ratio",
                "χ² on 6 degrees of freedom",
                "what architecture adds to η",
                scan.LikelihoodRatio
            )
            .Detail(
                "likelihood_ratio_log10_p",
                "log₁₀ p",
                "its p-value, taking species as independent",
                scan.LikelihoodRatio is { } ratio ? SignificanceTests.Log10ChiSquaredTail(ratio, 6) : null
            );
        if (delta is < 0 or > ArchitectureScan.MostDelta)
            result.Note("δ lies outside the range scanned, 0 to 1.5; the net effect is that at the nearer end.");
        PersistenceAnalysis.NoteUnusable(result, scan.Trials.Select(trial => trial.Perturbation), "architecture scan");
        result.Methods.Add(
            "Webs of other nestedness were drawn from a fitted matching–centrality model and perturbed over a range "
                + "of trade-offs and strengths; a binomial regression separated their effect from that of η."
        );
        if (share is not null)
        {
            result.Findings.Add(
                $"The observed architecture gives {Readable.Percent(share)} of the largest gain in persistence that "
                    + "nestedness and trade-off could give."
            );
        }
        result.Add(
            Table
                .Of("architecture_trials", "The trials of the architecture scan", scan.Trials)
                .With("architecture", "the resampled web's number", trial => trial.Architecture)
                .With("nestedness", "the web's NODF, from 0 to 1", trial => trial.Nestedness)
                .With("delta", "the trade-off", trial => trial.Delta)
                .With("mean_strength", "the mean benefit", trial => trial.MeanStrength)
                .WithOutcomes(trial => trial.Perturbation, 2)
                .With("partial_fitted", "the architecture's part of the fitted logit", trial =>
                    scan.PartialFitted(trial.MeanStrength, trial.Nestedness, trial.Delta)
                ),
            ("partial_fitted", scan.Fit.Problem ?? "")
        );
        if (share is not null)
            result.Figures.Add(Figure(scan, nestedness, Math.Clamp(delta, 0, ArchitectureScan.MostDelta)));
        return scan;
    }

    private static Figure Figure(ArchitectureScan scan, double nestedness, double delta) =>
        new(
            "architecture",
            "What the architecture adds to the logit of survival: "
                + "over nestedness and trade-off, and as a net effect above the worst architecture.",
            () =>
            {
                double strength = Sample.Quantile(scan.Trials.Select(trial => trial.MeanStrength), 0.5);
                double strongest = Sample.Quantile(scan.Trials.Select(trial => trial.MeanStrength), 0.95);
                double[] reached = [nestedness, .. scan.Trials.Select(trial => trial.Nestedness)];
                (double X, double Y, double? Value)[] cells =
                [
                    .. from n in Spacing.Even(reached.Min(), reached.Max(), 40)
                    from d in Spacing.Even(0, ArchitectureScan.MostDelta, 31)
                    select (n, d, scan.PartialFitted(strength, n, d)),
                ];
                Panel surface = Charts.Heat(
                    "Nestedness (NODF / 100)",
                    "Trade-off δ",
                    cells,
                    ColourScale.Spanning("Partial fitted value", cells.Select(cell => cell.Value ?? 0))
                );
                var (least, most) = scan.Extremes(nestedness);
                Line Effect(double? atOne, string colour, string label) =>
                    new([(0, 0), (strongest, strongest * (atOne ?? 0))], colour, label, colour != Colours.Red);
                return
                [
                    surface with
                    {
                        Title = $"At a mean strength of {Readable.Number(strength, 2)}",
                        Marks =
                        [
                            .. surface.Marks,
                            new Dots([(nestedness, delta)], "#FFFFFF", Size: 13),
                            new Dots([(nestedness, delta)], Colours.Red, "observed", 9),
                        ],
                    },
                    new(
                        "Mean strength",
                        "Net effect",
                        [
                            Effect(most - least, Colours.Red, "largest"),
                            Effect((most - least) / 2, Colours.Grey, "half"),
                            Effect(scan.PartialFitted(1, nestedness, delta) - least, Colours.Ink, "observed"),
                        ]
                    ),
                ];
            }
        );
}
