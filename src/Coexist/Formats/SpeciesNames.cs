using Coexist.Terms;

namespace Coexist.Formats;

/// <summary>Finds the species that a user names, and suggests the nearest names where there is none.</summary>
internal sealed class SpeciesNames(Network network)
{
    private const string RowPrefix = "row:";
    private const string ColumnPrefix = "column:";
    private const int Suggestions = 3;

    private readonly ILookup<string, int> places = network
        .Species.Index()
        .ToLookup(pair => pair.Item, pair => pair.Index);

    /// <summary>The species of this name. In a bipartite web, "row:" or "column:" before it picks a guild.</summary>
    public int[] Matching(string name)
    {
        if (places.Contains(name) || network is not BipartiteNetwork)
            return [.. places[name]];
        if (name.StartsWith(RowPrefix, StringComparison.Ordinal))
            return [.. places[name[RowPrefix.Length..]].Where(IsRow)];
        if (name.StartsWith(ColumnPrefix, StringComparison.Ordinal))
            return [.. places[name[ColumnPrefix.Length..]].Where(species => !IsRow(species))];
        return [];
    }

    public bool Knows(string name) => Matching(name).Length > 0;

    public bool IsRow(int species) => network is BipartiteNetwork web && species < web.RowCount;

    /// <summary>The same, where there must be some, and all in one guild.</summary>
    public int[] Find(string name)
    {
        int[] found = Known(name);
        if (found.DistinctBy(IsRow).Count() > 1)
        {
            throw new CoexistException(
                $"{Wording.Quote(name)} is both a row and a column of {network.Name}. "
                    + $"Write {Wording.Quote(RowPrefix + name)} or {Wording.Quote(ColumnPrefix + name)}."
            );
        }
        return found;
    }

    /// <summary>The names in a text with commas between them. A name may have commas of its own.</summary>
    public List<string> Split(string text)
    {
        string[] pieces = text.Split(',');
        List<string> names = [];
        int start = 0;
        while (start < pieces.Length)
        {
            string Joined(int end) => string.Join(',', pieces[start..end]).Trim();
            int end = Enumerable
                .Range(start + 1, pieces.Length - start)
                .LastOrDefault(end => Knows(Joined(end)), start + 1);
            names.Add(Joined(end));
            start = end;
        }
        return names.FindAll(name => name != "");
    }

    /// <summary>The row and the column of the link between two species, named in either order.</summary>
    public (int From, int To) FindLink(string first, string second)
    {
        int[] firsts = Known(first);
        int[] seconds = Known(second);
        Link? Between(int[] lower, int[] upper) =>
            network
                .Links.Where(link => lower.Contains(link.From) && upper.Contains(link.To))
                .Cast<Link?>()
                .FirstOrDefault();
        if ((Between(firsts, seconds) ?? Between(seconds, firsts)) is { } found)
            return (found.From, found.To);

        IEnumerable<int> partners = network
            .Links.Where(link => firsts.Contains(link.From) || firsts.Contains(link.To))
            .OrderByDescending(link => link.Weight)
            .Select(link => firsts.Contains(link.From) ? link.To : link.From);
        throw new CoexistException(
            $"{network.Name} has no link between {Wording.Quote(first)} and {Wording.Quote(second)}. "
                + $"The first has links with {Wording.List(partners.Select(partner => network.Species[partner]))}."
        );
    }

    /// <summary>What to say of a name that is no species.</summary>
    public string NotKnown(string name) =>
        $"{Wording.Quote(name)} is not a species of {network.Name}. "
        + $"The nearest names are {Wording.List(Nearest(name))}. "
        + "Spell it as the network does; species without links are dropped on reading.";

    /// <summary>A species whose name differs from this one by a slip at most; null if there is none.</summary>
    public string? NearlySame(string name)
    {
        const int ShortestTelling = 6;
        string key = Spelling.Key(name);
        static string Digits(string text) => string.Concat(text.Where(char.IsDigit));
        bool IsSlip(string own) =>
            key.Length >= ShortestTelling && Digits(own) == Digits(key) && Spelling.Edits(key, own) == 1;
        return Nearest(name).FirstOrDefault(own => Spelling.Key(own) == key || IsSlip(Spelling.Key(own)));
    }

    private int[] Known(string name)
    {
        if (!Knows(name))
            throw new CoexistException(NotKnown(name));
        return Matching(name);
    }

    // Names that hold the text come first, as the species of a genus do.
    private IEnumerable<string> Nearest(string name)
    {
        string key = Spelling.Key(name);
        (bool, double) Distance(string own) =>
            (
                !own.Contains(key, StringComparison.Ordinal),
                Spelling.Edits(key, own) / (1.0 + Math.Max(key.Length, own.Length))
            );
        return network
            .Species.Distinct()
            .Order(StringComparer.Ordinal)
            .OrderBy(own => Distance(Spelling.Key(own)))
            .Take(Suggestions);
    }
}
