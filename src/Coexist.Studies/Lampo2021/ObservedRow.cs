using Coexist.Results.Model;
using Coexist.Structure;

namespace Coexist.Studies.Lampo2021;

/// <summary>A given web's three scores, each against Curveball.</summary>
internal sealed record ObservedRow
{
    private const string Z = "its z-score under Curveball";
    private const string P = "its upper p-value";

    public static readonly RowTable<ObservedRow> Table = new("networks", "The given networks");

    [Column("network", "its name")]
    public required string Network { get; init; }

    [Column("guild_size", "half its species")]
    public required double GuildSize { get; init; }

    [Column("connectance", "its connectance")]
    public required double Connectance { get; init; }

    [Column("corrected_nestedness", "nestedness of the whole beyond what degrees imply")]
    public required double? Nestedness { get; init; }

    [Column("corrected_nestedness_z", Z)]
    public required double? NestednessZ { get; init; }

    [Column("corrected_nestedness_p_greater", P)]
    public required double? NestednessP { get; init; }

    [Column("modularity", "how far links stay within groups")]
    public required double? Modularity { get; init; }

    [Column("modularity_z", Z)]
    public required double? ModularityZ { get; init; }

    [Column("modularity_p_greater", P)]
    public required double? ModularityP { get; init; }

    [Column("in_block_nestedness", "nestedness within groups, beyond what degrees imply")]
    public required double? InBlock { get; init; }

    [Column("in_block_nestedness_z", Z)]
    public required double? InBlockZ { get; init; }

    [Column("in_block_nestedness_p_greater", P)]
    public required double? InBlockP { get; init; }

    [Column("dominant_pattern", "the highest of the three scores")]
    public required string DominantPattern { get; init; }

    public PatternShares? Shares => PatternShares.Of(Nestedness ?? 0, Modularity ?? 0, InBlock ?? 0);
}
