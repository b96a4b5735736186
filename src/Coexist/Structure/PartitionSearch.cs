using System.Runtime.CompilerServices;
using Coexist.Numerics;

namespace Coexist.Structure;

/// <summary>
/// Maximises a partition score by iterated local search: disturb the partition, let single species move while that
/// helps, and keep the outcome by the Metropolis rule, in several cooling runs. The effort is counted in steps and
/// never in time, so that results repeat and a null draw gets what the observed web got.
/// </summary>
internal sealed class PartitionSearch
{
    private const int MostSpecies = 5000;
    private const int SmallWeb = 40;
    private const int Runs = 6;
    private const int StepsPerLink = 2500;

    // The loss that a run at first accepts readily, in links.
    private const double Heat = 0.4;

    private readonly PartitionScore score;
    private readonly RandomStream random;
    private readonly int size;
    private readonly int[] ends;
    private readonly int[] queue;
    private readonly bool[] queued;
    private readonly List<(int Species, int From)> moves = [];
    private readonly List<int> members = [];
    private int head;
    private int waiting;
    private long work;

    private PartitionSearch(PartitionScore score, RandomStream random)
    {
        this.score = score;
        this.random = random;
        size = score.Blocks.Length;
        ends = [.. score.Neighbours.SelectMany(neighbours => neighbours)];
        queue = new int[size];
        queued = new bool[size];
    }

    /// <summary>The best partition found, in canonical order.</summary>
    public static Partition Maximise(int species, Func<PartitionScore> makeScore, Execution run)
    {
        Guard.Size(species, MostSpecies, "The search for modules and blocks");
        PartitionScore score = makeScore();
        int[] found = new PartitionSearch(score, run.Stream("partition")).Run(run.Cancellation);
        int[] whole = new int[species];
        double value = score.Exact(found);
        double undivided = score.Exact(whole);
        return value > undivided + 1e-13 ? Partition.Numbered(value, found) : Partition.Numbered(undivided, whole);
    }

    private int[] Run(CancellationToken cancellation)
    {
        int[] best = [.. score.Blocks];
        if (ends.Length == 0)
            return best;
        double record = double.NegativeInfinity;
        double links = ends.Length / 2.0;
        long budget = (long)(StepsPerLink * (ends.Length + (4.0 * size)) * Math.Min(1, Math.Max(size, 10) / 40.0));
        for (int run = 0; run < Runs; run++)
        {
            // The last run refines the best of the others.
            if (run == Runs - 1)
                Restore(best);
            else
                Scatter();
            Improve();
            for (work = 0; work < budget / Runs; )
            {
                if (score.Value > record + 1e-12)
                {
                    record = score.Value;
                    score.Blocks.CopyTo(best, 0);
                }
                cancellation.ThrowIfCancellationRequested();
                Attempt((run == Runs - 1 ? 0.5 : 1) * Heat / links * (1 - ((double)work * Runs / budget)));
            }
        }
        Restore(best);
        for (bool moved = true; moved; )
        {
            moves.Clear();
            for (int species = 0; species < size; species++)
                Move(species, score.BestBlock(species, true));
            moved = moves.Count > 0;
        }
        return [.. score.Blocks];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Attempt(double temperature)
    {
        double before = score.Value;
        moves.Clear();
        Disturb();
        Improve();
        work += 20;
        if (score.Value >= before + (temperature * Math.Log(random.NextDouble())))
            return;
        for (int i = moves.Count - 1; i >= 0; i--)
            score.Move(moves[i].Species, moves[i].From);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Disturb()
    {
        int species = random.Next(2) == 0 ? ends[random.Next(ends.Length)] : random.Next(size);
        int from = score.Blocks[species];
        int kind = random.Next(16);
        int[] neighbours = score.Neighbours[species];
        int to = neighbours.Length > 0 ? score.Blocks[neighbours[random.Next(neighbours.Length)]] : from;
        if (to == from)
            to = random.Next(2) == 0 ? score.EmptyBlock : score.Block(random.Next(score.BlockCount));
        if (to == from)
            to = score.EmptyBlock;
        members.Clear();
        if (kind < 2 && score.Sizes[to] > 0)
        {
            // Merge two blocks, or share one out among its members' partners.
            score.AddMembers(from, members);
            foreach (int member in members)
            {
                int[] around = score.Neighbours[member];
                int elsewhere =
                    kind == 0 || around.Length == 0 ? from : score.Blocks[around[random.Next(around.Length)]];
                Move(member, elsewhere == from ? to : elsewhere);
            }
            return;
        }

        // Move a connected group: one species, some of its partners, and sometimes theirs.
        members.Add(species);
        Move(species, to);
        int spreaders = kind < 12 ? 1 : 2 + random.Next(Math.Max(1, score.Sizes[from] / 2));
        bool anyBlock = kind % 4 == 3;
        double reach = 3 * random.NextDouble();
        for (int i = 0; i < Math.Min(spreaders, members.Count); i++)
        {
            foreach (int partner in score.Neighbours[members[i]])
            {
                if (
                    score.Blocks[partner] == to
                    || (!anyBlock && score.Blocks[partner] != from)
                    || random.NextDouble() * Math.Sqrt(score.Neighbours[partner].Length) > reach
                )
                {
                    continue;
                }
                members.Add(partner);
                Move(partner, to);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Improve()
    {
        while (waiting > 0)
        {
            int species = queue[head];
            head = head + 1 == size ? 0 : head + 1;
            waiting -= 1;
            queued[species] = false;
            work += 4 + score.Neighbours[species].Length;
            Move(species, score.BestBlock(species, size <= SmallWeb));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(int species, int to)
    {
        if (score.Blocks[species] == to)
            return;
        moves.Add((species, score.Blocks[species]));
        score.Move(species, to);
        work += 4 + score.Neighbours[species].Length;
        foreach (int partner in score.Neighbours[species])
            Enqueue(partner);
        Enqueue(species);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enqueue(int species)
    {
        if (queued[species])
            return;
        int at = head + waiting++;
        queue[at < size ? at : at - size] = species;
        queued[species] = true;
    }

    // Grows blocks outwards from a random number of seeds.
    private void Scatter()
    {
        int[] blocks = new int[size];
        Array.Fill(blocks, -1);
        members.Clear();
        int seeds = 2 + random.Next((int)Math.Sqrt(size));
        for (int i = 0; i < seeds; i++)
            members.Add(ends[random.Next(ends.Length)]);
        foreach (int seed in members)
            blocks[seed] = seed;
        for (int i = 0; i < members.Count; i++)
        {
            foreach (int partner in score.Neighbours[members[i]].Where(partner => blocks[partner] < 0))
            {
                blocks[partner] = blocks[members[i]];
                members.Add(partner);
            }
        }
        Restore([.. blocks.Select((block, species) => block < 0 ? species : block)]);
    }

    private void Restore(int[] blocks)
    {
        foreach (int species in random.Permutation(size))
        {
            score.Move(species, blocks[species]);
            Enqueue(species);
        }
    }
}
