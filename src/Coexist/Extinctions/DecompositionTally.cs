using System.Runtime.CompilerServices;

namespace Coexist;

/// <summary>Sums over decomposition runs, in memory that does not grow with their number.</summary>
internal sealed class DecompositionTally(FeedingGraph graph, int mostRemovals, int threshold)
{
    // By removal: the species, and the rows, that it took.
    private readonly long[] lost = new long[mostRemovals + 1], rowsLost = new long[mostRemovals + 1];
    private int rows;
    private Moments robustness;
    private PointSums scaling, loss;

    public int Threshold => threshold;

    public long Runs { get; private set; }

    public long Removals { get; private set; }

    public long Lost => lost.Sum();

    public Moments Robustness => robustness;

    /// <summary>ln L against ln S.</summary>
    public PointSums Scaling => scaling;

    /// <summary>Species lost against species removed.</summary>
    public PointSums Loss => loss;

    public long[] LinksBySpecies { get; } = new long[graph.Size + 1];

    public long[] VisitsBySpecies { get; } = new long[graph.Size + 1];

    public double[] MeanSurvivors(bool onlyRows)
    {
        long alive = Runs * (onlyRows ? rows : graph.Size);
        return Array.ConvertAll(onlyRows ? rowsLost : lost, taken => (double)(alive -= taken) / Runs);
    }

    /// <summary>Shuffling each group of ties and passing over the dead picks every living member with equal chance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DecompositionTally Add(Cascade web, int[][] ties, int runs, RandomStream random, CancellationToken cancellation)
    {
        int size = graph.Size;
        int[] order = [.. ties.SelectMany(tied => tied)];
        double[] logs = [.. Enumerable.Range(0, Math.Max(size, graph.Links.Length) + 1).Select(count => Math.Log(count))];
        for (; Runs < runs; Runs++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int group = 0, start = 0; group < ties.Length; start += ties[group++].Length) random.Shuffle(order.AsSpan(start, ties[group].Length));
            web.Reset();
            rows = web.RowSpecies;
            int removed = 0;
            Visit(web, logs);
            foreach (int species in order)
            {
                if (!web.IsAlive(species)) continue;
                int before = web.Species, rowsBefore = web.RowSpecies;
                web.Remove(species);
                lost[++removed] += before - web.Species;
                rowsLost[removed] += rowsBefore - web.RowSpecies;
                if (size - before < threshold && size - web.Species >= threshold) robustness.Add((double)removed / size);
                loss.Add(removed, size - web.Species);
                Visit(web, logs);
            }
            Removals += removed;
        }
        return this;
    }

    public DecompositionTally Add(DecompositionTally other)
    {
        foreach (var (own, added) in new[] { (lost, other.lost), (rowsLost, other.rowsLost), (LinksBySpecies, other.LinksBySpecies), (VisitsBySpecies, other.VisitsBySpecies) })
            for (int i = 0; i < own.Length; i++) own[i] += added[i];
        (Runs, Removals, robustness) = (Runs + other.Runs, Removals + other.Removals, Moments.Merged([robustness, other.robustness]));
        scaling.Add(other.scaling);
        loss.Add(other.loss);
        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Visit(Cascade web, double[] logs)
    {
        LinksBySpecies[web.Species] += web.Links;
        VisitsBySpecies[web.Species]++;
        if (web.Links > 0) scaling.Add(logs[web.Species], logs[web.Links]);
    }
}
