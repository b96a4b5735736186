using Coexist.Analyses.Extinctions;
using Coexist.Analyses.Species;
using Coexist.Results.Model;
using Coexist.Scenarios;

namespace Coexist.Analyses.Scenarios;

/// <summary>The fields and tables of `what-if --rank`.</summary>
internal sealed class RankingFields(Result result, RankedChanges ranked)
{
    private const string NotReached = "the removals end before the threshold share is gone";
    private const string NoDomain = "the interaction matrix is singular, or propagation does not settle on it";
    private const string NoOrder = "the changes have no effects that differ by more than their errors";
    private const string NoSpread = "the effects do not differ, or there are too few";

    private static readonly Field Count = new("changes_ranked")
    {
        Label = "Changes ranked",
        Meaning = "each on its own",
    };
    private static readonly Field Correlation = new("effect_correlation")
    {
        Label = "Rank correlation",
        Scale = "−1 to 1",
        Meaning = "of the effects on robustness and on feasibility",
        WhyNull = NoSpread,
    };

    private Network Network => ranked.Network;

    public void Add()
    {
        Section section = result.Section("Which single change matters most?").Add(Count, ranked.Changes.Length);
        if (ranked.Feasibility is { } feasibility)
            section.Add(Correlation, ranked.Robustness.Main.CorrelationWith(feasibility.Main));
        AddRanking();
        AddAgreement();
        Describe();
    }

    private void AddRanking()
    {
        string first = ranked.AreGains ? "the best gain" : "the worst loss";
        TableBuilder<int> table = Named(
            Table.Of("ranking", $"Each change, {first} for robustness first", ranked.InOrder)
        );
        EffectRankings robustness = ranked.Robustness;
        table
            .With("robustness_effect", "the change in robustness, as a share of the original species", i =>
                robustness.Main.EffectOf(i)?.Value
            )
            .With("robustness_effect_se", "its standard error", i => robustness.Main.EffectOf(i)?.StandardError)
            .With("robustness_rank", "1 for the worst loss or the best gain; ties share a rank", i =>
                robustness.Main.Ranks[i]
            )
            .With("robustness_worst_rank", "its last rank under any rule that tells changes apart", i =>
                robustness.WorstRank(i)
            )
            .With("top_under_all_rules", "whether it is in the first tenth under each of those", i =>
                robustness.IsAlwaysTop(i)
            );
        if (ranked.Feasibility is { } feasibility)
        {
            table
                .With(
                    "feasibility_effect",
                    "the change in log₁₀ feasibility; for a species, less its guild's mean",
                    i => feasibility.Main.EffectOf(i)?.Value
                )
                .With("feasibility_effect_error", "a bound on its error", i =>
                    feasibility.Main.EffectOf(i)?.StandardError
                )
                .With("feasibility_rank", "1 for the worst loss or the best gain", i => feasibility.Main.Ranks[i])
                .With("feasibility_worst_rank", "its last rank at any strengths that tell changes apart", i =>
                    feasibility.WorstRank(i)
                )
                .With("top_at_all_strengths", "whether it is in the first tenth at each of those", i =>
                    feasibility.IsAlwaysTop(i)
                );
        }
        string[] byRule = Array.ConvertAll(robustness.Assumptions, rule => $"{rule}_effect");
        foreach (var (k, column) in byRule.Index())
        {
            table.With(column, "the change in robustness under that rule", i =>
                robustness.Rankings[k].EffectOf(i)?.Value
            );
        }

        string[] names =
            ranked.Kind == SingleChange.Species ? [SpeciesTable.NameColumn] : ["row_species", "column_species"];
        string[] ofRobustness = ["robustness_effect", "robustness_effect_se", "robustness_rank", .. byRule];
        string[] ofFeasibility = ["feasibility_effect", "feasibility_effect_error", "feasibility_rank"];
        result.Add(
            table.Previewing([.. names, "robustness_effect", "feasibility_effect", "feasibility_rank"]),
            [
                .. ofRobustness.Select(column => (column, NotReached)),
                .. ofFeasibility.Select(column => (column, NoDomain)),
                ("robustness_worst_rank", NoOrder),
                ("feasibility_worst_rank", NoOrder),
            ]
        );
    }

    private TableBuilder<int> Named(TableBuilder<int> table)
    {
        ChangeEffects[] changes = ranked.Changes;
        if (ranked.Kind == SingleChange.Species)
            return table.WithSpecies(Network, i => changes[i].From);
        return table.WithEnds(Network.Species, i => (changes[i].From, changes[i].To ?? 0));
    }

    private void AddAgreement()
    {
        var rows =
            from effect in ranked.Effects
            from k in Enumerable.Range(0, effect.Rankings.Length)
            select (effect.Name, Assumption: effect.Assumptions[k], Own: effect.Rankings[k], effect.Main);
        static double? Shared(Ranking own, Ranking main) =>
            main.Top.Count > 0 ? (double)main.Top.Count(own.Top.Contains) / main.Top.Count : null;
        result.Add(
            Table
                .Of(
                    "agreement",
                    "How far each assumption keeps the order; the first of each effect is that assumed",
                    rows
                )
                .With("effect", "robustness or feasibility", row => row.Name)
                .With("assumption", "the rule, or the strengths", row => row.Assumption)
                .With("rank_correlation", "with the order under what was assumed", row =>
                    row.Own.CorrelationWith(row.Main)
                )
                .With("top_shared", "the share of that order's first tenth that is in its own", row =>
                    Shared(row.Own, row.Main)
                )
                .With(
                    "reliability",
                    "the share of the effects' variance that is not error; more --runs raise it",
                    row => row.Own.Reliability
                ),
            ("rank_correlation", NoSpread),
            ("top_shared", NoSpread),
            ("reliability", NoSpread)
        );
    }

    private void Describe()
    {
        ExtinctionOptions rule = ranked.Rules[0];
        result.Methods.Add(
            $"The web with and without each change faced the same {Wording.Grouped(rule.Runs)} orders of removal "
                + $"({ExtinctionFindings.Order(rule)}), and robustness was judged by the original species and weights "
                + $"({result.Cite(Source.Carpentier)}). {RuleWords.Assumed(Network, rule)}."
        );
        if (ranked.Feasibility is not null)
        {
            string baseline =
                ranked.Kind == SingleChange.Species ? ", less the mean change over the species' guild" : "";
            result.Methods.Add(
                "The effect on feasibility was the change in log₁₀ Θ at the same γ₀, by expectation "
                    + $"propagation{baseline}."
            );
        }
    }
}
