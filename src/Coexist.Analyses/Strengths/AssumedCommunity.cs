namespace Coexist.Analyses.Strengths;

/// <summary>A network's community matrix: its own, or the one that ρ, δ and γ₀ make of its web.</summary>
internal sealed class AssumedCommunity
{
    private readonly Lazy<Community> matrix;
    private readonly Lazy<double> margin;

    public AssumedCommunity(Network network, MutualismOptions options, Execution run)
    {
        var web = network as BipartiteNetwork;
        Critical = web is null ? null : Mutualism.CriticalStrength(web, options, run);
        Options = Critical is { } critical
            ? options with
            {
                Gamma0 = options.Gamma0 ?? Mutualism.DefaultStrength(critical),
            }
            : options;
        matrix = new(() => web is null ? (Community)network : Mutualism.Build(web, Options, run));
        margin = new(() => Coexist.Stability.Margin(Matrix, null, run));
    }

    /// <summary>The strengths, with γ₀ settled.</summary>
    public MutualismOptions Options { get; }

    /// <summary>The critical γ₀; null for an interaction matrix.</summary>
    public double? Critical { get; }

    public Community Matrix => matrix.Value;

    public double Margin => margin.Value;
}
