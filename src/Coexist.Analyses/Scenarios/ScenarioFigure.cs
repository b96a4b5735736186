using Coexist.Results.Figures;

namespace Coexist.Analyses.Scenarios;

/// <summary>The web, with what a scenario takes and adds.</summary>
internal static class ScenarioFigure
{
    private const double Likely = 0.5;

    private enum Fate
    {
        Removed,
        Added,
        Lost,
        Weakened,
        Unharmed,
    }

    public static Figure Of(Scenario scenario, ScenarioOutcome outcome, ExtinctionOptions rule)
    {
        HashSet<int> removed = [.. scenario.RemovedSpecies];
        HashSet<int> arrivals = [.. scenario.NewSpecies];
        HashSet<(int, int)> cut = [.. scenario.RemovedLinks.Select(link => (link.From, link.To))];
        HashSet<(int, int)> added = [.. scenario.AddedLinks.Select(link => (link.From, link.To))];
        bool IsLost(int species) => outcome.Chances[species] >= Likely;
        Fate FateOf(int species)
        {
            if (IsLost(species))
                return removed.Contains(species) ? Fate.Removed : Fate.Lost;
            if (arrivals.Contains(species))
                return Fate.Added;
            return outcome.SharesLost[species] > 0 || outcome.Chances[species] > 0 ? Fate.Weakened : Fate.Unharmed;
        }
        (string, string)? KindOf(int from, int to)
        {
            if (IsLost(from) || IsLost(to) || cut.Contains((from, to)))
                return ("link that goes", Colours.Red);
            return added.Contains((from, to)) ? ("added link", Colours.Green) : null;
        }

        var (drawn, places) = TwoSided(scenario.Web);
        (string, string)[] kinds =
        [
            ("removed", Colours.Ink),
            ("added", Colours.Green),
            (rule.IsRandom ? "lost in most runs" : "lost", Colours.Red),
            (rule.IsRandom ? "at risk" : "weakened", Colours.Sky),
            ("no loss", Colours.Grey),
        ];
        string sides = scenario.Web is FoodWeb ? " Resources are on the left and consumers on the right." : "";
        string caption = $"The web under the {Wording.Hyphenated(rule.Rule)} rule.{sides}";
        SpeciesColours species = new SpeciesColours(kinds, place => (int)FateOf(place)).For(places);
        return WebDiagram.Of(drawn, new("scenario", caption, species, (from, to) => KindOf(places[from], places[to])));
    }

    // In a food web, a species that eats and is eaten stands on both sides.
    private static (BipartiteNetwork Drawn, int[] Places) TwoSided(Network network) =>
        network is FoodWeb web
            ? (web.ResourcesByConsumers(), web.SidePlaces)
            : ((BipartiteNetwork)network, [.. Enumerable.Range(0, network.Species.Count)]);
}
