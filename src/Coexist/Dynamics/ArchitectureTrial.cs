namespace Coexist;

/// <summary>One architecture under one perturbation.</summary>
/// <param name="Architecture">The resampled web's number, from 1.</param>
/// <param name="Nestedness">The web's NODF, from 0 to 1.</param>
/// <param name="Delta">The trade-off δ.</param>
/// <param name="MeanStrength">γ̄, the mean of the benefits.</param>
/// <param name="Perturbation">The perturbation and its survivors.</param>
public sealed record ArchitectureTrial(
    int Architecture,
    double Nestedness,
    double Delta,
    double MeanStrength,
    Perturbation Perturbation
);
