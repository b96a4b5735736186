using Coexist.Measures;
using Coexist.Networks;

namespace Coexist.Structure;

/// <summary>
/// Weighted NODF and WNODA: as NODF, but a shared partner counts only where the lesser species' link is the weaker.
/// The lesser has fewer partners in the first, and a smaller total in the second.
/// </summary>
internal static class WeightedNodf
{
    public const string NoPairs =
        "it compares weights within pairs of species, and the web is binary or has no such pair";

    public static readonly Measure Measure = new("weighted_nodf", web => Of(web.Links, Nesting.WeightsByDegree))
    {
        Label = "Weighted NODF",
        Scale = "0 to 100",
        Meaning = "nestedness in which specialists' links must also be weaker",
        Source = Source.AlmeidaNetoUlrich,
        Undefined = NoPairs,
        UsesWeights = true,
    };

    private static readonly Measure Wnoda = new("wnoda", web => Of(web.Links, Nesting.WeightsByTotal))
    {
        Label = "WNODA",
        Scale = "0 to 100",
        Meaning = "nestedness in which the links of species with smaller totals must be weaker",
        Source = Source.Pinheiro,
        Undefined = NoPairs,
        Scope = MeasureScope.TwoGuilds,
        UsesWeights = true,
    };

    private static readonly GuildMeasure NodfOfGuild = new("weighted_nodf", (web, rows) =>
        Of(web.Links, rows, Nesting.WeightsByDegree)
    )
    {
        Label = "Weighted NODF",
        Scale = "0 to 100",
        Meaning = "weighted NODF over the pairs of one guild",
        Source = Source.AlmeidaNetoUlrich,
        Undefined = NoPairs,
        UsesWeights = true,
    };

    private static readonly GuildMeasure WnodaOfGuild = new("wnoda", (web, rows) =>
        Of(web.Links, rows, Nesting.WeightsByTotal)
    )
    {
        Label = "WNODA",
        Scale = "0 to 100",
        Meaning = "WNODA over the pairs of one guild",
        Source = Source.Pinheiro,
        Undefined = NoPairs,
        UsesWeights = true,
    };

    public static Measure[] Further => [.. NodfOfGuild.Both, Wnoda, .. WnodaOfGuild.Both];

    private static double? Of(Incidence web, Nesting nesting)
    {
        if (!web.IsWeighted)
            return null;
        return (NestedPairs.Of(web, rows: true, nesting) + NestedPairs.Of(web, rows: false, nesting)).Percent;
    }

    private static double? Of(Incidence web, bool rows, Nesting nesting) =>
        web.IsWeighted ? NestedPairs.Of(web, rows, nesting).Percent : null;
}
