using Coexist.Analyses.Extinctions;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Analyses.Strengths;
using Coexist.Analyses.Verdicts;
using Coexist.Results.Model;
using Coexist.Results.Views;
using Coexist.Scenarios;

namespace Coexist.Analyses.Scenarios;

/// <summary>`what-if --rank`: every single change, by its effects on robustness and on feasibility.</summary>
internal static class RankingAnalysis
{
    // By default the runs of all changes together pass about this many species and links, within their limits.
    private const double WorkToSpend = 2.5e9;

    // Losses have larger effects than gains, and need less of that.
    private const double ShareForSpecies = 0.1;
    private const double ShareForLinks = 0.25;

    private const int FewestRuns = 500;
    private const int MostRuns = 10_000;

    public static readonly Setting<SingleChange> Kind = Setting.Choice<SingleChange>(
        "rank",
        "Order every single loss of a species or link, or gain of a link, by its effect on robustness and feasibility.",
        null
    );

    // One run would give no error.
    public static readonly Setting<int> Runs = Setting.Count(
        RemovalSettings.Runs.Name,
        "The runs of a random rule and of robustness; by default 10000, and under --rank down to 500 "
            + "for many changes.",
        null,
        least: 2,
        most: 1_000_000_000
    );
    private static readonly Setting<string> Among = Setting.Text(
        "among",
        "NAME|FILE",
        "Rank only the changes that involve this species. Give it again for more, or give a file."
    ) with
    {
        Holds = FileHolds.Names,
        Repeats = true,
        TakesNames = true,
    };

    public static Setting[] Options => [Kind, Among];

    public static void Add(Request request, Result result)
    {
        Network network = request.Network;
        SingleChange kind = request.Settings.Use(Kind, result);
        if (request.Settings.Get(RuleSettings.Rule) == CascadeRule.Dynamic)
            throw new UsageException("--rank needs robustness, which the dynamic rule has not. Choose another --rule.");
        var changes = new SingleChanges(network, kind, ScenarioReading.Species(request, result, Among));
        if (changes.Count == 0)
        {
            throw new CoexistException(
                "There is no such change to rank: every link that could be added is there already."
            );
        }

        int runs = request.Settings.Optional(Runs) ?? AffordableRuns(network, kind, changes.Count);
        ExtinctionOptions[] rules = ReadRules(request, result, runs);
        MutualismOptions[] strengths = ReadStrengths(request, result);
        if (kind == SingleChange.MissingLinks && network.IsWeighted)
            result.Note($"Each missing link was given the median weight, {Readable.Number(network.MedianWeight)}.");

        var ranked = new RankedChanges(network, kind, changes.Effects(rules, strengths, request.Run), rules, strengths);
        new RankingFields(result, ranked).Add();
        new RankingFindings(result, ranked).Add();
        if (RankingFigure.Of(ranked) is { } figure)
            result.Add(figure);
    }

    private static int AffordableRuns(Network network, SingleChange kind, int changes)
    {
        const int Step = 100;
        double share = kind switch
        {
            SingleChange.Species => ShareForSpecies,
            SingleChange.Links => ShareForLinks,
            _ => 1,
        };
        double runs = share * WorkToSpend / changes / (network.Species.Count + network.Links.Count);
        return (int)Math.Clamp(Math.Round(runs / Step) * Step, FewestRuns, MostRuns);
    }

    // The rule that was chosen comes first.
    private static ExtinctionOptions[] ReadRules(Request request, Result result, int runs)
    {
        Settings settings = request.Settings.With(Runs.Name, Setting.AsText(runs));
        ExtinctionOptions chosen = RemovalSettings.Read(request with { Settings = settings }, result);

        CascadeRule[] others = VerdictTests.OfOtherRules(request) ? RuleSettings.OfRemovals : [];
        ExtinctionOptions[] rules =
        [
            .. others.Prepend(chosen.Rule).Distinct().Select(rule => chosen with { Rule = rule }),
        ];
        foreach (ExtinctionOptions rule in rules)
        {
            RuleSettings.Record(settings, result, rule);
            RuleWords.Describe(result, request.Network, rule);
        }
        return rules;
    }

    private static MutualismOptions[] ReadStrengths(Request request, Result result)
    {
        if (request.Network.Kind != NetworkKind.Mutualistic)
        {
            result.Note("Feasibility is left out: it needs a mutualistic web.");
            return [];
        }
        AssumedCommunity community = StrengthFields.Add(request, result);
        StrengthFields.DescribeOthers(result, community);
        return [.. community.Tried];
    }
}
