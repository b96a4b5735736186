using Coexist.Analyses.Extinctions;
using Coexist.Analyses.Species;
using Coexist.Results.Model;
using Coexist.Scenarios;
using Coexist.Statistics;

namespace Coexist.Analyses.Scenarios;

/// <summary>The fields and tables of what a scenario loses.</summary>
internal sealed class ScenarioFields(Result result, Scenario scenario)
{
    private const string Question = "What does the change take with it?";
    private const string Undecided = "none of the random changes reached a stable equilibrium";

    private static readonly Field SpeciesRemoved = new("species_removed")
    {
        Label = "Species removed",
        Meaning = "by the scenario",
    };
    private static readonly Field LinksRemoved = new("links_removed")
    {
        Label = "Links removed",
        Meaning = "besides those of removed species",
    };
    private static readonly Field LinksAdded = new("links_added")
    {
        Label = "Links added",
        Meaning = "new, or given more weight",
    };
    private static readonly Detail SpeciesAdded = new("species_added", "new species")
    {
        Meaning = "that the added links bring",
    };
    private static readonly Field SpeciesLost = ExtinctionFields.SpeciesLost with
    {
        Meaning = "the removed species and all that follow",
    };
    private static readonly Field RandomLost = new("random_species_lost")
    {
        Label = "Lost by chance",
        Meaning = "the same, on average, after as large a change at random",
        WhyNull = Undecided,
    };
    private static readonly Detail RandomSpread = new("random_species_lost_sd", "sd")
    {
        Meaning = "its standard deviation among those changes",
        WhyNull = "there was one such change",
    };
    private static readonly Detail RandomCount = new("random_changes", "changes") { Meaning = "their number" };
    private static readonly Field Weakened = new("species_weakened")
    {
        Label = "Species weakened",
        Meaning = "those that can survive, with less weight than they had",
    };

    private Network Web => scenario.Web;

    /// <summary>The survivors that lack some of their weight, the worst off first.</summary>
    public static int[] WeakenedIn(Network web, ScenarioOutcome outcome) =>
        [.. web.Order.Where(i => outcome.SharesLost[i] > 0).OrderByDescending(i => (float?)outcome.SharesLost[i])];

    /// <summary>The species that can be lost: the removed ones, and then by chance and wave.</summary>
    public static int[] LostIn(Network web, ScenarioOutcome outcome) =>
        [
            .. web
                .Order.Where(i => outcome.Chances[i] > 0)
                .OrderByDescending(i => outcome.Chances[i])
                .ThenBy(i => outcome.Waves[i]),
        ];

    public void AddChange()
    {
        Section section = result.Section(Question).Add(SpeciesRemoved, scenario.RemovedSpecies.Length);
        if (scenario.RemovedLinks.Length > 0)
            section.Add(LinksRemoved, scenario.RemovedLinks.Length);
        if (scenario.AddedLinks.Length == 0)
            return;
        section.Add(LinksAdded, scenario.AddedLinks.Length).Add(SpeciesAdded, scenario.NewSpecies.Length);
        result.Add(
            Table
                .Of("added", "The links added, as they were read", scenario.AddedLinks)
                .WithEnds(Web.Species, link => (link.From, link.To))
                .With("weight", "the weight added", link => link.Weight)
                .Previewing("row_species", "column_species", "weight")
        );
    }

    public void AddOutcome(ScenarioOutcome outcome, ScenarioComparison comparison, ExtinctionOptions rule)
    {
        Section section = result.Section(Question).Add(SpeciesLost, outcome.SpeciesLost.Mean);
        if (rule.IsRandom)
        {
            section
                .Add(ExtinctionFields.LostSpread, outcome.SpeciesLost.StandardDeviation)
                .Add(ExtinctionFields.LostError, outcome.SpeciesLost.StandardError);
        }
        Summary? byChance = comparison.Lost.Length > 0 ? Moments.Of(comparison.Lost).Summary : null;
        section
            .Add(RandomLost, byChance?.Mean)
            .Add(RandomSpread, byChance?.StandardDeviation)
            .Add(RandomCount, comparison.Lost.Length)
            .Add(Weakened, WeakenedIn(Web, outcome).Length);
        if (comparison.Lost.Length < comparison.Changes)
        {
            result.Note(
                $"Left out {comparison.Changes - comparison.Lost.Length} random changes that reached no "
                    + "stable equilibrium."
            );
        }

        AddLost(outcome, rule);
        result.Add(
            Named("weakened", "The survivors that lose weight", WeakenedIn(Web, outcome))
                .With("share_lost", "of its original weight; under a random rule, the mean where it survives", i =>
                    outcome.SharesLost[i]
                )
                .Previewing(SpeciesTable.NameColumn, SpeciesTable.GuildColumn, "share_lost")
        );
        if (outcome.AbundanceRatios is { } ratios)
            AddAbundances(ratios, outcome.Invaders);
    }

    public void AddRules((ExtinctionOptions Rule, ScenarioOutcome Outcome)[] tried)
    {
        result.Add(
            Table
                .Of("rules", "The species lost under each rule", tried)
                .With("rule", "the rule", one => one.Rule.Rule)
                .With("species_lost", "the removed species and all that follow, on average", one =>
                    one.Outcome.SpeciesLost.Mean
                )
                .With("species_lost_sd", "its standard deviation over the runs", one =>
                    one.Outcome.SpeciesLost.StandardDeviation ?? 0
                )
                .With("species_lost_se", "the standard error of the mean", one =>
                    one.Outcome.SpeciesLost.StandardError ?? 0
                )
        );
        foreach (var (rule, _) in tried)
            RuleWords.Describe(result, Web, rule);
    }

    private void AddLost(ScenarioOutcome outcome, ExtinctionOptions rule)
    {
        double Error(int i) => Math.Sqrt(outcome.Chances[i] * (1 - outcome.Chances[i]) / outcome.SpeciesLost.Count);
        string[] shown = [SpeciesTable.NameColumn, SpeciesTable.GuildColumn, "wave"];
        result.Add(
            Named("lost", "The species lost", LostIn(Web, outcome))
                .With("wave", "0 if removed, 1 if it follows those, and so on; under a random rule, the mean", i =>
                    outcome.Waves[i]
                )
                .With("chance", "of being lost; 1 unless the rule is random", i => outcome.Chances[i])
                .With("chance_se", "its standard error", i => Error(i))
                .Previewing(rule.IsRandom ? [.. shown, "chance"] : shown)
        );
    }

    private void AddAbundances(IReadOnlyList<double> ratios, int[] invaders)
    {
        result.Add(
            SpeciesTable
                .Of("abundances", "Abundances after the change", Web)
                .With("abundance_ratio", "its new equilibrium over its abundance before", i => ratios[i])
        );
        if (invaders.Length > 0)
        {
            result.Warnings.Add(
                $"{Wording.List(invaders.Select(i => Web.Species[i]))} died out on the way, but would grow again at "
                    + "the end, so the losses depend on that dip. Compare another --gamma0 or --rule."
            );
        }
    }

    private TableBuilder<int> Named(string name, string title, int[] species) =>
        Table.Of(name, title, species).WithSpecies(Web, i => i);
}
