using System.Runtime.CompilerServices;
using Coexist.Networks;

namespace Coexist.Extinctions;

/// <summary>What one removal takes: nothing if the species was already gone.</summary>
internal struct Losses
{
    public int Species;
    public int Rows;
    public int Links;
}

/// <summary>
/// The rule by which a web loses species: one that began with resources dies when it has none, and one that began
/// without dies when it has no consumer. Following a whole order of removals costs O(S + L).
/// </summary>
internal sealed unsafe class Cascade
{
    private const int Never = int.MaxValue / 2;

    // For each species, its neighbours; the lowest bit is set where the neighbour depends on it.
    private readonly int[][] edges;

    // For each species, the number it depends on at the start.
    private readonly int[] support;

    // The species that depend on nothing from the start; and for each species, Never if it outlasts its partners and
    // otherwise 0.
    private readonly int[] stranded;
    private readonly int[] outlast;

    public Cascade(Network network, FeedingGraph graph, ExtinctionOptions options)
    {
        HashSet<int> independent = [.. Places(network, options.Independent)];
        bool IsBasal(int species) => graph.Resources[species].Length == 0;
        int[] all = [.. Enumerable.Range(0, graph.Size)];
        support = Array.ConvertAll(all, i => independent.Contains(i) || (options.BasalAreIndependent && IsBasal(i))
                ? Never
            : IsBasal(i) ? graph.Consumers[i].Length
            : graph.Resources[i].Length);
        edges = Array.ConvertAll(all, i =>
            graph
                .Consumers[i]
                .Select(j => (2 * j) + 1)
                .Concat(graph.Resources[i].Select(j => (2 * j) + (IsBasal(j) ? 1 : 0)))
                .ToArray()
        );
        stranded = Array.FindAll(all, i => support[i] == 0);
        outlast = Array.ConvertAll(support, count => count == Never ? Never : 0);
        Rows = (network as BipartiteNetwork)?.RowCount ?? 0;
        Links = graph.Links.Length;
    }

    public int Size => support.Length;

    /// <summary>The row species of a bipartite web; 0 in a food web.</summary>
    public int Rows { get; }

    public int Links { get; }

    public double IndependentShare => support.Count(count => count == Never) / (double)Size;

    /// <summary>A caller's species in canonical numbers.</summary>
    public static int[] Places(Network network, IReadOnlyList<int> species) =>
        [
            .. species.Select(i =>
                i >= 0 && i < network.Species.Count
                    ? network.Places[i]
                    : throw new ArgumentException($"There is no species number {i}.", nameof(species))
            ),
        ];

    /// <summary>Removes species in order from the whole web.</summary>
    /// <param name="order">Distinct species.</param>
    /// <param name="losses">
    /// Gets the losses at each place of the order. It has one more place, which is scratch.
    /// </param>
    /// <param name="work">Working space of 3S numbers.</param>
    public void Follow(int[] order, Losses[] losses, int[] work)
    {
        Array.Clear(losses);
        if (Rows == 0 || stranded.Length > 0)
        {
            ByCounting(order, losses, work.AsSpan(0, Size), work.AsSpan(Size));
        }
        else
        {
            fixed (Losses* steps = losses)
            fixed (int* space = work)
                BetweenGuilds(order, steps, space, space + Size, space + (2 * Size));
        }
    }

    // Two linked species of a bipartite web keep each other alive. So a link ends at the earlier of their turns,
    // and a species at its own turn or its last partner's, whichever comes first.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BetweenGuilds(int[] order, Losses* losses, int* turn, int* last, int* ended)
    {
        int size = Size;
        int rows = Rows;
        new Span<int>(turn, size).Fill(order.Length);
        for (int place = 0; place < order.Length; place++)
            turn[order[place]] = place;
        new Span<int>(ended, size).Clear();
        outlast.CopyTo(new Span<int>(last, size));
        for (int i = 2 * rows <= size ? 0 : rows, end = 2 * rows <= size ? rows : size; i < end; i++)
        {
            int own = turn[i];
            int latest = last[i];
            int first = 0;
            foreach (int edge in edges[i])
            {
                nint partner = edge >> 1;
                int other = turn[partner];
                int isLater = (own - other) >>> 31;
                first += isLater;
                ended[partner] += 1 - isLater;
                latest = Later(latest, other);
                last[partner] = Later(last[partner], own);
            }
            last[i] = latest;
            ended[i] = first;
        }
        for (int i = 0; i < size; i++)
        {
            Losses* loss = losses + (turn[i] + last[i] - Later(turn[i], last[i]));
            *loss = new()
            {
                Species = loss->Species + 1,
                Rows = loss->Rows + ((i - rows) >>> 31),
                Links = loss->Links + ended[i],
            };
        }
    }

    // The compiler would branch here, and random turns cannot be predicted.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Later(int a, int b) => a - ((a - b) & ((a - b) >> 31));

    // Every species keeps a count of what it still depends on; the dead are below zero.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ByCounting(int[] order, Losses[] losses, Span<int> left, Span<int> dying)
    {
        support.CopyTo(left);
        for (int place = 0; place < order.Length; place++)
        {
            if (left[order[place]] < 0)
                continue;
            int waiting = 0;
            left[dying[waiting++] = order[place]] = Never;
            foreach (int alone in place == 0 ? stranded : [])
            {
                if (alone != order[0])
                    dying[waiting++] = alone;
            }
            ref Losses loss = ref losses[place];
            while (waiting > 0)
            {
                int gone = dying[--waiting];
                left[gone] = -1;
                loss.Species++;
                loss.Rows += gone < Rows ? 1 : 0;
                foreach (int edge in edges[gone])
                {
                    int before = left[edge >> 1];
                    int depends = edge & 1;
                    left[edge >> 1] = before - depends;
                    loss.Links += ~before >>> 31;
                    dying[waiting] = edge >> 1;
                    waiting += before == 1 ? depends : 0;
                }
            }
        }
    }
}
