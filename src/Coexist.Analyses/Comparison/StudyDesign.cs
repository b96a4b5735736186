using Coexist.Analyses.Options;
using Coexist.Statistics;

namespace Coexist.Analyses.Comparison;

/// <summary>The webs of a comparison, in their groups and blocks.</summary>
internal sealed class StudyDesign
{
    public const int FewestValuesOfTrend = 3;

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
        IsTrend = areNumbers && values.Length >= FewestValuesOfTrend && MayBeTrend;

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

    /// <summary>Whether numbers would be amounts. Those of sites are only names.</summary>
    public bool MayBeTrend =>
        !settings.Get(ComparisonSettings.Categorical)
        && !string.Equals(By, SiteColumn, StringComparison.OrdinalIgnoreCase);

    /// <summary>The column that names the sites in the webs' table, if it has one.</summary>
    public string? SiteColumn => Sites[0].Network.Origin.SiteColumn;

    /// <summary>What a sentence adds where there are blocks.</summary>
    public string ForBlocks => Block is null ? "" : $", allowing for {Block}";

    /// <summary>
    /// Whether every block has the same groups, so that plain means show what is found within blocks.
    /// </summary>
    public bool IsBalanced
    {
        get
        {
            IEnumerable<string> makeUps = ByGroup.GroupBy(BlockOf, (_, members) =>
                string.Join(' ', members.Select(GroupOf))
            );
            return makeUps.Distinct().Count() == 1;
        }
    }

    /// <summary>Whether there are only two webs, which cannot be replicates.</summary>
    public bool IsPair => Sites.Length == 2;

    /// <summary>The webs' places, by group.</summary>
    public int[] ByGroup => [.. Enumerable.Range(0, Sites.Length).OrderBy(site => groupOf[site])];

    /// <summary>The number of a web's group; −1 if it has none.</summary>
    public int GroupOf(int site) => groupOf[site];

    public int BlockOf(int site) => blockOf[site];

    /// <summary>Whether a web has a group, and a block if there are any.</summary>
    public bool IsPlaced(int site) => groupOf[site] >= 0 && blockOf[site] >= 0;

    public int[] Members(int group) => [.. Enumerable.Range(0, Sites.Length).Where(site => groupOf[site] == group)];

    /// <summary>
    /// The webs that have a value, a group and a block, labelled by their group's number or by their number of --by.
    /// </summary>
    public IEnumerable<(int Site, Replicate Replicate)> Replicates(IReadOnlyList<double?> values)
    {
        for (int site = 0; site < Sites.Length; site++)
        {
            double label = IsTrend && Sites[site].Group is double place ? place : groupOf[site];
            if (IsPlaced(site) && values[site] is { } value)
                yield return (site, new(blockOf[site], label, value));
        }
    }

    private static string? TextOf(object? value) => value is null ? null : Setting.AsText(value);
}
