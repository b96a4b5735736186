namespace Coexist.Analyses.Comparison;

/// <summary>What was said on reading the webs of a comparison, once for all that it holds for.</summary>
internal static class ReadingRemarks
{
    private const int MostNamed = 2;

    public static IEnumerable<string> Warnings(Site[] sites) =>
        Gathered(sites, network => network.Warnings).Select(each => each.Labelled);

    /// <summary>Of notes that differ only in their numbers, the first stands for all.</summary>
    public static IEnumerable<string> Notes(Site[] sites) =>
        from each in Gathered(sites, network => network.Notes)
        group each.Labelled by string.Concat(each.Remark.Where(letter => !char.IsDigit(letter))) into alike
        select alike.Count() > MostNamed
            ? $"{alike.First()} There are {alike.Count() - 1} more such notes."
            : string.Join(' ', alike);

    private static IEnumerable<(string Remark, string Labelled)> Gathered(
        Site[] sites,
        Func<Network, IEnumerable<string>> remarks
    ) =>
        from site in sites
        from remark in remarks(site.Network)
        group site.Label by remark into labels
        select (
            labels.Key,
            labels.Count() == sites.Length ? labels.Key : $"{Wording.List(labels, MostNamed)}: {labels.Key}"
        );
}
