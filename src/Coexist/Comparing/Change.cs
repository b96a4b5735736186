using Coexist.Statistics;

namespace Coexist.Comparing;

/// <summary>A species or link that only one of two webs has.</summary>
/// <param name="Item">Its number in the metaweb.</param>
/// <param name="IsGained">Whether it is the second web that has it.</param>
/// <param name="Weight">Its weight there.</param>
/// <param name="ChanceMissed">
/// For counts, the chance that the other web would get none of its visits if all were dealt out again.
/// </param>
internal sealed record Change(int Item, bool IsGained, double Weight, double? ChanceMissed)
{
    public static List<Change> OfSpecies(LocalWeb from, LocalWeb to, bool areCounts) =>
        Among(SideBySide.OfSpecies(from, to), from, to, areCounts);

    public static List<Change> OfLinks(LocalWeb from, LocalWeb to, bool areCounts) =>
        Among(SideBySide.OfLinks(from, to), from, to, areCounts);

    private static List<Change> Among(SideBySide items, LocalWeb from, LocalWeb to, bool areCounts)
    {
        List<Change> changes = [];
        foreach (var (item, before, after) in items)
        {
            if (before > 0 && after > 0)
                continue;
            double weight = before + after;
            double ofOther = after > 0 ? from.Total : to.Total;
            double? chance = areCounts ? Hypergeometric.ChanceToMiss(from.Total + to.Total, weight, ofOther) : null;
            changes.Add(new(item, after > 0, weight, chance));
        }
        return changes;
    }
}
