using System.Runtime.CompilerServices;
using Coexist.Communities;
using Coexist.Networks;

namespace Coexist;

/// <summary>
/// The self-regulation that a web needs to be stable, when its strengths are random (Carpentier et al. 2021).
/// </summary>
public static class LocalStability
{
    // μ of a half-normal strength, and the size of ρ between a pair's two strengths.
    private static readonly double MeanStrength = Math.Sqrt(2 / Math.PI);
    private const double PairCorrelation = 2 / Math.PI;

    /// <summary>
    /// The largest real part among the eigenvalues of the community matrix, over draws with independent half-normal
    /// strengths in each direction, signs by the network's kind, and a zero diagonal. Where two species eat each other,
    /// both links' effects add.
    /// </summary>
    public static Summary LeadingEigenvalue(Network network, int draws = 1000, Execution? execution = null) =>
        Spectra(network).Summarise(draws, execution ?? Execution.Default).Leading;

    /// <summary>
    /// Eq. 8 for a mutualistic web and Eq. 7 for any other. Both are rough. Null for two species or fewer.
    /// </summary>
    public static double? Predicted(Network network)
    {
        if (LinkScaling.Exponent(network) is not { } b)
            return null;
        double density = Math.Pow(network.Species.Count / 2.0, b - 1);
        if (Balance(network) is { } balance)
            return density * MeanStrength / (2 * Math.Sqrt(balance));
        return Math.Sqrt(density) * (1 - PairCorrelation);
    }

    /// <summary>The mutualistic formula that Eq. 8 simplifies, with σ = 1 and ρ = 2/π. Null for other kinds.</summary>
    public static double? PredictedUnsimplified(Network network)
    {
        ArgumentNullException.ThrowIfNull(network);
        if (Balance(network) is not { } balance)
            return null;
        double species = network.Species.Count;
        double connectance = 2 * network.Links.Count / species / species;
        double emptyShare = 1 - (connectance / (2 * balance));
        double outlier = species * connectance * MeanStrength / (2 * Math.Sqrt(balance));
        double variance = 1 + (emptyShare * MeanStrength * MeanStrength);
        return outlier + (PairCorrelation * variance / (MeanStrength * Math.Sqrt(balance)));
    }

    internal static RandomSpectra Spectra(Network network) => new HalfNormal(new FeedingGraph(network), network);

    // α(1 − α), for the share α of species in one guild.
    private static double? Balance(Network network) =>
        network is BipartiteNetwork { Kind: NetworkKind.Mutualistic } web
            ? (double)web.RowCount * web.ColumnCount / web.Species.Count / web.Species.Count
            : null;

    private sealed unsafe class HalfNormal(FeedingGraph graph, Network network)
        : RandomSpectra(graph.Links, network.Kind, (network as BipartiteNetwork)?.RowCount ?? 0, graph.Size)
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override void Shape<T>(T* strengths)
        {
            for (int k = 0; k < 2 * LinkCount; k++)
                strengths[k] = T.Abs(strengths[k]);
        }
    }
}
