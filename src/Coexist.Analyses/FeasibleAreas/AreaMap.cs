using Coexist.Dynamics;

namespace Coexist.Analyses.FeasibleAreas;

/// <summary>The feasible area under one kind of competition.</summary>
internal sealed record AreaMap(FeasibleAreaOptions Options, AreaSummary Area);
