using System.Runtime.CompilerServices;
using Coexist.Communities;
using Coexist.Networks;

namespace Coexist;

/// <summary>
/// The self-regulation that a web needs to be stable, when its strengths are random (Carpentier et al. 2021).
/// </summary>
public static class LocalStability
{
    // μ and σ² of a half-normal strength, and the size of ρ between a pair's two strengths.
    private static readonly double MeanStrength = Math.Sqrt(2 / Math.PI);
    private const double StrengthVariance = 1 - (2 / Math.PI);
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
    public static double? Predicted(Network network) =>
        LinkScaling.Exponent(network) is { } b ? Predicted(network, b) : null;

    /// <summary>
    /// The mutualistic formula that Eq. 8 simplifies, as its authors evaluate it: the greater of the outlying eigenvalue
    /// and the edge of the others, for strengths of variance σ² = 1 − 2/π. Null for other kinds.
    /// </summary>
    public static double? PredictedUnsimplified(Network network)
    {
        ArgumentNullException.ThrowIfNull(network);
        return PredictedUnsimplified(network, network.Links.Count);
    }

    /// <summary>Eq. 7 or 8 for a network that had this exponent.</summary>
    internal static double Predicted(Network network, double exponent) =>
        Balance(network) is { } balance
            ? OfMutualistic(network.Species.Count, exponent, balance)
            : OfTrophic(network.Species.Count, exponent);

    /// <summary>Eq. 7.</summary>
    internal static double OfTrophic(double species, double exponent) =>
        Math.Sqrt(Math.Pow(species / 2, exponent - 1)) * (1 - PairCorrelation);

    /// <summary>Eq. 8; by default for guilds of equal size.</summary>
    internal static double OfMutualistic(double species, double exponent, double balance = 0.25) =>
        Math.Pow(species / 2, exponent - 1) * MeanStrength / (2 * Math.Sqrt(balance));

    /// <summary>The unsimplified formula for a web that had so many links, or as many as it has room for.</summary>
    internal static double? PredictedUnsimplified(Network network, double links)
    {
        if (Balance(network) is not { } balance)
            return null;
        double species = network.Species.Count;
        double fill = Math.Min(1, links / (balance * species * species));
        if (fill == 0)
            return 0;

        // What the empty cells add to the variance of an entry, and to the covariance of a pair.
        double ofEmptyCells = (1 - fill) * MeanStrength * MeanStrength;
        double variance = fill * (StrengthVariance + ofEmptyCells);
        double correlation = ((PairCorrelation * StrengthVariance) + ofEmptyCells) / (StrengthVariance + ofEmptyCells);
        double ofMeans = species * fill * MeanStrength * Math.Sqrt(balance);
        double outlier = ofMeans + (PairCorrelation * species * variance / ofMeans);
        double edge = Math.Sqrt(
            species * variance * (correlation + (Math.Sqrt(balance) * (1 + (correlation * correlation))))
        );
        return Math.Max(outlier, edge);
    }

    /// <inheritdoc cref="RandomSpectra.AffordableDraws"/>
    internal static int AffordableDraws(Network network, int wanted, Execution run) =>
        Spectra(network).AffordableDraws(wanted, run);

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
