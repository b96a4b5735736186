using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Coexist.Networks;

namespace Coexist.Motifs;

/// <summary>
/// Adds up the motifs on sets of anchors. With nᵣ partners in region r, a completion that takes kᵣ of them occurs
/// Π C(nᵣ, kᵣ) times, so no occurrence is visited. It serves one thread.
/// </summary>
/// <typeparam name="T">A whole number that is wide enough for every sum.</typeparam>
internal sealed class AnchorTally<T>
    where T : struct, IBinaryInteger<T>
{
    private const int ChoicesPerSize = MotifShape.MostSpecies;

    private readonly Incidence web;
    private readonly AnchorPlan plan;
    private readonly bool findsPositions;
    private readonly int words;
    private readonly T[] choices;
    private readonly T[] counts = new T[MotifShape.All.Count + 1];

    // Of the current anchors: each region's members as bits, their number, and the positions that each of them gains.
    private readonly ulong[] members;
    private readonly int[] sizes;
    private readonly T[] gains;

    // What the partners of the leading anchors have gained, by region, since the series of last anchors began.
    private readonly T[] owed;

    // A partner's positions are kept in slots side by side, so that a few vector additions give it all its gains.
    private readonly int slots;
    private readonly int[] slotOf = new int[MotifShape.PositionCount + 1];
    private readonly T[] ofPartners;
    private readonly T[][] ofAnchors;

    public AnchorTally(Incidence web, AnchorPlan plan, bool findsPositions)
    {
        int partners = plan.AreRows ? web.Columns : web.Rows;
        this.web = web;
        this.plan = plan;
        this.findsPositions = findsPositions;
        words = Incidence.Words(partners);
        choices = PascalsTriangle(partners, plan.MostPartners);
        members = new ulong[plan.Regions * words];
        sizes = new int[plan.Regions];

        int step = Vector<long>.Count;
        slots = findsPositions ? (plan.PartnerPositions.Length + step - 1) / step * step : 0;
        foreach (var (slot, position) in plan.PartnerPositions.Index())
            slotOf[position] = slot;
        gains = new T[plan.Regions * slots];
        owed = new T[LeadingRegions * slots];
        ofPartners = new T[partners * slots];
        ofAnchors = new T[findsPositions ? web.Size : 0][];
    }

    // The regions without the last anchor come first, and then the same with it.
    private int LeadingRegions => plan.Regions / 2;

    /// <summary>
    /// Counts the motifs that have just these species of their guild. Only the last may change until
    /// <see cref="EndSeries"/>, and the work is least if that has the fewest partners.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<int> anchors)
    {
        foreach (Completion completion in plan.Possible[FindRegions(anchors)])
        {
            T ways = T.One;
            foreach (Completion.Pick pick in completion.Picks)
                ways *= Choose(sizes[pick.Region], pick.Count);
            counts[completion.Motif] += ways;
            if (findsPositions && ways != T.Zero)
                AddPositions(anchors, completion, ways);
        }
        if (findsPositions)
            HandOutGains();
    }

    /// <summary>Gives the partners of the leading anchors what they are owed.</summary>
    public void EndSeries()
    {
        for (int region = 1; region < LeadingRegions && findsPositions; region++)
        {
            Span<T> gain = owed.AsSpan(region * slots, slots);
            if (!gain.ContainsAnyExcept(T.Zero))
                continue;
            HandOut(gain, region);
            HandOut(gain, region + LeadingRegions);
            gain.Clear();
        }
    }

    /// <summary>Adds all that was counted to a census's sums, which are numbered from 0.</summary>
    public void AddTo(Int128[] motifs, Int128[][] positions)
    {
        for (int motif = 0; motif < motifs.Length; motif++)
            motifs[motif] += Int128.CreateChecked(counts[motif + 1]);
        if (!findsPositions)
            return;

        foreach (var (anchor, own) in ofAnchors.Index())
        {
            for (int position = 1; position < own?.Length; position++)
                positions[anchor][position - 1] += Int128.CreateChecked(own[position]);
        }
        foreach (var (place, partner) in web.Guild(!plan.AreRows).Index())
        {
            foreach (int position in plan.PartnerPositions)
            {
                positions[partner][position - 1] += Int128.CreateChecked(
                    ofPartners[(place * slots) + slotOf[position]]
                );
            }
        }
    }

    private static T[] PascalsTriangle(int mostItems, int mostTaken)
    {
        var table = new T[(mostItems + 1) * ChoicesPerSize];
        table[0] = T.One;
        for (int row = ChoicesPerSize; row < table.Length; row += ChoicesPerSize)
        {
            int above = row - ChoicesPerSize;
            table[row] = T.One;
            for (int taken = 1; taken <= mostTaken; taken++)
                table[row + taken] = table[above + taken - 1] + table[above + taken];
        }
        return table;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddInto(Span<T> target, ReadOnlySpan<T> source)
    {
        if (!Vector<T>.IsSupported)
        {
            for (int slot = 0; slot < source.Length; slot++)
                target[slot] += source[slot];
            return;
        }
        Span<Vector<T>> sums = MemoryMarshal.Cast<T, Vector<T>>(target);
        ReadOnlySpan<Vector<T>> terms = MemoryMarshal.Cast<T, Vector<T>>(source);
        for (int group = 0; group < terms.Length; group++)
            sums[group] += terms[group];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Choose(int items, int taken) => choices[(items * ChoicesPerSize) + taken];

    // Each anchor in turn splits every region in two. Returns the regions that hold a partner, as bits.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindRegions(ReadOnlySpan<int> anchors)
    {
        members.AsSpan(0, words).Fill(ulong.MaxValue);
        for (int anchor = 0; anchor < anchors.Length; anchor++)
        {
            ReadOnlySpan<ulong> linked = web.Bits(anchors[anchor]);
            for (int region = 0; region < 1 << anchor; region++)
            {
                Span<ulong> without = members.AsSpan(region * words, linked.Length);
                Span<ulong> with = members.AsSpan((region + (1 << anchor)) * words, linked.Length);
                for (int w = 0; w < linked.Length; w++)
                {
                    with[w] = without[w] & linked[w];
                    without[w] &= ~linked[w];
                }
            }
        }

        int occupied = 0;
        for (int region = 1; region < sizes.Length; region++)
        {
            int size = 0;
            foreach (ulong word in members.AsSpan(region * words, words))
                size += BitOperations.PopCount(word);
            sizes[region] = size;
            occupied |= size > 0 ? 1 << region : 0;
        }
        return occupied;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddPositions(ReadOnlySpan<int> anchors, Completion completion, T ways)
    {
        for (int anchor = 0; anchor < anchors.Length; anchor++)
        {
            T[] own = ofAnchors[anchors[anchor]] ??= new T[slotOf.Length];
            own[completion.AnchorPositions[anchor]] += ways;
        }

        // A given partner is in those occurrences that take it, and one fewer of the others in its region.
        foreach (Completion.Pick held in completion.Picks)
        {
            T withPartner = T.One;
            foreach (Completion.Pick pick in completion.Picks)
            {
                int given = pick.Region == held.Region ? 1 : 0;
                withPartner *= Choose(sizes[pick.Region] - given, pick.Count - given);
            }
            gains[(held.Region * slots) + slotOf[held.Position]] += withPartner;
        }
    }

    // All partners of the leading anchors are owed the gain of those that the last lacks. The last one's own partners
    // get the difference now, so only they are visited.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void HandOutGains()
    {
        AddInto(owed, gains.AsSpan(0, owed.Length));
        for (int region = 0; region < LeadingRegions; region++)
        {
            if (sizes[region + LeadingRegions] == 0)
                continue;
            Span<T> with = gains.AsSpan((region + LeadingRegions) * slots, slots);
            Span<T> without = gains.AsSpan(region * slots, slots);
            for (int slot = 0; slot < with.Length; slot++)
                with[slot] -= without[slot];
            HandOut(with, region + LeadingRegions);
        }
        Array.Clear(gains);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void HandOut(ReadOnlySpan<T> gain, int region)
    {
        for (int w = 0; w < words; w++)
        {
            for (ulong word = members[(region * words) + w]; word != 0; word &= word - 1)
            {
                int partner = (w << 6) + BitOperations.TrailingZeroCount(word);
                AddInto(ofPartners.AsSpan(partner * slots, slots), gain);
            }
        }
    }
}
