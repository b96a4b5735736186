using Coexist.Analyses.Requests;
using Coexist.Extinctions;
using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Analyses.Extinctions;

/// <summary>The same removals under each rule, side by side.</summary>
internal sealed class RuleComparison
{
    // The rules agree if the least robustness is at least this share of the greatest.
    private const double Agreement = 0.9;

    private readonly Request request;
    private readonly ExtinctionOptions options;
    private readonly ExtinctionOptions[] rules;
    private readonly Lazy<SurvivalBand[]> bands;

    public RuleComparison(Request request, ExtinctionOptions options)
    {
        this.request = request;
        this.options = options;
        rules = Array.ConvertAll(RuleSettings.OfRemovals, rule => options with { Rule = rule });
        Execution quiet = request.Run with { Progress = null };
        bands = new(() => quiet.Map("Trying each rule", rules.Length, k => SurvivalBand.Of(Network, rules[k], quiet)));
    }

    public Figure Figure =>
        new(
            "survival_by_rule",
            "Survivors under each rule: the mean, and the band that holds 90% of the runs. It shows the spread among "
                + "runs, not the error of the mean.",
            () => [Curves()],
            Across: 1,
            Width: 600
        );

    private Network Network => request.Network;

    /// <param name="result">The record.</param>
    /// <param name="found">The decomposition under the rule that was chosen.</param>
    public void AddTables(Result result, Decomposition found)
    {
        Decomposition Under(ExtinctionOptions rule)
        {
            if (rule.Rule == options.Rule)
                return found;
            int runs = Math.Min(rule.Runs, ExtinctionFindings.RunsForTwoDigits);
            return Decomposition.Of(Network, rule with { Runs = runs }, request.Run);
        }
        Decomposition[] each = Array.ConvertAll(rules, Under);
        foreach (ExtinctionOptions rule in rules)
        {
            RuleSettings.Record(request.Settings, result, rule);
            RuleWords.Describe(result, Network, rule);
        }

        TableBuilder<int> summary = Table
            .Of("rules", "Robustness under each rule", Enumerable.Range(0, rules.Length))
            .With("rule", "the rule", k => rules[k].Rule)
            .With("robustness", "its mean", k => each[k].Robustness?.Mean)
            .With("robustness_sd", "its standard deviation over the runs", k => each[k].Robustness?.StandardDeviation)
            .With("robustness_se", "the standard error of the mean", k => each[k].Robustness?.StandardError)
            .With("lost_per_removal", "species, the removed one included", k => each[k].LostPerRemoval);
        if (options.RemovesOneGuild)
            summary.With("survival_area", "under the other guild's survival curve", k => each[k].SurvivalArea);
        result.Add(
            summary,
            ("robustness", "some runs end before the threshold share is gone"),
            ("robustness_sd", "there was one run, or no robustness"),
            ("robustness_se", "there was one run, or no robustness")
        );
        result.Add(BandTable());
        if (FindingOf(each) is { } finding)
            result.Add(finding);
    }

    private Table BandTable()
    {
        SurvivalBand[] all = bands.Value;
        var steps = all.SelectMany((band, rule) => band.Mean.Select((_, removed) => (Rule: rule, Removed: removed)));
        return Table
            .Of("survival_by_rule", "Survivors after each removal, under each rule", steps)
            .With("rule", "the rule", step => rules[step.Rule].Rule)
            .With("removed", "the number removed", step => step.Removed)
            .With("survivors", "the mean number alive; under --from, of the other guild", step =>
                all[step.Rule].Mean[step.Removed]
            )
            .With("low", "the 5% point over the runs", step => all[step.Rule].Low[step.Removed])
            .With("high", "the 95% point", step => all[step.Rule].High[step.Removed]);
    }

    private Finding? FindingOf(Decomposition[] each)
    {
        double[] values = [.. each.Select(found => found.Robustness?.Mean).OfType<double>()];
        if (values.Length == 0)
            return null;
        string Needed(int k)
        {
            string condition = RuleWords.If(Network, rules[k]);
            return each[k].Robustness is { Mean: var robustness }
                ? $"{ExtinctionFindings.Removed(Network, robustness, options)} {condition}"
                : $"at times more than these removals {condition}";
        }
        bool doAgree = values.Length == each.Length && values.Min() >= Agreement * values.Max();
        string share = Readable.Percent(each[0].ThresholdShare);
        return new Finding(
            "rules",
            doAgree ? "Robustness hardly depends on the rule" : "Robustness depends on the rule"
        )
        {
            Evidence = $"to lose {share} of all species takes removing {Prose.And(rules.Select((_, k) => Needed(k)))}",
            Assumptions = RuleWords.NoneIsKnown,
        }.Assuming(RuleWords.OfRewiring(options));
    }

    private Panel Curves()
    {
        SurvivalBand[] all = bands.Value;
        double whole = all[0].Mean[0];
        double steps = options.Sequence is null ? all[0].Mean.Length - 1 : 1;
        IEnumerable<(double, double)> Path(double[] alive) => alive.Select((count, k) => (k / steps, count / whole));
        Mark Band(SurvivalBand band, int k) =>
            new Area([.. Path(band.Low), .. Path(band.High).Reverse()], Colours.Faint(Colours.Series(k)));
        Mark Curve(SurvivalBand band, int k) =>
            new Line(Path(band.Mean), Colours.Series(k), Wording.Hyphenated(rules[k].Rule));

        var (removed, counted) = ExtinctionFigures.SurvivalAxes(options);
        return new(
            options.Sequence is null ? removed : "Species removed",
            counted,
            [.. all.Select(Band), .. all.Select(Curve)]
        );
    }
}
