using System.Numerics;
using System.Runtime.CompilerServices;
using Coexist.Networks;

namespace Coexist.Structure;

/// <summary>
/// In-block nestedness (Solé-Ribalta et al. 2018) as I = (2/S) Σ T/(m − 1), summed over <em>sides</em>: the m species
/// of one guild in one block. T = Σ (Oᵢⱼ/kⱼ − kᵢ/n) runs over a side's pairs with kᵢ > kⱼ, where O counts shared
/// partners inside the block, and n is the size of the other guild.
/// </summary>
/// <remarks>
/// A pair's terms depend on its degrees alone. So tables over the <em>classes</em> of equal degree give a move's effect
/// in one pass over the mover's links. <see cref="NestedBlocks.Value"/> computes the same from the definition.
/// </remarks>
internal sealed class NestedBlockScore : PartitionScore
{
    private const double LeastGain = 1e-11;
    private const int Joins = 1;
    private const int Leaves = -1;
    private const int Nobody = -1;

    private readonly Incidence web;
    private readonly int minBlock;
    private readonly int[] degreeClass;

    // With empty classes added, so that a table's rows are whole vectors.
    private readonly int classes;

    // 1/k, and 0 for k = 0.
    private readonly double[] inverse;

    // 1/(m − 1), and 0 for a side without a pair.
    private readonly double[] sideWeight;

    // By pair of classes: 1/kⱼ and kᵢ, for the smaller degree kⱼ and the larger kᵢ. Both are 0 for equal degrees.
    private readonly double[] inverseOfSmaller;
    private readonly double[] largerDegree;

    // By partner and class: Σ 1/kⱼ that a species of that class gains by sharing the partner, within the partner's
    // block.
    private readonly double[] overlapThrough;

    // By side and class: Σ kᵢ over the pairs that a species of that class forms with the side's members.
    private readonly double[] largerDegreeSums;

    // By side: T, and m.
    private readonly double[] pairSums;
    private readonly int[] members;

    // By block: the ties of the species last looked at. They serve again if it is the next to move.
    private readonly Ties[] ties;
    private int tiedSpecies = Nobody;
    private int tiedBlocks;

