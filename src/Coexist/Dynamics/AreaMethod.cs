namespace Coexist;

/// <summary>How the cells of a feasible area are decided.</summary>
public enum AreaMethod
{
    /// <summary>Adaptive steps until the outcome is certain.</summary>
    Auto,

    /// <summary>The paper's procedure: Heun's method with steps of 0.01 to t = 2000.</summary>
    Heun,

    /// <summary>No simulation: only the analytic predictions.</summary>
    PredictOnly,
}
