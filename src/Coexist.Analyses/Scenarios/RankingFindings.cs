using Coexist.Analyses.Extinctions;
using Coexist.Analyses.Species;
using Coexist.Results.Model;
using Coexist.Results.Views;
using Coexist.Scenarios;

namespace Coexist.Analyses.Scenarios;

/// <summary>The findings of `what-if --rank`: what leads in each effect, and where the assumptions agree.</summary>
internal sealed class RankingFindings(Result result, RankedChanges ranked)
{
    private const int MostNamed = 3;
    private const string StrengthsAssumed = "The strengths are assumed, and use no weights";

    private string Change =>
        ranked.Kind switch
        {
            SingleChange.Species => "species",
            SingleChange.Links => "link",
            _ => "missing link",
        };

    private string Changes => ranked.Kind == SingleChange.Species ? Change : $"{Change}s";

    private string Doing => ranked.AreGains ? "adding" : "losing";

    public void Add()
    {
        result.Add(OfRobustness());
        if (ranked.Feasibility is { } feasibility)
            result.Add(OfFeasibility(feasibility));
        foreach (
            EffectRankings effect in ranked.Effects.Where(effect => effect.Main.IsTelling && effect.Rankings.Length > 1)
        )
        {
            result.Add(OfAgreement(effect));
        }
        if (ranked.Feasibility is { Main.IsTelling: true } both && ranked.Robustness.Main.IsTelling)
            result.Add(OfBothEffects(both));
    }

    private static double MeanEffect(Ranking ranking) =>
        ranking.Ranks.Select((_, change) => ranking.EffectOf(change)?.Value).Average() ?? 0;

    private Finding OfRobustness()
    {
        ExtinctionOptions rule = ranked.Rules[0];
        int species = ranked.Network.Species.Count;
        string share = Readable.Percent((double)rule.ThresholdAmong(species) / species);
        string Removals(double effect) =>
            $"{Prose.Number(Math.Abs(effect * species))} {(effect < 0 ? "fewer" : "more")}";
        string Outcome(int _, double effect) =>
            $"it takes {Removals(effect)} removals, on average, until {share} of the species are gone";

        string removed =
            rule.RemovesOneGuild && ranked.Network is BipartiteNetwork web
                ? SpeciesWords.GuildOf(web, rule.From == RemovalPool.Rows ? 0 : web.RowCount)
                : "species";
        Finding finding = OfLeader(ranked.Robustness, Outcome, Removals)
            .Assuming(ranked.Kind == SingleChange.Species ? "The lost species itself counts as gone" : null)
            .Assuming($"The {removed} are removed {ExtinctionFindings.Order(rule)}")
            .Assuming(RuleWords.Assumed(ranked.Network, rule));
        if (!ranked.AreGains)
            return finding;
        return finding
            .Assuming(
                rule.Rule == CascadeRule.Stochastic
                    ? "Under this rule a link also carries cascades, so that most new ones can lower robustness"
                    : null
            )
            .Assuming("Whether two species can interact at all is not known from the web");
    }

    private Finding OfFeasibility(EffectRankings feasibility)
    {
        const string Range = "the range of conditions under which all coexist is";
        if (ranked.Kind != SingleChange.Species)
        {
            return OfLeader(feasibility, (_, effect) => $"{Range} {Prose.Wider(effect)}", Prose.Wider)
                .Assuming(StrengthsAssumed);
        }

        string Outcome(int change, double effect)
        {
            string guild = SpeciesWords.GuildOf(ranked.Network, ranked.Changes[change].From);
            return $"{Range} {Prose.Wider(effect)} than after losing the average one of the {guild}";
        }
        return OfLeader(feasibility, Outcome, null)
            .Assuming("Any smaller community is more feasible, so only a comparison within the guild tells")
            .Assuming(StrengthsAssumed);
    }

    // Any loss of a species raises feasibility itself.
    private string Deed(EffectRankings effect)
    {
        if (ranked.Kind == SingleChange.Species && effect == ranked.Feasibility)
            return "harms feasibility, for one of its guild,";
        return $"{(ranked.AreGains ? "raises" : "lowers")} {effect.Name}";
    }

