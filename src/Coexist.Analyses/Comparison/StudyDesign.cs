using Coexist.Analyses.Options;
using Coexist.Results.Model;
using Coexist.Statistics;

namespace Coexist.Analyses.Comparison;

/// <summary>The webs of a comparison, in their groups and blocks.</summary>
internal sealed class StudyDesign
{
    private const int FewestValuesOfTrend = 3;

    private readonly Settings settings;

    // Each web's group and block by number; −1 where it has none.
    private readonly int[] groupOf;
    private readonly int[] blockOf;

    public StudyDesign(Site[] sites, Settings settings)
    {
        this.settings = settings;
        Sites = sites;
        object[] values = [.. sites.Select(site => site.Group).OfType<object>().DistinctBy(Setting.AsText)];
        bool areNumbers = Array.TrueForAll(values, value => value is double);
        IsTrend = areNumbers && values.Length >= FewestValuesOfTrend && !settings.Get(ComparisonSettings.Categorical);

        // Folders and files stay in the order given.
        if (areNumbers)
            values = [.. values.OrderBy(value => (double)value)];
        else if (!SiteColumns.IsPlace(By))
            values = [.. values.OrderBy(value => Site.SortKey(Setting.AsText(value)), StringComparer.Ordinal)];
        Groups = Array.ConvertAll(values, Setting.AsText);
        groupOf = Array.ConvertAll(sites, site => Array.IndexOf(Groups, TextOf(site.Group)));

        string[] blocks =
        [
            .. sites.Select(site => TextOf(site.Block)).OfType<string>().Distinct().Order(StringComparer.Ordinal),
        ];
        blockOf = Array.ConvertAll(sites, site => Block is null ? 0 : Array.IndexOf(blocks, TextOf(site.Block)));
    }

    public Site[] Sites { get; }

    /// <summary>What the webs are compared by; null if they have no groups.</summary>
    public string? By => settings.Text(ComparisonSettings.By);

    public string? Block => settings.Text(ComparisonSettings.Block);

    /// <summary>The values of that, in order.</summary>
    public string[] Groups { get; }

    public bool IsTrend { get; }

    /// <summary>Whether there are only two webs, which cannot be replicates.</summary>
    public bool IsPair => Sites.Length == 2;

    /// <summary>The webs' places, by group.</summary>
    public int[] ByGroup => [.. Enumerable.Range(0, Sites.Length).OrderBy(site => groupOf[site])];

    /// <summary>The number of a web's group; −1 if it has none.</summary>
    public int GroupOf(int site) => groupOf[site];

    public int[] Members(int group) => [.. Enumerable.Range(0, Sites.Length).Where(site => groupOf[site] == group)];

    /// <summary>
    /// The webs that have a value, a group and a block, labelled by their group's number or by their number of --by.
    /// </summary>
    public IEnumerable<(int Site, Replicate Replicate)> Replicates(IReadOnlyList<double?> values)
    {
        for (int site = 0; site < Sites.Length; site++)
        {
            double label = IsTrend && Sites[site].Group is double place ? place : groupOf[site];
            if (groupOf[site] >= 0 && blockOf[site] >= 0 && values[site] is { } value)
                yield return (site, new(blockOf[site], label, value));
        }
    }

    /// <summary>Refuses a design that compares nothing, and tells of what is doubtful in any other.</summary>
    public void Check(Result result)
    {
        if (By is null)
            return;
        if (Groups.Length < 2)
        {
            string found = Groups.Length == 0 ? "No web has a value" : $"{Wording.Quote(Groups[0])} is the only value";
            throw new CoexistException(
                $"{found} of {Wording.Quote(By)}. Give --by something in which the webs differ, or leave it out."
            );
        }

        Site[] unplaced = [.. Sites.Where((_, site) => groupOf[site] < 0 || blockOf[site] < 0)];
        if (unplaced.Length > 0)
        {
            string columns = Block is null ? Wording.Quote(By) : $"{Wording.Quote(By)} or {Wording.Quote(Block)}";
            result.Warnings.Add(
                $"The tests leave out {Site.List(unplaced)}, with no value of {columns}. Fill it in to use them."
            );
        }
        CheckSpellings(result);
        if (Block is not null && !IsPair)
            CheckBlocks(result, Block);
        if (!IsPair)
            CheckRepeats(result);
    }

    private static string? TextOf(object? value) => value is null ? null : Setting.AsText(value);

    private void CheckSpellings(Result result)
    {
        if (
            Groups
                .GroupBy(group => group, StringComparer.OrdinalIgnoreCase)
                .FirstOrDefault(alike => alike.Count() > 1) is
            { } found
        )
        {
            result.Warnings.Add(
                $"{Wording.List(found)} are nearly the same, and each is a group of its own. "
                    + "If they are one, spell them alike."
            );
        }

        string[] words = Array.FindAll(Groups, group => Setting.AsNumber(group) is null);
        if (
            words.Length > 0
            && Groups.Length - words.Length >= FewestValuesOfTrend
            && !settings.Get(ComparisonSettings.Categorical)
        )
        {
            result.Warnings.Add(
                $"There is no trend, because not all values are plain numbers: {Wording.List(words)}. "
                    + "Write them as numbers, or confirm "
                    + "the groups with --categorical."
            );
        }
    }

    private void CheckBlocks(Result result, string block)
    {
        int[][] blocks =
        [
            .. Enumerable
                .Range(0, Sites.Length)
                .Where(site => groupOf[site] >= 0 && blockOf[site] >= 0)
                .GroupBy(site => blockOf[site], (_, members) => members.ToArray()),
        ];
        int[][] uniform = Array.FindAll(blocks, members => members.DistinctBy(GroupOf).Count() == 1);
        if (uniform.Length == blocks.Length)
        {
            throw new CoexistException(
                $"Within each {Wording.Quote(block)}, all webs have the same {Wording.Quote(By ?? "")}, so nothing "
                    + "is paired. Leave out "
                    + $"--block; and if the webs of one are no true replicates, pool them with --group {block}."
            );
        }
        if (uniform.Length > 0)
        {
            Site[] alone = [.. uniform.SelectMany(members => members).Select(site => Sites[site])];
            result.Warnings.Add(
                $"The tests leave out {Site.List(alone)}, whose {Wording.Quote(block)} has no web of another group. "
                    + "Without --block they count."
            );
        }
    }

    // A table that is parted by site and year has several webs of each site, which are no independent replicates.
    private void CheckRepeats(Result result)
    {
        string[] ownColumns = [By ?? "", Block ?? ""];
        foreach (
            string column in Sites[0].Network.Origin.PartedBy.Where(column => Site.Heading(ownColumns, column) is null)
        )
        {
            object? ValueOf(int site) => Sites[site].Network.Attributes.GetValueOrDefault(column);
            IGrouping<object?, int>[] repeats =
            [
                .. Enumerable
                    .Range(0, Sites.Length)
                    .GroupBy(ValueOf)
                    .Where(same => same.Key is not null && same.Count() > 1),
            ];
            if (repeats.Length == 0)
                continue;
            string quoted = Wording.Quote(column);
            if (Array.TrueForAll(repeats, same => same.DistinctBy(GroupOf).Count() == 1))
            {
                result.Warnings.Add(
                    $"Several webs of one {quoted} count as independent replicates, which makes p too small. "
                        + $"Pool them with --group {column}, "
                        + "or keep one of each with --where."
                );
            }
            else if (Block is null)
            {
                result.Note(
                    $"Each {quoted} has webs in several groups. --block {column} compares them within it, which "
                        + "is usually meant."
                );
            }
        }
    }
}
