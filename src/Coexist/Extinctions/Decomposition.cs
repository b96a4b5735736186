using Coexist.Extinctions;
using Coexist.Networks;

namespace Coexist;

/// <summary>
/// A web taken apart many times, one species at a time (Carpentier et al. 2021). Null marks what the runs leave
/// undefined.
/// </summary>
public sealed class Decomposition
{
    private readonly DecompositionTally tally;
    private readonly int size;
    private readonly double? exponent;
    private readonly double independent;

    private Decomposition(DecompositionTally tally, Network network, double independent)
    {
        this.tally = tally;
        this.independent = independent;
        size = network.Species.Count;
        exponent = LinkScaling.Exponent(network);
        Survivors = tally.MeanSurvivors(false);
    }

    /// <summary>
    /// The share of species removed when at least ⌈xS⌉ are gone. Null unless every run gets that far.
    /// </summary>
    public Summary? Robustness => tally.Robustness.Count == tally.Runs ? tally.Robustness.Summary : null;

    /// <summary>Eq. 5, with ⌈xS⌉/S for x.</summary>
    public double? PredictedRobustness => tally.Threshold / (size * PredictedLostPerRemoval);

    /// <summary>Species lost, the removed one included, over species removed.</summary>
    public double LostPerRemoval => (double)tally.Lost / tally.Removals;

    /// <summary>Eq. 4: (1 − z)2/b + z, where z is the share of independent species.</summary>
    public double? PredictedLostPerRemoval => exponent > 0 ? ((1 - independent) * 2 / exponent) + independent : null;

    /// <summary>The R² of Eq. 4 for species lost against species removed, over every step of every run.</summary>
    public double? LossRSquared => PredictedLostPerRemoval is { } slope ? tally.Loss.RSquared(0, slope) : null;

    /// <summary>
    /// a and b of the least-squares fit of ln L = ln a + b ln S over every step with links, and its R².
    /// </summary>
    public (double A, double B, double? RSquared)? FittedLaw =>
        tally.Scaling.Line is var (intercept, slope)
            ? (Math.Exp(intercept), slope, tally.Scaling.RSquared(intercept, slope))
            : null;

    /// <summary>The R² of the one-parameter law L = (S/2)ᵇ on the same points.</summary>
    public double? LawRSquared => exponent is { } b ? tally.Scaling.RSquared(-b * Math.Log(2), b) : null;

    /// <summary>The mean number of species alive after 0, 1, 2, … removals.</summary>
    public IReadOnlyList<double> Survivors { get; }

    /// <summary>For each number of living species, the mean number of links; null where no run had that many.</summary>
    public IReadOnlyList<double?> LinksBySpecies =>
        [
            .. tally.LinksBySpecies.Zip(tally.VisitsBySpecies, (links, visits) =>
                visits > 0 ? (double?)links / visits : null
            ),
        ];

    /// <summary>
    /// The mean share of species lost over removals 1 to S: about ½ without cascades, and 1 if the first removal takes
    /// all. Null if species remain at the end.
    /// </summary>
    public double? ExtinctionArea => Survivors[^1] > 0 ? null : 1 - (Survivors.Skip(1).Sum() / size / size);

    /// <summary>When one guild is removed: the share of the other guild alive after 0, 1, 2, … removals.</summary>
    public IReadOnlyList<double>? OtherGuildSurvival { get; private init; }

    /// <summary>The area under that curve, against the share of the one guild removed.</summary>
    public double? SurvivalArea =>
        OtherGuildSurvival is { } curve ? (curve.Sum() - ((curve[0] + curve[^1]) / 2)) / (curve.Count - 1) : null;

    /// <summary>Takes a bipartite web or a food web apart.</summary>
    public static Decomposition Of(Network network, ExtinctionOptions? options = null, Execution? execution = null)
    {
        var graph = new FeedingGraph(network);
        Guard.Require(
            (options ??= new()).Threshold is > 0 and <= 1,
            options.Threshold,
            nameof(options.Threshold),
            "above 0, and at most 1"
        );
        Guard.Positive(options.Runs);
        Execution run = execution ?? Execution.Default;
        var cascade = new Cascade(network, graph, options);
        int[][] ties = Ties(network, graph, options);
        int runs = options.Sequence is null ? options.Runs : 1;
        int threshold = Math.Max(1, (int)Math.Ceiling((options.Threshold * graph.Size) - 1e-9));
        int parts = Math.Clamp(runs / 500, 1, 64);
        double[] logs =
        [
            .. Enumerable.Range(0, Math.Max(graph.Size, graph.Links.Length) + 1).Select(count => Math.Log(count)),
        ];
        DecompositionTally tally = run.Map("Removing species", parts, part =>
                new DecompositionTally(cascade, ties.Sum(tied => tied.Length), threshold, logs).Add(
                    ties,
                    (int)(((long)runs + part) / parts),
                    run.Stream("removals", part),
                    run.Cancellation
                )
            )
            .Aggregate((all, part) => all.Add(part));
        double[] rows = tally.MeanSurvivors(true);
        double[] other =
            options.From == RemovalPool.Rows
                ? [.. tally.MeanSurvivors(false).Zip(rows, (all, own) => all - own)]
                : rows;
        return new(tally, network, cascade.IndependentShare)
        {
            OtherGuildSurvival =
                options.From == RemovalPool.Both || options.Sequence is not null
                    ? null
                    : [.. other.Select(alive => alive / other[0])],
        };
    }

    /// <summary>For each species, the number of others that its loss from the whole web takes with it.</summary>
    public static IReadOnlyList<int> Cascades(Network network, ExtinctionOptions? options = null)
    {
        var graph = new FeedingGraph(network);
        var cascade = new Cascade(network, graph, options ?? new());
        var (losses, work) = (new Losses[2], new int[3 * graph.Size]);
        return network.ToFileOrder([
            .. Enumerable
                .Range(0, graph.Size)
                .Select(species =>
                {
                    cascade.Follow([species], losses, work);
                    return losses[0].Species - 1;
                }),
        ]);
    }

    // The species that may be removed, as groups of equal priority.
    private static int[][] Ties(Network network, FeedingGraph graph, ExtinctionOptions options)
    {
        if (options.Sequence is { } sequence)
        {
            return sequence.Count > 0
                ? Array.ConvertAll(Cascade.Places(network, [.. sequence.Distinct()]), species => new[] { species })
                : throw new ArgumentException("The sequence is empty.", nameof(options));
        }
        int rows =
            options.From == RemovalPool.Both
                ? 0
                : (network as BipartiteNetwork)?.RowCount
                    ?? throw new CoexistException(
                        "A food web has no guilds to remove from. Remove from both, or give a list of species."
                    );
        double[] totals = new double[graph.Size];
        foreach (var (from, to, weight) in graph.Links.OrderBy(link => link.Weight))
            (totals[from], totals[to]) = (totals[from] + weight, totals[to] + weight);
        return
        [
            .. Enumerable
                .Range(0, graph.Size)
                .Where(i => i < rows == (options.From == RemovalPool.Rows))
                .GroupBy(i =>
                    options.Order switch
                    {
                        RemovalOrder.MostConnected => -graph.Degree(i),
                        RemovalOrder.LeastConnected => graph.Degree(i),
                        RemovalOrder.Rarest => Math.Round(Math.Log(totals[i]), 12),
                        _ => 0,
                    }
                )
                .OrderBy(tied => tied.Key)
                .Select(tied => tied.ToArray()),
        ];
    }
}
