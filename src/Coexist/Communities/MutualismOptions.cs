namespace Coexist;

/// <summary>
/// The strengths of a mutualistic community (Rohr, Saavedra and Bascompte 2014). Lampo et al.'s (2021) matrix is δ = 0,
/// ρ = ω, γ₀ = γ.
/// </summary>
public sealed record MutualismOptions
{
    /// <summary>
    /// ρ, the competition between two species of a guild, relative to that within a species; from 0 to below 1.
    /// </summary>
    public double Rho { get; init; } = 0.2;

    /// <summary>δ, the trade-off: a species with k partners gains γ₀/k^δ from each.</summary>
    public double Delta { get; init; } = 0.5;

    /// <summary>γ₀, the mutualistic strength; half the critical value if null.</summary>
    public double? Gamma0 { get; init; }

    /// <summary>
    /// The standard deviation of normal noise on each strength off the diagonal, relative to that strength. Only
    /// <see cref="Mutualism.Build"/> applies it.
    /// </summary>
    public double Noise { get; init; }

    internal void Check()
    {
        Guard.Require(Rho is >= 0 and < 1, Rho, nameof(Rho), "from 0 to below 1");
        Guard.Between(Delta, -10, 10);
        Guard.Between(Gamma0 ?? 0, 0, 1e6, nameof(Gamma0));
        Guard.Between(Noise, 0, 0.3);
    }
}
