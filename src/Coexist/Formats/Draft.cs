using System.Runtime.InteropServices;

namespace Coexist.Formats;

/// <summary>
/// What any format yields: two lists of names and weighted pairs, before the network's kind is settled.
/// </summary>
internal sealed class Draft
{
    // Whole weights below this add up without rounding, however many a file holds.
    private const double LargestExact = 1e8;

    private readonly List<Link> pairs = [];
    private readonly Dictionary<int, int> places = [];
    private readonly List<(double Weight, int Place)> inexact = [];
    private int entries;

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

    /// <summary>Why this part of the file could not be read, with its place.</summary>
    public string? Fault { get; init; }

    public bool HasOneSet => ReferenceEquals(Rows, Columns);

    public void Add(int row, int column, double weight)
    {
        if (weight == 0)
            return;
        entries++;
        ref int place = ref CollectionsMarshal.GetValueRefOrAddDefault(
            places,
            (row * ReadLimits.Species) + column,
            out bool known
        );
        if (!known)
        {
            place = pairs.Count;
            ReadLimits.Check(place + 1, ReadLimits.Links, "links");
            pairs.Add(new(row, column, 0));
        }
        if (double.IsInteger(weight) && Math.Abs(weight) < LargestExact)
            Increase(place, weight);
        else
            inexact.Add((weight, place));
    }

    /// <summary>
    /// The pairs, with repeats summed. Weights whose sum would be rounded are added by size, so that the file's order
    /// has no effect.
    /// </summary>
    public List<Link> Merged()
    {
        inexact.Sort();
        foreach (var (weight, place) in inexact)
            Increase(place, weight);
        inexact.Clear();
        if (pairs.Count < entries)
            Notes.Add($"Summed repeated pairs: {entries} entries make {Wording.Count(pairs.Count, "link")}.");
        return pairs;
    }

    private void Increase(int place, double weight) =>
        pairs[place] = pairs[place] with { Weight = pairs[place].Weight + weight };
}
