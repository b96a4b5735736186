namespace Coexist;

/// <summary>One pair of strengths.</summary>
/// <param name="Beta0">The strength of competition.</param>
/// <param name="Gamma0">The strength of mutualism.</param>
/// <param name="Outcome">Where the dynamics end; null if they were not simulated.</param>
/// <param name="Predicted">Whether the linearised equilibrium is positive (Eq. 6 or 10).</param>
/// <param name="PredictedSaturated">Whether it is positive under saturated mutualism (Eq. 22).</param>
/// <param name="Jacobian">The survivors' Jacobian at the equilibrium; null unless two of them interact.</param>
public sealed record AreaCell(
    double Beta0,
    double Gamma0,
    Outcome? Outcome,
    bool Predicted,
    bool PredictedSaturated,
    JacobianStatistics? Jacobian
)
{
    internal bool Coexists => Outcome == Coexist.Outcome.Equilibrium;
}
