namespace Coexist;

/// <summary>What any format yields: two lists of names and weighted pairs, before the network's kind is settled.</summary>
internal sealed class Draft
{
    private readonly List<Link> entries = [];

    /// <summary>The site, sheet or graph within the file.</summary>
    public string? Part { get; set; }

    public List<string> Rows { get; init; } = [];

    /// <summary>The very same list as <see cref="Rows"/> where the format has one set of nodes.</summary>
    public List<string> Columns { get; init; } = [];

    public List<string> Notes { get; } = [];

    /// <summary>The kind that the file itself states.</summary>
    public NetworkKind? StatedKind { get; set; }

    /// <summary>The format tells the two guilds apart, so that shared names mean nothing.</summary>
    public bool HasTwoGuilds { get; set; }

    /// <summary>Column headings such as "prey" say that the links are feeding links.</summary>
    public bool IsTrophic { get; set; }

    /// <summary>Rows and columns stand in the order of a matrix, so that position can pair them.</summary>
    public bool IsMatrix { get; init; }

    public bool HasOneSet => ReferenceEquals(Rows, Columns);

    public void Add(int row, int column, double weight)
    {
        if (weight != 0) entries.Add(new(row, column, weight));
    }

    /// <summary>The pairs, with repeats summed in an order that does not depend on the file's.</summary>
    public List<Link> Merged()
    {
        if (entries.Exists(entry => !double.IsInteger(entry.Weight))) entries.Sort((a, b) => a.Weight.CompareTo(b.Weight));
        var places = new Dictionary<int, int>();
        var merged = new List<Link>();
        foreach (Link entry in entries)
        {
            int key = (entry.From * Columns.Count) + entry.To;
            if (places.TryGetValue(key, out int place)) merged[place] = entry with { Weight = merged[place].Weight + entry.Weight };
            else places.Add(key, merged.Count);
            if (places.Count > merged.Count) merged.Add(entry);
            ReadLimits.Check(merged.Count, ReadLimits.Links, "links");
        }
        if (merged.Count < entries.Count) Notes.Add($"Summed repeated pairs: {entries.Count} entries make {Wording.Count(merged.Count, "link")}.");
        return merged;
    }
}
