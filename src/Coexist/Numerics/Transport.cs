namespace Coexist.Numerics;

/// <summary>
/// Decides whether supplies can meet demands along given edges, by maximum flow (Dinic 1970), and which edges can then
/// carry any. Supplies and demands each sum to 1; amounts below 1e-13 count as rounding.
/// </summary>
internal sealed class Transport
{
    private const double Rounding = 1e-13;

    private readonly int[][] edges;
    private readonly int sources;
    private readonly double[] left;
    private readonly double[][] carried;
    private readonly int[] level;
    private readonly int[] tried;
    private int[]? component;

    /// <param name="edges">Each node's neighbours in increasing order, sources first.</param>
    /// <param name="sources">The number of sources.</param>
    /// <param name="amounts">The supplies, and then the demands.</param>
    public Transport(int[][] edges, int sources, double[] amounts)
    {
        this.edges = edges;
        this.sources = sources;
        left = [.. amounts];
        carried = Array.ConvertAll(edges, own => new double[own.Length]);
        level = new int[edges.Length];
        tried = new int[edges.Length];

        bool moved = true;
        while (moved)
            moved = SendAlongShortestPaths();

        IEnumerable<int> sinks = Enumerable.Range(sources, edges.Length - sources);
        Search(sinks.Where(sink => left[sink] > Rounding * edges.Length), forwards: false);
        Short = [.. Enumerable.Range(0, edges.Length).Where(node => level[node] >= 0)];
    }

    /// <summary>
    /// Sinks that together demand more than all their sources hold, and those sources. Empty if every demand can be
    /// met.
    /// </summary>
    public int[] Short { get; }

    /// <summary>Whether there is a flow that uses every edge.</summary>
    public bool IsPositive =>
        Short.Length == 0
        && Enumerable.Range(0, sources).All(source => edges[source].All(sink => CanCarry(source, sink)));

    /// <summary>An edge can carry flow exactly if it lies on a cycle of the residual graph.</summary>
    public bool CanCarry(int source, int sink) => (component ??= StrongComponents())[source] == component[sink];

    // Flow can always be added from source to sink, and taken back where there is some. It is recorded at both ends.
    private bool IsOpen(int node, int k, bool forwards) => (node < sources) == forwards || carried[node][k] > Rounding;

    // One phase of the method. Returns whether anything was sent.
    private bool SendAlongShortestPaths()
    {
        Search(Enumerable.Range(0, sources).Where(source => left[source] > Rounding), forwards: true);
        Array.Clear(tried);
        bool moved = false;
        for (int source = 0; source < sources; source++)
        {
            while (level[source] == 0 && left[source] > Rounding)
            {
                double sent = Push(source, left[source]);
                if (!(sent > 0))
                    break;
                left[source] -= sent;
                moved = true;
            }
        }
        return moved;
    }

    private void Search(IEnumerable<int> starts, bool forwards)
    {
        Array.Fill(level, -1);
        var open = new Queue<int>(starts);
        foreach (int start in open)
            level[start] = 0;
        while (open.TryDequeue(out int node))
        {
            for (int k = 0; k < edges[node].Length; k++)
            {
                if (level[edges[node][k]] >= 0 || !IsOpen(node, k, forwards))
                    continue;
                level[edges[node][k]] = level[node] + 1;
                open.Enqueue(edges[node][k]);
            }
        }
    }

    private double Push(int node, double amount)
    {
        if (node >= sources && left[node] > Rounding)
        {
            double taken = Math.Min(amount, left[node]);
            left[node] -= taken;
            return taken;
        }
        for (ref int k = ref tried[node]; k < edges[node].Length; k++)
        {
            int next = edges[node][k];
            if (level[next] != level[node] + 1 || !IsOpen(node, k, true))
                continue;
            double sent = Push(next, node < sources ? amount : Math.Min(amount, carried[node][k]));
            if (sent == 0)
                continue;
            carried[node][k] += node < sources ? sent : -sent;
            carried[next][Array.BinarySearch(edges[next], node)] = carried[node][k];
            return sent;
        }
        return 0;
    }

    private int[] StrongComponents()
    {
        int[] labels = new int[edges.Length];
        for (int start = 0; start < sources; start++)
        {
            if (labels[start] != 0)
                continue;
            Search([start], forwards: true);
            int[] ahead = [.. level];
            Search([start], forwards: false);
            for (int node = 0; node < labels.Length; node++)
            {
                if (ahead[node] >= 0 && level[node] >= 0)
                    labels[node] = start + 1;
            }
        }
        return labels;
    }
}
