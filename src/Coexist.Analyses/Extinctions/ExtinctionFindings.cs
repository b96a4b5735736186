using Coexist.Analyses.Requests;
using Coexist.Analyses.Species;
using Coexist.Extinctions;
using Coexist.Results.Model;
using Coexist.Results.Views;
using Coexist.Sampling;

namespace Coexist.Analyses.Extinctions;

/// <summary>The findings of `extinctions`.</summary>
internal static class ExtinctionFindings
{
    public const int RunsForTwoDigits = 2000;

    private const string RobustnessTopic = "robustness";
    private const string ImportanceTopic = "importance";

    /// <param name="network">The web.</param>
    /// <param name="found">How it came apart.</param>
    /// <param name="withBasal">The same with basal species independent, where that is the likelier rule.</param>
    /// <param name="options">The removals.</param>
    /// <returns>Null if the removals end before the threshold.</returns>
    public static Finding? OfRobustness(
        Network network,
        Decomposition found,
        Decomposition? withBasal,
        ExtinctionOptions options
    )
    {
        if (found.Robustness is not { } robustness)
            return null;
        double removals = robustness.Mean * network.Species.Count;
        double losses = found.ThresholdShare * network.Species.Count;
        string removed = Removed(network, robustness.Mean, options);
        string average = options.Sequence is null || options.IsRandom ? ", on average" : "";
        string gone = $"At least {Readable.Percent(found.ThresholdShare)} of all species are gone";
        string removalCount = Prose.Number(removals, Prose.DigitsToTell(removals, losses));
        var finding = new Finding(RobustnessTopic, $"{gone} once {removed} are removed {Order(options)}{average}")
        {
            Evidence = $"{Prose.Number(losses)} or more lost for {removalCount} removed",
            Baseline = "one for one without cascades",
            Assumptions = RuleWords.Assumed(network, options),
        };
        if (withBasal is not null)
            finding = finding.Assuming(IfBasalAreIndependent(network, withBasal, options, removed));
        return finding.Assuming(SpeciesWords.DeadMatterCounts(network));
    }

    public static Finding OfImportance(Network network, Importance found, ExtinctionOptions options)
    {
        double largest = found.Dependants.Max();
        string average = options.IsRandom ? " on average" : "";
        string rule = RuleWords.Assumed(network, options with { BasalAreIndependent = !options.AreMutualIn(network) });
        if (largest == 0)
            return new(ImportanceTopic, "No single loss takes another species with it") { Assumptions = rule };
        if (found.Leaders.Length == 0)
        {
            return new(ImportanceTopic, "No species stands out for how much depends on it")
            {
                Evidence =
                    $"the worst single loss takes {Prose.Number(largest)} other species with it{average}, but none "
                    + $"is clearly ahead of the rest {Ways(found)}",
                Assumptions = rule,
            };
        }

        bool isOne = found.Leaders.Length == 1;
        double next = found.Dependants.Where((_, i) => !found.Leaders.Contains(i)).Max();
        string counts = Prose.And(found.Leaders.Select(i => Prose.Number(found.Dependants[i])));
        string claim =
            $"{SpeciesWords.StandOut(network, found.Leaders)} for how much depends on {(isOne ? "it" : "them")}";
        var finding = new Finding(ImportanceTopic, claim)
        {
            Evidence = $"{(isOne ? "its loss" : "their losses")} would take {counts} other species{average}",
            Baseline = next == 0 ? "none for the rest" : $"at most {Prose.Number(next)} for the rest",
            Assumptions = $"{rule}. {(isOne ? "It" : "Each")} leads {Ways(found)}",
        };
        if (network is BipartiteNetwork && !found.HasSingletons)
            return finding.Assuming("A species seen with one partner may have others that were missed");
        return finding;
    }

    /// <summary>
    /// What the two findings claim. Lists of species hold for the whole web only, and leave none to try.
    /// </summary>
    public static IEnumerable<Recheck> Rechecks(
        Network network,
        Decomposition found,
        Importance importance,
        ExtinctionOptions options
    )
    {
        if (options.ListsSpecies)
            yield break;
        ExtinctionOptions brief = options with { Runs = Math.Min(options.Runs, RunsForTwoDigits) };
        if (found.Robustness?.Mean is { } whole)
        {
            bool IsNear(Network part, Execution run) =>
                Decomposition.Of(part, brief, run).Robustness is { } there
                && Math.Abs(there.Mean - whole) <= EffortCurve.Tolerance * whole;
            yield return new(
                RobustnessTopic,
                $"its robustness is within {Readable.Percent(EffortCurve.Tolerance)} of that found",
                IsNear
            );
        }
        if (importance.Leaders.Length > 0)
        {
            string claim = $"{SpeciesWords.StandOut(network, importance.Leaders)} in importance";
            yield return Recheck.OfLeaders(ImportanceTopic, claim, network, importance.Leaders, (part, run) =>
                Importance.Of(part, brief, run).Leaders
            );
        }
    }

    private static string IfBasalAreIndependent(
        Network network,
        Decomposition found,
        ExtinctionOptions options,
        string usual
    )
    {
        const string Condition = "If the latter need no consumers";
        if (found.Robustness is not { } robustness)
            return $"{Condition}, these removals do not lose so many";
        string removed = Removed(network, robustness.Mean, options);
        return removed == usual
            ? $"{Condition}, the result is about the same"
            : $"{Condition}, {removed} must be removed";
    }

    private static string Ways(Importance found)
    {
        string singletons = found.HasSingletons ? ", with and without the species recorded once" : "";
        return $"both in species lost and in how far others rely on it{singletons}";
    }

    // Robustness is a share of all species, which is not the share of the one guild that they are removed from.
    public static string Removed(Network network, double robustness, ExtinctionOptions options)
    {
        double removals = robustness * network.Species.Count;
        return (network, options) switch
        {
            (_, { Sequence: not null }) => $"{Prose.Number(removals)} species",
            (BipartiteNetwork web, { From: RemovalPool.Rows }) =>
                $"{Readable.Percent(removals / web.RowCount)} of the {SpeciesWords.Rows(web)}",
            (BipartiteNetwork web, { From: RemovalPool.Columns }) =>
                $"{Readable.Percent(removals / web.ColumnCount)} of the {SpeciesWords.Columns(web)}",
            _ => $"{Readable.Percent(robustness)} of the species",
        };
    }

    public static string Order(ExtinctionOptions options) =>
        options switch
        {
            { Sequence: not null } => "in the order listed",
            { Priorities: not null } => options.PrioritiesInWords,
            { Order: RemovalOrder.MostConnected } => "from the best connected down",
            { Order: RemovalOrder.LeastConnected } => "from the least connected up",
            { Order: RemovalOrder.Rarest } => "from the rarest up",
            _ => "at random",
        };
}
