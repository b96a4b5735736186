using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Comparing;
using Coexist.Results.Model;

namespace Coexist.Analyses.Comparison;

/// <summary>
/// `compare`: several webs at equal effort, the differences between their groups, and their turnover.
/// </summary>
internal static class ComparisonAnalysis
{
    public const string Command = "compare";

    // The pairs of more webs than this would fill several gigabytes.
    private const int MostWebsForTurnover = 1500;

    public static string[] Tables =>
        [
            "differences",
            "link_changes",
            "metaweb",
            "networks",
            "overall_differences",
            "similar_names",
            "species_changes",
            "turnover",
            Result.FindingTableName,
        ];

    public static Result Answer(IReadOnlyList<Network> networks, Settings settings, Execution run)
    {
        Site[] sites = Site.Of(networks);
        CheckKinds(sites);
        var result = new Result(NameOf(networks)) { Cast = new(networks) };
        sites = SiteColumns.Assign(sites, settings, result);
        var design = new StudyDesign(EffortChoice.WithoutTiny(sites, settings, result), settings);
        if (design.By is { } by)
            new DesignChecks(design, by, result).Run();
        var effort = EffortChoice.For(design.Sites, settings, result);
        effort.WarnOfBouts(design, settings, result);
        NetworkFields.AddDesign(result, design, effort);

        var request = new Request(design.Sites[0].Network, settings, Effort.Full, run);
        var webs = ComparedWebs.Of(design, effort, request, result);
        new NetworkFields(webs, result).Add();
        new DifferenceFields(webs, request, result).Add();
        result.Add(new GroupFigure(webs).Figure);
        if (effort.Counts is { } counts)
            result.Add(new AccumulationFigure(webs, counts).Figure);
        AddTurnover(webs, request, result);

        result.Reading.AddRange(ReadingRemarks.Notes(sites));
        result.Warnings.AddRange(ReadingRemarks.Warnings(sites));
        result.Setting(Result.StudySetting, "What the record is, in place of one network's.", Command);
        Signature.Add(result, run.Seed);
        return result;
    }

    private static void AddTurnover(ComparedWebs webs, Request request, Result result)
    {
        var all = new Metaweb([.. webs.Sites.Select(site => site.Network)]);
        if (all.Webs.Length <= MostWebsForTurnover)
        {
            TurnoverOptions options = TurnoverFields.ReadOptions(request.Settings, result);
            var dissimilarity = new Dissimilarity(all, options);
            var pairs = dissimilarity.OfAllPairs(request.Run);
            ChanceTurnover? byChance = webs.Effort.Counts is null ? null : dissimilarity.ByChance(request.Run);
            new TurnoverFields(webs, options, pairs, byChance).AddTo(result);
            result.Add(new TurnoverFigure(webs.Design, pairs).Figure);
        }
        else
        {
            result.Note(
                $"Turnover is left out above {Wording.Grouped(MostWebsForTurnover)} webs. "
                    + "Pool some with --group, or choose some with --where."
            );
        }
        new ChangeTables(webs, all, result).Add();

        var metaweb = new MetawebFields(webs, all, result);
        metaweb.Add();
        metaweb.CheckNames(ReadSettings.From(request.Settings).Names);
        result.Add(new SharedOrderFigure(webs, all).Figure);
    }

    private static void CheckKinds(Site[] sites)
    {
        if (sites.Length < 2)
        {
            throw new CoexistException(
                $"{Command} needs two webs or more, and got {sites.Length}. "
                    + "Give more files or a folder, or name the column that parts a table with --group or --by."
            );
        }
        if (Array.Find(sites, site => site.Network is Community || site.Network.Links.Count == 0) is { } unfit)
        {
            throw new CoexistException(
                $"{Command} needs webs of links, and {Wording.Quote(unfit.Name)} is none. Leave it out, or give --kind."
            );
        }
        Site? foodWeb = Array.Find(sites, site => site.Network is FoodWeb);
        Site? twoGuilds = Array.Find(sites, site => site.Network is BipartiteNetwork);
        if (foodWeb is not null && twoGuilds is not null)
        {
            static string Kind(Site site) => $"{Wording.Quote(site.Name)} as {Wording.Hyphenated(site.Network.Kind)}";
            throw new CoexistException(
                $"A food web cannot be compared with two guilds, and this read {Kind(foodWeb)} and {Kind(twoGuilds)}. "
                    + "Give --kind, or leave some out."
            );
        }
    }

    // A single file gives the comparison its name.
    private static string NameOf(IReadOnlyList<Network> networks) =>
        networks.Select(network => network.Origin.File).Distinct().ToArray() is [{ } only]
            ? Path.GetFileNameWithoutExtension(only)
            : "comparison";
}