    // A change is named as first only if it stays near the top under the other assumptions.
    private Finding OfLeader(EffectRankings effect, Func<int, double, string> outcome, Func<double, string>? amount)
    {
        string topic = $"rank_{effect.Name}";
        Ranking ranking = effect.Main;
        if (ranking.Leaders is not [var first, ..] leaders)
            return new(topic, $"The {Changes} cannot be ranked by {effect.Name}, which has no value here");
        int leader = leaders.FirstOrDefault(effect.IsAlwaysTop, first);
        double value = ranking.EffectOf(leader)?.Value ?? 0;
        string action = $"{Doing} {ranked.Named(leader)}";
        if (ranked.Changes.Length == 1)
            return new(topic, $"After {action}, {outcome(leader, value)}");
        if (!ranking.IsTelling)
        {
            return new(topic, $"These {Changes} cannot be told apart by {effect.Name}")
            {
                Evidence = $"their effects differ no more than their errors; after {action}, {outcome(leader, value)}",
            };
        }
        if (ranked.AreGains ? value <= 0 : value >= 0)
        {
            return new(
                topic,
                ranked.AreGains
                    ? $"None of these links raises {effect.Name}"
                    : $"None of these losses {Deed(effect).TrimEnd(',')}"
            );
        }

        string? baseline = amount is null ? null : $"{amount(MeanEffect(ranking))} for the average {Change}";
        if (ranking.Top.Contains(leader) && !effect.IsAlwaysTop(leader))
        {
            string assumed = effect == ranked.Robustness ? "the rule" : "the strengths";
            return new(topic, $"No {Change} stands out in {effect.Name}, since the order depends on {assumed}")
            {
                Evidence = $"under {assumed} assumed, {action} comes first, and {outcome(leader, value)}",
                Baseline = baseline,
            };
        }
        int rivals = leaders.Length - 1;
        string lead = rivals switch
        {
            0 => "most",
            1 => "as much as any (within error, so does one other)",
            _ => $"as much as any (within error, so do {rivals} others)",
        };
        return new(topic, $"{Wording.Capitalised(action)} {Deed(effect)} {lead}")
        {
            Evidence = outcome(leader, value),
            Baseline = baseline,
        };
    }

    private Finding OfAgreement(EffectRankings effect)
    {
        bool isOfRules = effect == ranked.Robustness;
        string topic = isOfRules ? "rank_rules" : "rank_strengths";
        string things = isOfRules ? "rules" : "sets of strengths";
        string[] mute = [.. effect.Assumptions.Where((_, k) => !effect.Rankings[k].IsTelling)];
        string? leftOut =
            mute.Length == 0
                ? null
                : $"Left out, since error outweighs the differences among the {Changes}: {string.Join("; ", mute)}";
        if (effect.Telling.Length < 2)
        {
            return new Finding(topic, $"The order by {effect.Name} could not be checked under other {things}").Assuming(
                leftOut
            );
        }

        double?[] correlations = [.. effect.Telling.Skip(1).Select(other => other.CorrelationWith(effect.Main))];
        string range = string.Join(
            " to ",
            new[] { Prose.Number(correlations.Min()), Prose.Number(correlations.Max()) }.Distinct()
        );
        int[] always = [.. ranked.InOrder.Where(effect.IsAlwaysTop).OrderBy(change => effect.Main.Ranks[change])];
        string all = effect.Telling.Length == 2 ? "both" : $"all {effect.Telling.Length}";
        return new Finding(topic, $"{AreTop(always)} by {effect.Name} under {all} {things}")
        {
            Evidence = Named(always),
            Assumptions =
                "The rank correlation of the order assumed with "
                + $"{(correlations.Length == 1 ? "the other" : "the others")} is {range}",
        }.Assuming(leftOut);
    }

    private Finding OfBothEffects(EffectRankings feasibility)
    {
        int[] always =
        [
            .. ranked.InOrder.Where(change => ranked.Robustness.IsAlwaysTop(change) && feasibility.IsAlwaysTop(change)),
        ];
        double? correlation = ranked.Robustness.Main.CorrelationWith(feasibility.Main);
        return new("rank_effects", $"{AreTop(always)} by both effects, under every assumption that tells them apart")
        {
            Evidence = Named(always),
            Assumptions = $"The two effects have a rank correlation of {Prose.Number(correlation)}",
        };
    }

    private string AreTop(int[] changes)
    {
        string count = changes.Length switch
        {
            0 => "None",
            1 => "One",
            _ => $"{changes.Length}",
        };
        string verb = changes.Length > 1 ? "are" : "is";
        string ties = changes.Length > Math.Ceiling(Ranking.TopShare * ranked.Changes.Length) ? " or tied with it" : "";
        return $"{count} of the {Wording.Grouped(ranked.Changes.Length)} {Changes} {verb} in the first tenth{ties}";
    }

    private string? Named(int[] changes) =>
        changes.Length == 0
            ? null
            : Wording.List(changes, ranked.Named, ranked.Kind == SingleChange.Species ? MostNamed : 1);
}
