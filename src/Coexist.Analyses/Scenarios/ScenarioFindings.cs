using Coexist.Analyses.Extinctions;
using Coexist.Analyses.Species;
using Coexist.Results.Model;
using Coexist.Results.Views;
using Coexist.Scenarios;

namespace Coexist.Analyses.Scenarios;

/// <summary>The findings on what a scenario loses.</summary>
internal sealed class ScenarioFindings(Result result, Scenario scenario, ExtinctionOptions rule)
{
    private const int MostNamed = 4;

    // A survivor is worth a sentence if it loses this share of its weight, or of its abundance.
    private const double HeavyLoss = 0.25;

    private Network Web => scenario.Web;

    private int Removed => scenario.RemovedSpecies.Length;

    private bool OnlyAdds => Removed + scenario.RemovedLinks.Length == 0;

    public void Add(ScenarioOutcome outcome, ScenarioComparison comparison)
    {
        result.Add(OfLosses(outcome, comparison));
        if (OfWeakened(outcome) is { } weakened)
            result.Add(weakened);
        if (outcome.AbundanceRatios is { } ratios && OfDeclines(ratios) is { } declines)
            result.Add(declines);
        Describe(comparison);
    }

    public void AddRules((ExtinctionOptions Rule, ScenarioOutcome Outcome)[] tried)
    {
        // Without a loss, only the population model has anything to say.
        if (OnlyAdds)
            tried = Array.FindAll(tried, one => one.Rule.Rule == CascadeRule.Dynamic || one.Rule.Rule == rule.Rule);
        if (tried.Length < 2 || Removed == Web.Species.Count)
            return;

        string[] counts = Array.ConvertAll(tried, one => Followers(one.Outcome.SpeciesLost.Mean));
        string Under(int k) => $"{counts[k]}{Average(tried[k].Rule)} {RuleWords.If(Web, tried[k].Rule)}";
        bool doAgree = tried.All(one => one.Outcome.Chances.SequenceEqual(tried[0].Outcome.Chances));
        string differing = counts.Distinct().Count() > 1 ? "How many species follow" : "Which species follow";
        string claim = doAgree ? "The rules tried agree on which species follow" : $"{differing} depends on the rule";
        result.Add(
            new Finding("rules", claim)
            {
                Evidence = Prose.And(tried.Select((_, k) => Under(k))),
                Assumptions = doAgree ? null : RuleWords.NoneIsKnown,
            }.Assuming(RuleWords.OfRewiring(rule))
        );
    }

    private static string Average(ExtinctionOptions options) => options.IsRandom ? " on average" : "";

    private string Followers(double lost) => lost <= Removed ? "none" : Prose.Number(lost - Removed);

    private Finding OfLosses(ScenarioOutcome outcome, ScenarioComparison comparison)
    {
        const string Topic = "scenario";
        if (Removed == Web.Species.Count)
            return new(Topic, "Every species is removed, so nothing is left");
        string subject = ScenarioWords.Subject(scenario);
        if (OnlyAdds && rule.Rule != CascadeRule.Dynamic)
        {
            return new(Topic, $"{subject} causes no extinction, as under this rule no gain can")
            {
                Assumptions = "The rule knows no competition or predation, by which an arrival could harm others",
            };
        }

        int[] followers = [.. ScenarioFields.LostIn(Web, outcome).Except(scenario.RemovedSpecies)];
        double lost = outcome.SpeciesLost.Mean;
        string count = followers.Length == 0 ? "no" : Followers(lost);
        string removed = Removed == 1 ? "it" : "them";
        string extinctions = count is "no" or "1" ? "extinction" : "extinctions";
        string effect = Removed > 0 ? $"takes {count} other species with {removed}" : $"causes {count} {extinctions}";
        if (lost == Web.Species.Count)
            effect += ", and leaves none";
        else if (followers.Length > 0)
            effect += Average(rule);
        return new Finding(Topic, $"{subject} {effect}")
        {
            Evidence = followers.Length == 0 ? null : Named(followers, outcome),
            Baseline = Baseline(comparison, lost),
            Assumptions = RuleWords.Assumed(Web, rule),
        }
            .Assuming(Caution(followers))
            .Assuming(OfStranded(outcome));
    }

    private string Named(int[] followers, ScenarioOutcome outcome)
    {
        string WithChance(int i) => $"{Wording.Quote(Web.Species[i])} ({Readable.Percent(outcome.Chances[i])})";
        if (!rule.IsRandom)
            return Wording.List(followers.Select(i => Web.Species[i]), MostNamed);
        string likeliest = Prose.And(followers.Take(MostNamed - 1).Select(WithChance));
        return followers.Length > 1 ? $"the likeliest are {likeliest}" : likeliest;
    }

