namespace Coexist.Drafts;

/// <summary>One list of species parted into two guilds, so that every link joins the two.</summary>
/// <param name="IsColumn">Each species' guild.</param>
/// <param name="Pieces">The number of parts that no link joins. Any of them could be turned round.</param>
/// <param name="HasLoop">Whether some links form a loop. Without one, any web can be parted.</param>
internal sealed record GuildSplit(bool[] IsColumn, int Pieces, bool HasLoop)
{
    /// <summary>
    /// In each piece, the rows are the guild that most links start from, or else that of its first link's start.
    /// </summary>
    /// <returns>Null if there is no such split.</returns>
    public static GuildSplit? Of(int species, List<Link> links)
    {
        ILookup<int, int> after = links.ToLookup(link => link.From, link => link.To);
        ILookup<int, int> before = links.ToLookup(link => link.To, link => link.From);
        bool[] isColumn = new bool[species];
        bool[] isReached = new bool[species];
        int pieces = 0;
        foreach (int first in links.Select(link => link.From))
        {
            if (isReached[first])
                continue;
            pieces++;
            List<int> piece = [first];
            isReached[first] = true;
            for (int next = 0; next < piece.Count; next++)
            {
                int member = piece[next];
                foreach (int partner in after[member].Concat(before[member]).Where(partner => !isReached[partner]))
                {
                    isReached[partner] = true;
                    isColumn[partner] = !isColumn[member];
                    piece.Add(partner);
                }
            }
            if (piece.Sum(member => after[member].Count() * (isColumn[member] ? 1 : -1)) > 0)
                piece.ForEach(member => isColumn[member] = !isColumn[member]);
        }

        if (links.Exists(link => isColumn[link.From] == isColumn[link.To]))
            return null;
        int linksOfTrees = isReached.Count(reached => reached) - pieces;
        return new(isColumn, pieces, links.Count > linksOfTrees);
    }

    /// <summary>Enters species in a draft by their guilds, and their links from row to column.</summary>
    /// <param name="draft">An empty draft.</param>
    /// <param name="isColumn">Each species' guild.</param>
    /// <param name="species">Their names.</param>
    /// <param name="links">Their links, in either direction.</param>
    /// <param name="mirrorsCountOnce">Whether a link that stands both ways with one weight is a single link.</param>
    public static void Fill(Draft draft, bool[] isColumn, List<string> species, List<Link> links, bool mirrorsCountOnce)
    {
        int[] place = new int[species.Count];
        foreach (var (index, name) in species.Index())
        {
            List<string> guild = isColumn[index] ? draft.Columns : draft.Rows;
            place[index] = guild.Count;
            guild.Add(name);
        }
        HashSet<Link> mirrored = mirrorsCountOnce ? [.. links.Where(link => !isColumn[link.From])] : [];
        foreach (var (from, to, weight) in links)
        {
            if (!isColumn[from])
                draft.Add(place[from], place[to], weight);
            else if (!mirrored.Contains(new(to, from, weight)))
                draft.Add(place[to], place[from], weight);
        }
    }

    /// <summary>A table of one set of species as one of two guilds.</summary>
    public LinkTable Apply(LinkTable oneSet)
    {
        var guilds = new Draft();
        Fill(guilds, IsColumn, oneSet.Rows, oneSet.Links, LinkPattern.IsSymmetric(oneSet.Links));
        return new(guilds.Rows, guilds.Columns, guilds.Merged());
    }
}
