namespace Coexist.Motifs;

/// <summary>One of the 16 ways to link three species of a food web.</summary>
/// <param name="Code">
/// The numbers of its mutual, one-way and empty pairs, and a letter where those are not enough.
/// </param>
/// <param name="Pattern">Its links among a, b and c, each as the resource and then the consumer.</param>
/// <param name="Meaning">What it is, in a few words.</param>
internal sealed record TriadShape(string Code, string Pattern, string Meaning)
{
    public static IReadOnlyList<TriadShape> All { get; } =
    [
        new("003", "", "no link"),
        new("012", "ab", "one link, and a third species apart"),
        new("102", "ab ba", "a pair that eat each other, and a third species apart"),
        new("021d", "ab ac", "two consumers of one resource"),
        new("021u", "ba ca", "two resources of one consumer"),
        new("021c", "ab bc", "a chain"),
        new("111d", "ab ba ca", "a pair that eat each other, one with a resource"),
        new("111u", "ab ba ac", "a pair that eat each other, one with a consumer"),
        new("030t", "ab bc ac", "omnivory: a consumer of both its prey and that prey's resource"),
        new("030c", "ab bc ca", "a loop"),
        new("201", "ab ba ac ca", "two pairs that eat each other"),
        new("120d", "ab ba ca cb", "a pair that eat each other and share a resource"),
        new("120u", "ab ba ac bc", "a pair that eat each other and share a consumer"),
        new("120c", "ab ba ac cb", "a loop in which one pair eat each other"),
        new("210", "ab ba ac ca bc", "a loop in which two pairs eat each other"),
        new("300", "ab ba ac ca bc cb", "three species that all eat each other"),
    ];

    /// <summary>Its links among the species 0, 1 and 2.</summary>
    public (int From, int To)[] Links { get; } =
    [.. Pattern.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(link => (link[0] - 'a', link[1] - 'a'))];

    public int LinkedPairs => Links.DistinctBy(link => link.From + link.To).Count();

    public bool IsConnected => LinkedPairs >= 2;
}
