namespace Coexist.Comparing;

/// <summary>
/// Goes through the items of two rising lists, and gives each with its amount in both, which is 0 where it is absent.
/// </summary>
internal struct SideBySide(int[] firstItems, double[] firstAmounts, int[] secondItems, double[] secondAmounts)
{
    private const int End = int.MaxValue;

    private int i;
    private int j;

    public (int Item, double First, double Second) Current { get; private set; }

    public static SideBySide OfLinks(LocalWeb first, LocalWeb second) =>
        new(first.Links, first.Weights, second.Links, second.Weights);

    public static SideBySide OfSpecies(LocalWeb first, LocalWeb second) =>
        new(first.Species, first.Totals, second.Species, second.Totals);

    public readonly SideBySide GetEnumerator() => this;

    public bool MoveNext()
    {
        int inFirst = i < firstItems.Length ? firstItems[i] : End;
        int inSecond = j < secondItems.Length ? secondItems[j] : End;
        int item = Math.Min(inFirst, inSecond);
        if (item == End)
            return false;
        double first = inFirst == item ? firstAmounts[i++] : 0;
        double second = inSecond == item ? secondAmounts[j++] : 0;
        Current = (item, first, second);
        return true;
    }
}
