using System.Runtime.CompilerServices;

namespace Coexist;

/// <summary>
/// A web that is losing species. One that began with resources dies when it has none; one that began without dies when it has no consumer.
/// Every species keeps a count of what it still depends on, so that taking a whole web apart costs O(S + L).
/// </summary>
internal sealed class Cascade
{
    private const int Never = int.MaxValue / 2;

    // For each species, its neighbours; the lowest bit is set where the neighbour depends on it.
    private readonly int[][] edges;
    private readonly int[] initial, support, dying, stranded;
    private readonly int rows, links;
    private bool started;

    public Cascade(Network network, FeedingGraph graph, ExtinctionOptions options)
    {
        HashSet<int> independent = [.. Places(network, options.Independent)];
        bool IsBasal(int species) => graph.Resources[species].Length == 0;
        int[] all = [.. Enumerable.Range(0, graph.Size)];
        initial = Array.ConvertAll(all, i => independent.Contains(i) || (options.BasalAreIndependent && IsBasal(i)) ? Never : IsBasal(i) ? graph.Consumers[i].Length : graph.Resources[i].Length);
        edges = Array.ConvertAll(all, i => graph.Consumers[i].Select(j => (2 * j) + 1).Concat(graph.Resources[i].Select(j => (2 * j) + (IsBasal(j) ? 1 : 0))).ToArray());
        (rows, links, stranded) = ((network as BipartiteNetwork)?.RowCount ?? 0, graph.Links.Length, Array.FindAll(all, i => initial[i] == 0));
        (support, dying) = (new int[graph.Size], new int[graph.Size + 1]);
    }

    private Cascade(Cascade other) =>
        (edges, initial, stranded, rows, links, support, dying) = (other.edges, other.initial, other.stranded, other.rows, other.links, new int[other.support.Length], new int[other.dying.Length]);

    public int Species { get; private set; }

    public int RowSpecies { get; private set; }

    public int Links { get; private set; }

    public double IndependentShare => initial.Count(count => count == Never) / (double)initial.Length;

    /// <summary>A caller's species in canonical numbers.</summary>
    public static int[] Places(Network network, IReadOnlyList<int> species) =>
        [.. species.Select(i => i >= 0 && i < network.Species.Count ? network.Places[i] : throw new ArgumentException($"There is no species number {i}.", nameof(species)))];

    /// <summary>The same web with a state of its own.</summary>
    public Cascade Copy() => new(this);

    public void Reset()
    {
        initial.CopyTo(support, 0);
        (Species, RowSpecies, Links, started) = (initial.Length, rows, links, false);
    }

    public bool IsAlive(int species) => support[species] >= 0;

    /// <summary>Removes a living species, and all that follow it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove(int species)
    {
        int[] left = support, stack = dying;
        int waiting = 0, lostLinks = 0;
        stack[waiting++] = species;
        left[species] = Never;
        if (!started)
        {
            foreach (int alone in stranded)
                if (alone != species) stack[waiting++] = alone;
            started = true;
        }
        while (waiting > 0)
        {
            int gone = stack[--waiting];
            left[gone] = -1;
            Species--;
            RowSpecies -= gone < rows ? 1 : 0;
            foreach (int edge in edges[gone])
            {
                // Without branches: the dead only sink further below zero, and a species reaches zero once.
                int before = left[edge >> 1], depends = edge & 1;
                left[edge >> 1] = before - depends;
                lostLinks += ~before >>> 31;
                stack[waiting] = edge >> 1;
                waiting += before == 1 ? depends : 0;
            }
        }
        Links -= lostLinks;
    }
}
