using System.Runtime.CompilerServices;
using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Structure;

/// <summary>
/// In-block nestedness as (2/S) Σ T/(m − 1) over blocks and guilds, with T = Σ (Oᵢⱼ/kⱼ − kᵢ/n) over pairs with kᵢ > kⱼ.
/// A pair's terms depend on degrees alone, so tables over the distinct degrees give a move's effect in one pass over
/// the mover's links.
/// </summary>
internal sealed class NestedBlockScore : PartitionScore
{
    private readonly Incidence web;
    private readonly int classes;
    private readonly int[] degreeClass;
    private readonly double[] inverse;

    // By pair of classes: 1/kⱼ, and kᵢ. Both are 0 for equal degrees.
    private readonly double[] share;
    private readonly double[] larger;

    // By species and class: Σ share over its partners in its own block. By block, guild and class: Σ larger over the
    // members.
    private readonly double[] shared;
    private readonly double[] expected;

    // By block and guild.
    private readonly double[] sums;
    private readonly int[] counts;
    private readonly Tally[] tallies;

    public NestedBlockScore(Incidence web)
        : base(
            Array.ConvertAll(web.Partners, partners =>
                partners.OrderByDescending(partner => web.Degrees[partner]).ToArray()
            )
        )
    {
        int[] degrees = [.. web.Degrees.Distinct()];
        this.web = web;
        classes = degrees.Length;
        degreeClass = Array.ConvertAll(web.Degrees, degree => Array.IndexOf(degrees, degree));
        inverse = [0, .. Enumerable.Range(1, web.Size).Select(k => 1.0 / k)];
        double[] Table(Func<int, int, double> entry) =>
            [.. from a in degrees from b in degrees select a == b || a * b == 0 ? 0 : entry(a, b)];
        share = Table((a, b) => 1.0 / Math.Min(a, b));
        larger = Table((a, b) => Math.Max(a, b));
        shared = new double[web.Size * classes];
        expected = new double[2 * (web.Size + 1) * classes];
        sums = new double[2 * (web.Size + 1)];
        counts = new int[2 * (web.Size + 1)];
        tallies = new Tally[web.Size + 1];
        for (int species = 0; species < web.Size; species++)
        {
            counts[(2 * species) + Guild(species)] = 1;
            Add(expected, (2 * species) + Guild(species), 1, larger, degreeClass[species]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int BestBlock(int species, bool everywhere)
    {
        int count = Gather(species);
        int from = Blocks[species];
        int best = from;
        double record = 1e-11 - Change(species, from, -1);
        Candidates[count] = EmptyBlock;
        foreach (int block in everywhere ? AllBlocks : Candidates.AsSpan(0, count + 1))
        {
            if (block == from)
                continue;
            double gain = Change(species, block, 1);
            if (gain > record)
            {
                best = block;
                record = gain;
            }
        }
        Release(count);
        return best;
    }

    public override double Exact(int[] blocks) => NestedBlocks.Value(web, blocks);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Follow(int species, int from, int to)
    {
        int count = Gather(species);
        int guild = Guild(species);
        int own = degreeClass[species];
        Value += 2 * (Change(species, from, -1) + Change(species, to, 1)) / web.Size;
        Apply(from, -1);
        Apply(to, 1);
        Release(count);
        shared.AsSpan(species * classes, classes).Clear();
        foreach (int partner in Neighbours[species])
        {
            int block = Blocks[partner];
            if (block == from || block == to)
                Add(shared, partner, block == to ? 1 : -1, share, own);
            if (block == to)
                Add(shared, species, 1, share, degreeClass[partner]);
        }

        void Apply(int block, int sign)
        {
            int side = (2 * block) + guild;
            sums[side] += sign * Own(species, block);
            sums[side ^ 1] += sign * tallies[block].Partners;
            counts[side] += sign;
            if (counts[side] < 2)
                sums[side] = 0;
            Add(expected, side, sign, larger, own);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Guild(int species) => species < web.Rows ? 0 : 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(double[] table, int row, double sign, double[] source, int sourceRow) =>
        Vectors.AddScaled(table.AsSpan(row * classes, classes), sign, source.AsSpan(sourceRow * classes, classes));

    // What the species adds to T of its own guild in a block.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Own(int species, int block) =>
        tallies[block].Overlap
        - (
            expected[(((2 * block) + Guild(species)) * classes) + degreeClass[species]]
            * inverse[species < web.Rows ? web.Columns : web.Rows]
        );

    // The change in Σ T/(m − 1) as the species joins (sign 1) or leaves (sign −1) a block.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Change(int species, int block, int sign)
    {
        int side = (2 * block) + Guild(species);
        int members = counts[side];
        return ((sums[side] + (sign * Own(species, block))) * inverse[Math.Max(0, members + sign - 1)])
            - (sums[side] * inverse[Math.Max(0, members - 1)])
            + (sign * tallies[block].Partners * inverse[Math.Max(0, counts[side ^ 1] - 1)]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Gather(int species)
    {
        int count = 0;
        int own = degreeClass[species];
        int[] blocks = Blocks;
        int[] degrees = web.Degrees;
        int[] candidates = Candidates;
        foreach (int partner in Neighbours[species])
        {
            int block = candidates[count] = blocks[partner];
            int degree = degrees[partner];
            ref Tally tally = ref tallies[block];
            count += tally.Seen == 0 ? 1 : 0;
            tally.Above = tally.LastDegree == degree ? tally.Above : tally.Seen;
            tally.LastDegree = degree;
            tally.Seen++;
            tally.Partners += tally.Above * inverse[degree];
            tally.Overlap += shared[(partner * classes) + own];
        }
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Release(int count)
    {
        foreach (int block in Candidates.AsSpan(0, count))
            tallies[block] = default;
    }

    // One species' ties to one block: its overlaps with its own guild, and the overlaps it gives its partners.
    private struct Tally
    {
        public double Overlap;
        public double Partners;
        public int Seen;
        public int Above;
        public int LastDegree;
    }
}
