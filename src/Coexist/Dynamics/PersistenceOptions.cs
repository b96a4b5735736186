namespace Coexist;

/// <summary>The model and effort of a perturbation experiment.</summary>
public sealed record PersistenceOptions
{
    /// <summary>ρ, δ and γ₀.</summary>
    public MutualismOptions Mutualism { get; init; } = new();

    /// <summary>h, at which the benefit of mutualism saturates.</summary>
    public double HandlingTime { get; init; } = 0.1;

    /// <summary>The number of perturbed growth-rate vectors.</summary>
    public int Trials { get; init; } = 1000;
}
