namespace Coexist.Results.Figures;

/// <summary>A web or a site in a chart. It is left out if it lacks a coordinate.</summary>
internal sealed record NamedPoint(string Name, double? X, double? Y);
