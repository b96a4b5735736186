using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Analyses.Persistence;

/// <summary>The fields, table and finding of the architecture scan.</summary>
internal static class ArchitectureFields
{
    public static readonly Field NetEffectShare = new("net_effect_share")
    {
        Label = "Net effect share",
        Scale = "0 to 1",
        Meaning = "how near the best architecture this one is, from the worst",
    };
    private static readonly Detail ShareError = new("net_effect_share_se", Detail.StandardError)
    {
        Meaning = "its standard error, by a jackknife over the resampled webs",
        WhyNull = "there are too few architectures",
    };
    private static readonly Detail AtNestedness = new("net_effect_nestedness", "at NODF / 100")
    {
        Meaning = "the web's NODF, from 0 to 1",
    };
    private static readonly Detail AtDelta = new("net_effect_delta", "δ")
    {
        Meaning = "the trade-off at which it is judged",
    };
    private static readonly Field LeftVectorShare = new("net_effect_share_left")
    {
        Label = "By the left vector",
        Scale = "0 to 1",
        Meaning = "the same share with η from the left vector alone, as a check",
        WhyNull = "that regression is singular or separated",
    };
    private static readonly Field FitQuality = new("architecture_r_squared")
    {
        Label = "R² of the scan",
        Scale = "at most 1",
        Meaning = "survival against η and architecture",
    };
    private static readonly Field LikelihoodRatio = new("likelihood_ratio")
    {
        Label = "Likelihood ratio",
        Scale = "χ² on 6 degrees of freedom",
        Meaning = "what architecture adds to η",
    };
    private static readonly Detail Significance = new("likelihood_ratio_log10_p", "log₁₀ p")
    {
        Meaning = "its p-value, taking species as independent",
    };

    public static void Add(Result result, ArchitectureEffect effect)
    {
        ArchitectureScan scan = effect.Scan;
        string whyNull = scan.Fit.Problem ?? "architecture has no effect";
        result
            .Section("Does this architecture help?", Source.Rohr)
            .Add(NetEffectShare, effect.Share, whyNull)
            .Add(ShareError, effect.ShareError)
            .Add(AtNestedness, effect.Nestedness)
            .Add(AtDelta, effect.Delta)
            .Add(FitQuality, scan.Fit.RSquared, whyNull)
            .Add(LikelihoodRatio, scan.LikelihoodRatio, whyNull)
            .Add(Significance, scan.Log10P)
            .Add(LeftVectorShare, scan.LeftVectorShare(effect.Nestedness, effect.Delta));

        if (effect.Delta != effect.ScannedDelta)
            result.Note("δ lies outside the range scanned, 0 to 1.5; the net effect is that at the nearer end.");
        PersistenceFields.NoteUnusable(
            result,
            [.. scan.Trials.Select(trial => trial.Perturbation)],
            "architecture scan"
        );
        result.Methods.Add(
            "Webs of other nestedness were drawn from a fitted matching–centrality model and perturbed over a range "
                + "of trade-offs and strengths; a binomial regression separated their effect from that of η."
        );
        result.Add(Trials(scan), ("partial_fitted", whyNull));
        if (effect.Share is null)
            return;
        result.Add(InWords(effect));
        result.Add(PersistenceFigures.Architecture(effect));
        if (effect.ChosenStrength is { } chosen)
            AddSlices(result, effect, chosen);
    }

    private static void AddSlices(Result result, ArchitectureEffect effect, double chosen)
    {
        result.Add(ArchitectureSlice.TableOf(ArchitectureSlice.Through(effect)));
        double strongest = effect.Scan.StrengthAt(1);
        if (chosen > strongest)
        {
            result.Warnings.Add(
                "--mean-strength is above every strength scanned, so the slices extrapolate to communities that are "
                    + $"unstable. Give one below {Readable.Number(strongest, 2)}."
            );
        }
    }

    private static Finding InWords(ArchitectureEffect effect)
    {
        const string Topic = "architecture";
        const double Half = 0.5;
        const double ErrorsOfAClearLead = 2;
        if (effect is not { Share: { } share, ShareError: { } error })
            return new(Topic, "Too few other architectures were tried to say where this one lies among them");

        string side = share > Half ? "nearer the best than the worst" : "nearer the worst than the best";
        bool isClear = Math.Abs(share - Half) > ErrorsOfAClearLead * error;
        return new(
            Topic,
            "For persistence, this architecture is "
                + $"{(isClear ? side : "not clearly nearer the best or the worst")} of those tried"
        )
        {
            Evidence =
                $"it gives {Readable.Percent(share)} of the largest gain, with a standard error of "
                + $"{Prose.Number(100 * error)} points",
            Baseline = "webs of other nestedness and trade-off",
            Assumptions =
                $"It rests on a trade-off of {Prose.Number(effect.ScannedDelta)} between the number of partners and "
                + "the benefit from each, "
                + "and on the competition assumed",
        };
    }

    private static Table Trials(ArchitectureScan scan)
    {
        TableBuilder<ArchitectureTrial> table = Table
            .Of("architecture_trials", "The trials of the architecture scan", scan.Trials)
            .With("architecture", "the resampled web's number", trial => trial.Architecture)
            .With("nestedness", "the web's NODF, from 0 to 1", trial => trial.Nestedness)
            .With("delta", "the trade-off", trial => trial.Delta)
            .With("mean_strength", "the mean benefit", trial => trial.MeanStrength);
        return PersistenceFields
            .WithOutcomes(table, trial => trial.Perturbation, guilds: 2)
            .With("partial_fitted", "the architecture's part of the fitted logit", trial =>
                scan.PartialFitted(trial.MeanStrength, trial.Nestedness, trial.Delta)
            );
    }
}
