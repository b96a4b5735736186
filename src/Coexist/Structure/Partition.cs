namespace Coexist;

/// <summary>A division of the species into groups, with the score it reaches.</summary>
/// <param name="Value">The score.</param>
/// <param name="Groups">Each species' group, numbered from 1 by falling size.</param>
public sealed record Partition(double Value, IReadOnlyList<int> Groups)
{
    /// <summary>The number of groups.</summary>
    public int Count => Groups.Max();

    internal static Partition Numbered(double value, int[] labels)
    {
        int[] bySize =
        [
            .. labels.GroupBy(label => label).OrderByDescending(group => group.Count()).Select(group => group.Key),
        ];
        return new(value, Array.ConvertAll(labels, label => Array.IndexOf(bySize, label) + 1));
    }

    internal Partition InFileOrder(Network network) => this with { Groups = network.ToFileOrder(Groups) };
}