    /// <param name="web">The web.</param>
    /// <param name="minBlock">The species that a block must have of each guild; 0 for any.</param>
    public NestedBlockScore(Incidence web, int minBlock)
        : base(PartnersByFallingDegree(web))
    {
        int[] degrees = [.. web.Degrees.Distinct()];
        int vectors = (degrees.Length + Vector<double>.Count - 1) / Vector<double>.Count;
        Array.Resize(ref degrees, vectors * Vector<double>.Count);
        int blocks = web.Size + 1;
        int sides = 2 * blocks;

        this.web = web;
        this.minBlock = minBlock;
        classes = degrees.Length;
        degreeClass = Array.ConvertAll(web.Degrees, degree => Array.IndexOf(degrees, degree));
        inverse = [0, .. Enumerable.Range(1, web.Size).Select(k => 1.0 / k)];
        sideWeight = [0, .. inverse];
        inverseOfSmaller = PairTable(degrees, (a, b) => 1.0 / Math.Min(a, b));
        largerDegree = PairTable(degrees, (a, b) => Math.Max(a, b));
        overlapThrough = new double[web.Size * classes];
        largerDegreeSums = new double[sides * classes];
        pairSums = new double[sides];
        members = new int[sides];
        ties = new Ties[blocks];

        for (int species = 0; species < web.Size; species++)
        {
            int side = Side(species, block: species);
            members[side] = 1;
            AddRow(largerDegreeSums, side, Joins, largerDegree, degreeClass[species]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int BestBlock(int species, bool everywhere)
    {
        GatherTies(species);
        int from = Blocks[species];
        int best = from;
        double record = LeastGain - Change(species, from, Leaves);
        Candidates[tiedBlocks] = EmptyBlock;
        foreach (int block in everywhere ? AllBlocks : Candidates.AsSpan(0, tiedBlocks + 1))
        {
            if (block == from)
                continue;
            double gain = Change(species, block, Joins);
            if (gain > record)
            {
                best = block;
                record = gain;
            }
        }
        return best;
    }

    // A single block is always allowed.
    public override double Exact(int[] blocks)
    {
        var byBlock = Enumerable.Range(0, web.Size).GroupBy(species => blocks[species]).ToArray();
        bool IsTooSmall(IEnumerable<int> block) =>
            Shortfall(block.Count(species => species < web.Rows), block.Count(species => species >= web.Rows)) > 0;
        return byBlock.Length > 1 && byBlock.Any(IsTooSmall)
            ? double.NegativeInfinity
            : NestedBlocks.Value(web, blocks);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Follow(int species, int from, int to)
    {
        GatherTies(species);
        Value += 2 * (Change(species, from, Leaves) + Change(species, to, Joins)) / web.Size;
        UpdateSides(species, from, Leaves);
        UpdateSides(species, to, Joins);
        tiedSpecies = Nobody;

        overlapThrough.AsSpan(species * classes, classes).Clear();
        int own = degreeClass[species];
        foreach (int partner in Neighbours[species])
        {
            int block = Blocks[partner];
            if (block == from || block == to)
                AddRow(overlapThrough, partner, block == to ? Joins : Leaves, inverseOfSmaller, own);
            if (block == to)
                AddRow(overlapThrough, species, Joins, inverseOfSmaller, degreeClass[partner]);
        }
    }

    private static int[][] PartnersByFallingDegree(Incidence web) =>
        Array.ConvertAll(web.Partners, own => own.OrderByDescending(partner => web.Degrees[partner]).ToArray());

    // Pairs with equal degrees, and species without links, count for nothing.
    private static double[] PairTable(int[] degrees, Func<int, int, double> entry) =>
        [.. from a in degrees from b in degrees select a == b || a == 0 || b == 0 ? 0 : entry(a, b)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Opposite(int side) => side ^ 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Side(int species, int block) => (2 * block) + (species < web.Rows ? 0 : 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddRow(double[] table, int row, double sign, double[] pairTable, int ofClass)
    {
        ref double sums = ref table[row * classes];
        ref double terms = ref pairTable[ofClass * classes];
        nuint length = (nuint)classes;
        for (nuint i = 0; i < length; i += (nuint)Vector<double>.Count)
        {
            Vector<double> term = Vector.LoadUnsafe(ref terms, i) * sign;
            (Vector.LoadUnsafe(ref sums, i) + term).StoreUnsafe(ref sums, i);
        }
    }

    // Σ (Oᵢⱼ/kⱼ − kᵢ/n) over the pairs that the species forms with its own side of a block.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double OwnPairs(int species, int block)
    {
        double degreeSum = largerDegreeSums[(Side(species, block) * classes) + degreeClass[species]];
        int otherGuild = species < web.Rows ? web.Columns : web.Rows;
        return ties[block].OwnOverlap - (degreeSum * inverse[otherGuild]);
    }

    // The change in Σ T/(m − 1) as the species joins or leaves a block.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Change(int species, int block, int sign)
    {
        int side = Side(species, block);
        int m = members[side];
        double after = (pairSums[side] + (sign * OwnPairs(species, block))) * sideWeight[m + sign];
        double before = pairSums[side] * sideWeight[m];
        double opposite = sign * ties[block].PartnerOverlap * sideWeight[members[Opposite(side)]];
        double change = after - before + opposite;
        if (minBlock == 0)
            return change;

        // Each species that a block lacks costs more than any move can gain.
        int others = members[Opposite(side)];
        return change - (web.Size * (Shortfall(m + sign, others) - Shortfall(m, others)));
    }

    private int Shortfall(int ofOneGuild, int ofTheOther)
    {
        if (ofOneGuild + ofTheOther == 0)
            return 0;
        return Math.Max(0, minBlock - ofOneGuild) + Math.Max(0, minBlock - ofTheOther);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void UpdateSides(int species, int block, int sign)
    {
        int side = Side(species, block);
        pairSums[side] += sign * OwnPairs(species, block);
        pairSums[Opposite(side)] += sign * ties[block].PartnerOverlap;
        members[side] += sign;

        // A side without a pair sheds the rounding of earlier moves.
        if (members[side] < 2)
            pairSums[side] = 0;
        AddRow(largerDegreeSums, side, sign, largerDegree, degreeClass[species]);
    }

    // Fills in the ties to each block that holds a partner, and lists those blocks as candidates.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void GatherTies(int species)
    {
        if (species == tiedSpecies)
            return;
        int[] blocks = Blocks;
        int[] degrees = web.Degrees;
        int[] candidates = Candidates;
        Ties[] byBlock = ties;
        foreach (int block in candidates.AsSpan(0, tiedBlocks))
            byBlock[block] = default;

        ReadOnlySpan<double> ownOverlaps = overlapThrough.AsSpan(degreeClass[species]);
        int count = 0;
        foreach (int partner in Neighbours[species])
        {
            int block = blocks[partner];
            int degree = degrees[partner];
            ref Ties tie = ref byBlock[block];
            int seen = tie.Partners;
            candidates[count] = block;
            count += seen == 0 ? 1 : 0;

            // Partners come by falling degree, so each pairs with those seen before its degree began. A product stands
            // for the branch, which the processor cannot predict.
            int beginsDegree = tie.LastDegree == degree ? 0 : 1;
            int ofLargerDegree = tie.OfLargerDegree + (beginsDegree * (seen - tie.OfLargerDegree));
            tie.OfLargerDegree = ofLargerDegree;
            tie.LastDegree = degree;
            tie.Partners = seen + 1;
            tie.PartnerOverlap += ofLargerDegree * inverse[degree];
            tie.OwnOverlap += ownOverlaps[partner * classes];
        }
        tiedSpecies = species;
        tiedBlocks = count;
    }

    /// <summary>One species' ties to one block.</summary>
    private struct Ties
    {
        /// <summary>Σ Oᵢⱼ/kⱼ over its pairs with its own guild there.</summary>
        public double OwnOverlap;

        /// <summary>Σ 1/kⱼ over the pairs of its partners there, each of which overlaps in it.</summary>
        public double PartnerOverlap;

        public int Partners;
        public int OfLargerDegree;
        public int LastDegree;
    }
}
