namespace Coexist.Drafts;

/// <summary>Plain facts about links within one list of species.</summary>
internal static class LinkPattern
{
    public static bool HasSelfLinks(List<Link> links) => links.Exists(link => link.From == link.To);

    /// <summary>Whether every link also stands the other way round, with the same weight.</summary>
    public static bool IsSymmetric(List<Link> links)
    {
        static Link Mirror(Link link) => new(link.To, link.From, link.Weight);

        // Most webs fail at their first link, before a set is made.
        int first = links.FindIndex(link => link.From != link.To);
        if (first < 0 || !links.Contains(Mirror(links[first])))
            return false;
        HashSet<Link> all = [.. links];
        return links.TrueForAll(link => all.Contains(Mirror(link)));
    }

    /// <summary>Whether some species is both the start of a link and the end of one.</summary>
    public static bool HasChains(List<Link> links)
    {
        HashSet<int> starts = [.. links.Select(link => link.From)];
        return links.Exists(link => starts.Contains(link.To));
    }
}
