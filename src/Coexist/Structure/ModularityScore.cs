using System.Runtime.CompilerServices;

namespace Coexist.Structure;

/// <summary>
/// Q = Σ (wᵢⱼ − outᵢ inⱼ/W)/W over pairs in one module. For links that all run from rows to columns this is Barber's
/// modularity.
/// </summary>
internal sealed class ModularityScore : PartitionScore
{
    private readonly Link[] links;
    private readonly double[][] weights;
    private readonly double[] outgoing;
    private readonly double[] incoming;
    private readonly double[] blockOutgoing;
    private readonly double[] blockIncoming;
    private readonly double[] toBlock;

    private ModularityScore(Link[] links, (int Other, double Weight)[][] around)
        : base(Array.ConvertAll(around, own => Array.ConvertAll(own, end => end.Other)))
    {
        int n = around.Length;
        this.links = links;
        weights = Array.ConvertAll(around, own => Array.ConvertAll(own, end => end.Weight));
        outgoing = new double[n];
        incoming = new double[n];
        toBlock = new double[n + 1];
        foreach (var (from, to, weight) in links)
        {
            outgoing[from] += weight;
            incoming[to] += weight;
        }
        blockOutgoing = [.. outgoing, 0];
        blockIncoming = [.. incoming, 0];
    }

    public static ModularityScore For(int species, IEnumerable<Link> given, bool weighted)
    {
        Link[] links = [.. given.Select(link => weighted ? link : link with { Weight = 1 })];
        double total = links.Sum(link => link.Weight);
        links = Array.ConvertAll(links, link => link with { Weight = Math.Max(link.Weight / total, double.Epsilon) });
        var around = links
            .Concat(links.Select(link => new Link(link.To, link.From, link.Weight)))
            .ToLookup(link => link.From, link => (link.To, link.Weight));
        return new(links, [.. Enumerable.Range(0, species).Select(i => around[i].ToArray())]);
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
        int from = blocks[species];
        int best = from;
        for (int k = 0; k < neighbours.Length; k++)
        {
            int block = candidates[count] = blocks[neighbours[k]];
            count += tie[block] == 0 ? 1 : 0;
            tie[block] += own[k];
        }

        // A block without partners can only lower the score, so the empty block stands for all of them.
        double gives = outgoing[species];
        double takes = incoming[species];
        double record =
            tie[from] - (gives * (blockIncoming[from] - takes)) - (takes * (blockOutgoing[from] - gives)) + 1e-13;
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
        double value =
            links.Where(link => blocks[link.From] == blocks[link.To]).Sum(link => link.Weight)
            - gives.Zip(takes, (a, b) => a * b).Order().Sum();
        return Math.Abs(value) < 1e-12 ? 0 : value;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Follow(int species, int from, int to)
    {
        int[] neighbours = Neighbours[species];
        int[] blocks = Blocks;
        double[] own = weights[species];
        double gives = outgoing[species];
        double takes = incoming[species];
        double change = 0;
        for (int k = 0; k < neighbours.Length; k++)
        {
            int block = blocks[neighbours[k]];
            change += own[k] * ((block == to ? 1 : 0) - (block == from ? 1 : 0));
        }
        blockOutgoing[from] -= gives;
        blockIncoming[from] -= takes;
        Value +=
            change
            - (gives * (blockIncoming[to] - blockIncoming[from]))
            - (takes * (blockOutgoing[to] - blockOutgoing[from]));
        blockOutgoing[to] += gives;
        blockIncoming[to] += takes;
    }
}
