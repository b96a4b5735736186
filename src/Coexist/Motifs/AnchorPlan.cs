using System.Collections.Concurrent;
using Coexist.Networks;

namespace Coexist.Motifs;

/// <summary>
/// The motifs that are counted from so many anchors of one guild. Each motif is counted from its side with fewer
/// species, and from the web's smaller guild where its sides are equal.
/// </summary>
internal sealed class AnchorPlan
{
    private static readonly ConcurrentDictionary<(int, bool, bool, int), AnchorPlan> Known = new();

    private AnchorPlan(int anchors, bool areRows, bool isSmallerGuild, int largestMotif)
    {
        bool IsCounted(MotifShape shape)
        {
            int own = areRows ? shape.Rows : shape.Columns;
            int other = shape.Size - own;
            return own == anchors && shape.Size <= largestMotif && (own < other || (own == other && isSmallerGuild));
        }

        Anchors = anchors;
        AreRows = areRows;
        MostPartners = largestMotif - anchors;
        Completion[] all = [.. MotifShape.All.Where(IsCounted).SelectMany(shape => Completion.Of(shape, areRows))];
        IsEmpty = all.Length == 0;
        PartnerPositions = [.. all.SelectMany(way => way.Picks).Select(pick => pick.Position).Distinct()];
        Possible = new Completion[1 << Regions][];
        int[] needed = Array.ConvertAll(all, way => way.RegionsNeeded);
        for (int occupied = 0; occupied < Possible.Length; occupied++)
            Possible[occupied] = [.. all.Where((_, way) => (needed[way] & ~occupied) == 0)];
    }

    public int Anchors { get; }

    public bool AreRows { get; }

    /// <summary>The most partners that a motif takes.</summary>
    public int MostPartners { get; }

    public bool IsEmpty { get; }

    /// <summary>The number of regions, with that of no anchor.</summary>
    public int Regions => 1 << Anchors;

    /// <summary>The positions that partners can hold.</summary>
    public int[] PartnerPositions { get; }

    /// <summary>
    /// For each set of regions that hold a partner, as bits, the completions that take from no other.
    /// </summary>
    public Completion[][] Possible { get; }

    /// <summary>The plans that between them count every motif up to a size once.</summary>
    public static IEnumerable<AnchorPlan> For(Incidence web, int largestMotif)
    {
        bool rowsAreFewer = web.Rows <= web.Columns;
        for (int anchors = 1; anchors <= Completion.MostAnchors; anchors++)
        {
            foreach (bool areRows in new[] { true, false })
            {
                bool isSmallerGuild = areRows == rowsAreFewer;
                AnchorPlan plan = Known.GetOrAdd((anchors, areRows, isSmallerGuild, largestMotif), _ =>
                    new(anchors, areRows, isSmallerGuild, largestMotif)
                );
                if (!plan.IsEmpty)
                    yield return plan;
            }
        }
    }
}
