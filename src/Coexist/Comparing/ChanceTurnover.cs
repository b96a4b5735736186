namespace Coexist.Comparing;

/// <summary>The dissimilarities that sampling alone gives.</summary>
/// <param name="Species">That of the species.</param>
/// <param name="Links">That of all links.</param>
/// <param name="AmongShared">That of the links among the species that two webs share; null if there are none.</param>
internal sealed record ChanceTurnover(double Species, double Links, double? AmongShared);
