using System.Runtime.CompilerServices;

namespace Coexist.Structure;

/// <summary>
/// Q = Σ (wᵢⱼ − outᵢ inⱼ/W)/W over pairs in one module. For links that all run from rows to columns this is Barber's
/// modularity. Weights are scaled so that W = 1.
/// </summary>
internal sealed class ModularityScore : PartitionScore
{
    private const double LeastGain = 1e-13;
    private const double Rounding = 1e-12;

    private readonly Link[] links;

    // By species: the weights that go with its neighbours, and the sums over links that leave and reach it.
    private readonly double[][] weights;
    private readonly double[] outgoing;
    private readonly double[] incoming;

    // By block: those sums over its members, and the weight between it and the species being moved.
    private readonly double[] blockOutgoing;
    private readonly double[] blockIncoming;
    private readonly double[] toBlock;

    private ModularityScore(Link[] links, int[][] neighbours, double[][] weights)
        : base(neighbours)
    {
        int species = neighbours.Length;
        this.links = links;
        this.weights = weights;
        outgoing = new double[species];
        incoming = new double[species];
        foreach (var (from, to, weight) in links)
        {
            outgoing[from] += weight;
            incoming[to] += weight;
        }
        blockOutgoing = [.. outgoing, 0];
        blockIncoming = [.. incoming, 0];
        toBlock = new double[species + 1];
    }

    public static ModularityScore For(int species, IEnumerable<Link> given, bool weighted)
    {
        Link[] links = [.. given.Select(link => weighted ? link : link with { Weight = 1 })];
        double total = links.Sum(link => link.Weight);
        links = Array.ConvertAll(links, link => link with { Weight = Math.Max(link.Weight / total, double.Epsilon) });

        IEnumerable<Link> reversed = links.Select(link => new Link(link.To, link.From, link.Weight));
        ILookup<int, Link> around = links.Concat(reversed).ToLookup(link => link.From);
        int[][] neighbours = new int[species][];
        double[][] weights = new double[species][];
        for (int i = 0; i < species; i++)
        {
            neighbours[i] = [.. around[i].Select(link => link.To)];
            weights[i] = [.. around[i].Select(link => link.Weight)];
        }
        return new(links, neighbours, weights);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int BestBlock(int species, bool everywhere)
    {
        int[] neighbours = Neighbours[species];
        int[] blocks = Blocks;
        int[] candidates = Candidates;
        double[] own = weights[species];
        double[] tie = toBlock;
        int count = 0;
        for (int k = 0; k < neighbours.Length; k++)
        {
            int block = blocks[neighbours[k]];
            candidates[count] = block;
            count += tie[block] == 0 ? 1 : 0;
            tie[block] += own[k];
        }

        int from = blocks[species];
        double gives = outgoing[species];
        double takes = incoming[species];
        double staying = tie[from] - (gives * (blockIncoming[from] - takes)) - (takes * (blockOutgoing[from] - gives));
        double record = staying + LeastGain;
        int best = from;

        // A block without partners can only lower the score, so the empty block stands for all of them.
        if (record < 0)
        {
            best = EmptyBlock;
            record = 0;
        }
        foreach (int block in candidates.AsSpan(0, count))
        {
            double gain = tie[block] - (gives * blockIncoming[block]) - (takes * blockOutgoing[block]);
            if (gain > record)
            {
                best = block;
                record = gain;
            }
            tie[block] = 0;
        }
        return best;
    }

    public override double Exact(int[] blocks)
    {
        double[] gives = new double[blocks.Length + 1];
        double[] takes = new double[blocks.Length + 1];
        for (int i = 0; i < blocks.Length; i++)
        {
            gives[blocks[i]] += outgoing[i];
            takes[blocks[i]] += incoming[i];
        }

        double within = links.Where(link => blocks[link.From] == blocks[link.To]).Sum(link => link.Weight);
        double expected = gives.Zip(takes, (given, taken) => given * taken).Order().Sum();
        return Math.Abs(within - expected) < Rounding ? 0 : within - expected;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Follow(int species, int from, int to)
    {
        int[] neighbours = Neighbours[species];
        int[] blocks = Blocks;
        double[] own = weights[species];
        double moreWithin = 0;
        for (int k = 0; k < neighbours.Length; k++)
        {
            int block = blocks[neighbours[k]];
            moreWithin += own[k] * ((block == to ? 1 : 0) - (block == from ? 1 : 0));
        }

        double gives = outgoing[species];
        double takes = incoming[species];
        blockOutgoing[from] -= gives;
        blockIncoming[from] -= takes;
        double moreExpectedOut = gives * (blockIncoming[to] - blockIncoming[from]);
        double moreExpectedIn = takes * (blockOutgoing[to] - blockOutgoing[from]);
        Value += moreWithin - moreExpectedOut - moreExpectedIn;
        blockOutgoing[to] += gives;
        blockIncoming[to] += takes;
    }
}
