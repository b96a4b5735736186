using System.Text.RegularExpressions;
using Coexist.Drafts;

namespace Coexist.Comparing;

/// <summary>Finds names in different webs that may be one species, and so would be counted as turnover.</summary>
internal static partial class LikeNames
{
    /// <summary>For each such name the one that it resembles, which more webs have.</summary>
    /// <param name="all">The webs.</param>
    /// <param name="listed">The user's new names. One that is listed as itself is no mistake.</param>
    public static SortedDictionary<string, string> In(Metaweb all, IReadOnlyDictionary<string, string>? listed)
    {
        var renaming = new Renaming(listed);
        var likes = new SortedDictionary<string, string>(StringComparer.Ordinal);
        ILookup<int, LocalWeb> websOf = all
            .Webs.SelectMany(web => web.Species, (web, species) => (web, species))
            .ToLookup(each => each.species, each => each.web);
        foreach (var guild in Enumerable.Range(0, all.Names.Length).GroupBy(species => species < all.Rows))
        {
            Dictionary<string, int> number = guild.ToDictionary(species => all.Names[species]);
            foreach (string[] alike in Alike([.. number.Keys]))
            {
                string usual = alike.Order(StringComparer.Ordinal).MaxBy(name => websOf[number[name]].Count()) ?? "";
                if (Array.Exists(alike, renaming.Confirms))
                    continue;

                // Two names within one web were warned of on reading.
                bool IsElsewhere(string name) => !websOf[number[name]].Any(web => web.Has(number[usual]));
                foreach (string name in alike.Where(IsElsewhere))
                    likes.TryAdd(name, usual);
            }
        }
        return likes;
    }

    /// <summary>Whether all species of a guild are called after their places, as "row 1" or "V1" are.</summary>
    public static bool AreOnlyNumbered(Network network)
    {
        int rows = network is BipartiteNetwork web ? web.RowCount : network.Species.Count;
        IEnumerable<string>[] guilds = [network.Species.Take(rows), network.Species.Skip(rows)];
        return Array.Exists(guilds, guild => guild.Any() && guild.All(name => Placeholder().IsMatch(name)));
    }

    private static IEnumerable<string[]> Alike(string[] names)
    {
        IEnumerable<string[]> butForCode = names
            .GroupBy(name => DatasetCode().Replace(name, ""), (_, alike) => alike.ToArray())
            .Where(alike => alike.Length > 1);
        return butForCode.Concat(SimilarNames.PairsIn(names).Select(pair => new[] { pair.First, pair.Second }));
    }

    [GeneratedRegex("^(row |column |species |V|X)[0-9]+$")]
    private static partial Regex Placeholder();

    // Web of Life ends an unnamed species' name with a code such as M_PL_060, which changes within a series.
    [GeneratedRegex(@" [AM]_[A-Z]{2}_[0-9_]+$")]
    private static partial Regex DatasetCode();
}
