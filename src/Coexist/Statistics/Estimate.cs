namespace Coexist;

/// <summary>A value found by sampling.</summary>
/// <param name="Value">The estimate.</param>
/// <param name="StandardError">Its standard error; 0 where the value is exact.</param>
public readonly record struct Estimate(double Value, double StandardError);
