namespace Coexist.Networks;

/// <summary>What a list of links adds up to for each species.</summary>
internal static class LinkSums
{
    /// <summary>The two species of each link in turn, so that a species stands once for each of its links.</summary>
    public static IEnumerable<int> Ends(this IEnumerable<Link> links) =>
        links.SelectMany(link => new[] { link.From, link.To });

    /// <summary>Each species' summed weight.</summary>
    public static double[] Totals(this Link[] links, int species)
    {
        double[] totals = new double[species];
        foreach (Link link in links)
        {
            totals[link.From] += link.Weight;
            totals[link.To] += link.Weight;
        }
        return totals;
    }
}