    private string? Baseline(ScenarioComparison comparison, double lost)
    {
        if (comparison.Lost.Length == 0)
            return null;
        string mean =
            $"{Followers(comparison.Lost.Average())} on average for {ScenarioWords.ByChance(scenario, comparison)}";
        if (rule.IsRandom || lost == Removed)
            return mean;
        int asBad = comparison.Lost.Count(other => other >= lost);
        if (!comparison.AreAll)
            return $"{mean} (as many or more in {asBad} of {comparison.Lost.Length} trials)";
        return asBad == 1
            ? $"{mean} (no other takes as many)"
            : $"{mean} (as many or more for {asBad - 1} of the others)";
    }

    // In the population model, a species with a positive growth rate needs no partners.
    private string? OfStranded(ScenarioOutcome outcome)
    {
        int stranded = outcome.SharesLost.Where((_, i) => !rule.Independent.Contains(i)).Count(share => share == 1);
        if (stranded == 0 || rule.Rule != CascadeRule.Dynamic)
            return null;
        return $"Here {stranded} of the survivors {(stranded == 1 ? "has" : "have")} no partner left";
    }

    // A species that was seen once or twice cannot but look wholly dependent.
    private string? Caution(int[] followers)
    {
        const int FewRecords = 2;
        if (Web is not BipartiteNetwork web || followers.Length == 0 || rule.IsRandom)
            return null;
        if (!web.IsWeighted || !web.HasCounts)
            return "A species may have partners that were missed";
        double[] totals = web.Totals;
        int rare = followers.Except(scenario.NewSpecies).Count(i => totals[i] <= FewRecords);
        if (rare == 0)
            return null;
        string some = $"Of those that follow, {Wording.Count(rare, "was", "were")}";
        string who = followers.Length == 1 ? "That species was" : some;
        return $"{who} recorded only once or twice, and may have partners that were missed";
    }

    private Finding? OfWeakened(ScenarioOutcome outcome)
    {
        bool IsHit(int i) => outcome.SharesLost[i] >= HeavyLoss;
        int[] hit = Array.FindAll(ScenarioFields.WeakenedIn(Web, outcome), IsHit);
        if (hit.Length == 0 || rule.IsRandom)
            return null;
        string Share(int i) => $"{Wording.Quote(Web.Species[i])} ({Readable.Percent(outcome.SharesLost[i])})";
        string who =
            hit.Length == 1
                ? "One survivor loses a quarter or more of its"
                : $"{hit.Length} survivors lose a quarter or more of their";
        return new("weakened", $"{who} {RuleWords.Amount(Web)}") { Evidence = Wording.List(hit, Share, MostNamed) };
    }

    private Finding? OfDeclines(IReadOnlyList<double> ratios)
    {
        int[] falling = [.. Web.Order.Where(i => ratios[i] is > 0 and <= 1 - HeavyLoss).OrderBy(i => (float)ratios[i])];
        if (falling.Length == 0)
            return null;
        string Fall(int i) => $"{Wording.Quote(Web.Species[i])} (by {Readable.Percent(1 - ratios[i])})";
        string who = falling.Length == 1 ? "One survivor falls" : $"{falling.Length} survivors fall";
        return new("declines", $"{who} by a quarter or more in the population model")
        {
            Evidence = Wording.List(falling, Fall, MostNamed),
            Assumptions = "Its strengths are assumed, not measured",
        };
    }

    private void Describe(ScenarioComparison comparison)
    {
        string kept = Web.Kind == NetworkKind.Mutualistic ? ", with γ₀ kept" : "";
        result.Methods.Add($"{RuleWords.Assumed(Web, rule)}.");
        result.Methods.Add(
            $"The scenario was set against {ScenarioWords.ByChance(scenario, comparison)} "
                + $"({Wording.Count(comparison.Changes, "case")}), each with its own cascade{kept}."
        );
        if (rule.Rule == CascadeRule.Dynamic)
        {
            result.Methods.Add(
                $"Under the dynamic rule, the saturating model of {result.Cite(Source.Rohr)} was followed to a stable "
                    + "equilibrium, with the growth rates that made the abundances before the change an equilibrium."
            );
        }
        if (SpeciesWords.DeadMatterCounts(Web) is not null)
            result.Note("Non-living compartments count as species. One that is independent is lost only if removed.");
    }
}
