using System.Runtime.InteropServices;
using Coexist.Networks;
using Coexist.Sheets;

namespace Coexist.Drafts;

/// <summary>What a format says of the direction of its links.</summary>
internal enum Direction
{
    /// <summary>From the row to the column.</summary>
    AsWritten,

    /// <summary>Either end may come first.</summary>
    None,
}

/// <summary>
/// What any format yields: two lists of names and weighted pairs, before the network's kind is settled.
/// </summary>
internal sealed class Draft
{
    // Whole weights below this add up without rounding, however many a file holds.
    private const double LargestExact = 1e8;

    private const double LeastMeanBout = 1.2;

    // By pair, which is a row and a column as one number.
    private readonly Dictionary<int, double> sums = [];
    private readonly List<(double Weight, int Pair)> inexact = [];
    private int entries;

    /// <summary>The site, sheet or graph within the file.</summary>
    public string? Part { get; set; }

    public string? File { get; set; }

    /// <summary>The heading of the column of sites that parts its table.</summary>
    public string? SiteColumn { get; set; }

    /// <summary>The heading of its column of weights.</summary>
    public string? WeightColumn { get; set; }

    public List<string> Rows { get; init; } = [];

    /// <summary>The very same list as <see cref="Rows"/> where the format has one set of nodes.</summary>
    public List<string> Columns { get; init; } = [];

    public Remarks Remarks { get; } = new();

    /// <summary>The kind that the file itself states.</summary>
    public NetworkKind? StatedKind { get; set; }

    public Clue? Clue { get; set; }

    /// <summary>The names that the file marks as non-living.</summary>
    public IReadOnlyList<string> NonLiving { get; set; } = [];

    public Direction Direction { get; set; }

    /// <summary>The format tells the two guilds apart, so that shared names mean nothing.</summary>
    public bool HasTwoGuilds { get; set; }

    /// <summary>Rows and columns stand in the order of a matrix, so that position can pair them.</summary>
    public bool IsMatrix { get; init; }

    /// <summary>The headings leave no doubt that the upper guild is in the rows.</summary>
    public bool IsTurned { get; set; }

    public IReadOnlyDictionary<string, object?> Attributes { get; set; } = Origin.None.Attributes;

    public TablePreview? Preview { get; set; }

    /// <summary>The sheet, table or packed file that it is from, as messages call it.</summary>
    public string? Place { get; private set; }

    /// <summary>Why its table seems to be no network; null if it seems to be one.</summary>
    public string? WhyNoNetwork { get; set; }

    /// <summary>Why this part of the file could not be read.</summary>
    public string? Fault { get; set; }

    /// <summary>Whether some network of its table has counts.</summary>
    public bool IsAmongCounts { get; set; }

    /// <summary>Whether the weights are whole, and not all 1.</summary>
    public bool HasCounts => inexact.Count == 0 && sums.Values.Any(sum => sum > 1);

    /// <summary>Whether pairs recur, and a row often counts more than one visit.</summary>
    public bool HasBouts => entries > sums.Count && HasCounts && sums.Values.Sum() >= LeastMeanBout * entries;

    public bool HasOneSet => ReferenceEquals(Rows, Columns);

    /// <summary>Runs a step of reading. Its fault becomes a part of the file, and costs no other part.</summary>
    public static List<Draft> OrFault(Func<List<Draft>> read)
    {
        try
        {
            return read();
        }
        catch (CoexistException fault)
        {
            return [new() { Fault = fault.Message }];
        }
    }

    /// <summary>Says which of a file's sheets, tables or packed files some drafts are from.</summary>
    /// <param name="drafts">All that are from it.</param>
    /// <param name="name">What their networks are named after; null to leave their names.</param>
    /// <param name="place">What messages call it.</param>
    public static void Locate(List<Draft> drafts, string? name, string place)
    {
        foreach (var (index, draft) in drafts.Index())
        {
            if (name is not null)
                draft.Part = drafts.Count > 1 ? $"{name}_{draft.Part ?? $"{index + 1}"}" : name;
            draft.Place = draft.Place is null ? place : $"{place}: {draft.Place}";
        }
    }

    public void Add(int row, int column, double weight)
    {
        if (weight == 0)
            return;
        entries++;
        int pair = (row * ReadLimits.Species) + column;
        ref double sum = ref CollectionsMarshal.GetValueRefOrAddDefault(sums, pair, out bool known);
        if (!known)
            ReadLimits.Check(sums.Count, ReadLimits.Links, "links");
        if (double.IsInteger(weight) && Math.Abs(weight) < LargestExact)
            sum += weight;
        else
            inexact.Add((weight, pair));
    }

    /// <summary>
    /// The pairs, with repeats summed. Weights whose sum would be rounded are added by size, so that the file's order
    /// has no effect.
    /// </summary>
    public List<Link> Merged()
    {
        if (sums.Count < entries)
        {
            Remarks.Note($"Summed repeated pairs: {entries} entries make {Wording.Count(sums.Count, "link")}.");
            inexact.Sort();
        }
        foreach (var (weight, pair) in inexact)
            sums[pair] += weight;
        inexact.Clear();

        var links = new List<Link>(sums.Count);
        foreach (var (pair, sum) in sums)
            links.Add(new(pair / ReadLimits.Species, pair % ReadLimits.Species, sum));
        return links;
    }
}
