using Coexist.Results.Model;
using Coexist.Structure;

namespace Coexist.Studies.Lampo2021;

/// <summary>One generated web, with or without competition.</summary>
internal sealed record SingleWebRow
{
    public static readonly RowTable<SingleWebRow> Table = new(
        "trade_off",
        "Single webs with 20 species per guild and connectance 0.2"
    );

    [Column("guild_size", "species in each guild")]
    public required double GuildSize { get; init; }

    [Column("connectance", "the connectance")]
    public required double Connectance { get; init; }

    [Column("omega", "the competition within guilds")]
    public required double Omega { get; init; }

    [Column("pattern", "the pattern generated")]
    public required WebPattern Pattern { get; init; }

    [Column("log10_feasibility", "log₁₀ Θ")]
    public required double? Log10Feasibility { get; init; }

    [Column("stability_margin", "the margin")]
    public required double Margin { get; init; }
}
