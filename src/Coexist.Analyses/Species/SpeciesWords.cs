using Coexist.Results.Names;
using Coexist.Results.Views;

namespace Coexist.Analyses.Species;

/// <summary>What sentences call a network's species.</summary>
internal static class SpeciesWords
{
    public static string Rows(BipartiteNetwork web) => KnownRows(web) ?? "row species";

    public static string Columns(BipartiteNetwork web) => KnownColumns(web) ?? "column species";

    /// <summary>Null for a name that was only assumed, which a sentence never has.</summary>
    public static string? KnownRows(BipartiteNetwork web) => web.RowGuild ?? Known(web)?.Rows;

    public static string? KnownColumns(BipartiteNetwork web) => web.ColumnGuild ?? Known(web)?.Columns;

    /// <summary>What a species' guild is called; "species" where there are none.</summary>
    public static string GuildOf(Network network, int species)
    {
        if (network is not BipartiteNetwork web)
            return "species";
        return species < web.RowCount ? Rows(web) : Columns(web);
    }

    /// <summary>What a finding assumes if it treats dead matter as any species; null if there is none.</summary>
    public static string? DeadMatterCounts(Network network) =>
        network is FoodWeb { NonLiving.Count: > 0 }
            ? "Here non-living compartments count as species, and flows into them as links"
            : null;

    private static GuildNames? Known(BipartiteNetwork web) =>
        GuildNames.Of(web) is { AreAssumed: false } names ? names : null;

    private static string Named(Network network, IEnumerable<int> species) =>
        Prose.And(species.Select(i => Wording.Quote(network.Species[i])));

    /// <summary>The same names, as the subject of "stands out".</summary>
    public static string StandOut(Network network, int[] species) =>
        $"{Named(network, species)} {(species.Length == 1 ? "stands" : "stand")} out";
}
