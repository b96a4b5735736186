using Coexist.Analyses.Species;
using Coexist.Results.Model;
using Coexist.Results.Views;
using Coexist.Sampling;

namespace Coexist.Analyses.Sampling;

/// <summary>How much of a web was seen, in words.</summary>
internal sealed class CompletenessFindings(Result result, SampledWeb sampled)
{
    private const double PoorCoverage = 0.8;
    private const int MostNamed = 3;

    private readonly Network network = sampled.Network;

    public static Finding OfLinks(Network network, SampleCompleteness links)
    {
        string visits = VisitWords.Count(links.Visits, network);
        if (links.Visits < EffortCurve.FewestVisits)
        {
            return new("coverage", $"With only {visits}, the web's sampling cannot be judged")
            {
                Evidence =
                    $"the estimates of coverage and of unseen links are unreliable below {EffortCurve.FewestVisits}",
            };
        }
        if (LacksRareLinks(network, links))
        {
            return new("coverage", "The web's sampling cannot be judged from these weights")
            {
                Evidence = Counting.Doubt(network),
            };
        }
        if (links.Chao1Interval is not var (lower, upper))
        {
            return new("coverage", $"The {visits} show no sign of unseen links")
            {
                Evidence = links.Singletons == 0 ? "no link was seen just once" : "only one link was seen just once",
                Assumptions = VisitWords.Independent(network),
            };
        }
        string claim =
            $"The links seen in {visits} account for about {Readable.Percent(links.Coverage)} of all "
            + $"{VisitWords.Many(network)}, but for {Readable.Percent(links.Completeness)} of all links at best";
        return new("coverage", claim)
        {
            Evidence = $"{links.Observed} links were seen",
            Baseline = $"an estimated {Whole(links.Chao1)} or more (95% interval {Whole(lower)} to {Whole(upper)})",
            Assumptions = VisitWords.Independent(network),
        };
    }

    public void Add(double target)
    {
        result.Add(OfLinks(network, sampled.Links));
        if (sampled.Links.Visits < EffortCurve.FewestVisits || LacksRareLinks(network, sampled.Links))
            return;
        result.Add(OfTarget(target));
        result.Add(OfGuilds());
        result.Add(OfSpecies());
    }

    // Every estimate rests on the links seen once, so weights that were scaled or trimmed would look complete.
    private static bool LacksRareLinks(Network network, SampleCompleteness links) =>
        links.Singletons == 0 && Counting.Doubt(network) is not null;

    private static string Whole(double number) => Wording.Grouped((long)Math.Round(number));

    private Finding OfTarget(double target)
    {
        const string Topic = "effort-needed";
        SampleCompleteness links = sampled.Links;
        double needed = links.SizeAtCoverage(target);
        string coverage = $"A coverage of {Prose.Number(100 * target, digits: 6)}%";
        string visits = VisitWords.Count(needed, network);
        if (needed <= links.Visits)
            return new(Topic, $"{coverage} has been reached") { Evidence = $"about {visits} would have sufficed" };
        return new(Topic, $"{coverage} would take about {visits} in all")
        {
            Baseline = $"the {Whole(links.Visits)} made",
            Assumptions =
                needed > 2 * links.Visits ? "That is more than twice as many, and so only a rough guide" : null,
        };
    }

    private Finding OfGuilds()
    {
        var (rows, columns) = network is BipartiteNetwork web
            ? (SpeciesWords.Rows(web), SpeciesWords.Columns(web))
            : ("resources", "consumers");
        static string Seen(SampleCompleteness guild, string name) =>
            Whole(guild.Chao1) == Whole(guild.Observed)
                ? $"the {name} seen ({guild.Observed}) show no sign of unseen ones"
                : $"the {name} seen ({guild.Observed}) are at best {Readable.Percent(guild.Completeness)} of an "
                    + $"estimated {Whole(guild.Chao1)} or more";
        return new(
            "guild-completeness",
            $"{Wording.Capitalised(Seen(sampled.Rows, rows))}, and {Seen(sampled.Columns, columns)}"
        )
        {
            Assumptions = "Only species that interact are counted",
        };
    }

    private Finding OfSpecies()
    {
        const int Fewest = CompletenessFields.FewestVisitsOfSpecies;
        SampleCompleteness?[] of = sampled.Partners;
        int[] judged = [.. network.Order.Where(i => of[i]?.Visits >= Fewest).OrderBy(i => of[i]?.Coverage)];
        int[] poor = Array.FindAll(judged, i => of[i]?.Coverage < PoorCoverage);
        int all = of.Count(partners => partners is not null);
        string kind = network is FoodWeb ? "consumers" : "species";
        string claim =
            $"{judged.Length} of the {all} {kind} have the {Fewest} {VisitWords.Many(network)} that it takes to "
            + "judge their lists of partners";
        string below = $"a coverage below {Readable.Percent(PoorCoverage)}";
        string named = Wording.List(poor.Select(i => network.Species[i]), MostNamed);
        return new("species-coverage", claim)
        {
            Evidence = (judged.Length, poor.Length) switch
            {
                (0, _) => null,
                (_, 0) => $"none of those has {below}",
                _ => $"of those, {named} {(poor.Length == 1 ? "has" : "have")} {below}",
            },
        };
    }
}
