namespace Coexist.Motifs;

/// <summary>
/// One way to make a motif of some anchors, which are one to three species of a guild, by taking so many of their
/// partners from each region. A region holds the partners that are linked to just the anchors whose bits it has.
/// </summary>
/// <param name="Motif">The motif's number.</param>
/// <param name="AnchorPositions">The position that each anchor then holds.</param>
/// <param name="Picks">What is taken from each region.</param>
internal sealed record Completion(int Motif, int[] AnchorPositions, Completion.Pick[] Picks)
{
    public const int MostAnchors = 3;

    /// <summary>The regions that it takes from, as bits.</summary>
    public int RegionsNeeded => Picks.Sum(pick => 1 << pick.Region);

    /// <summary>All the different ways to make a motif of its rows, or of its columns.</summary>
    public static IEnumerable<Completion> Of(MotifShape shape, bool anchorsAreRows)
    {
        int[] rows = shape.Guild(rows: true);
        int[] columns = shape.Guild(rows: false);
        return MotifShape
            .Orders(anchorsAreRows ? rows : columns)
            .Select(anchors => Of(shape, anchors, anchorsAreRows ? columns : rows))
            .DistinctBy(completion => string.Concat(completion.Picks));
    }

    private static Completion Of(MotifShape shape, int[] anchors, int[] partners)
    {
        int RegionOf(int partner) =>
            Enumerable.Range(0, anchors.Length).Sum(bit => shape.AreLinked(anchors[bit], partner) ? 1 << bit : 0);
        IEnumerable<Pick> picks = partners
            .GroupBy(RegionOf)
            .OrderBy(region => region.Key)
            .Select(region => new Pick(region.Key, region.Count(), shape.Positions[region.First()]));
        return new(shape.Number, Array.ConvertAll(anchors, anchor => shape.Positions[anchor]), [.. picks]);
    }

    /// <summary>So many partners from a region, each of which then holds this position.</summary>
    internal readonly record struct Pick(int Region, int Count, int Position);
}
