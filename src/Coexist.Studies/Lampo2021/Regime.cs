using Coexist.Results.Model;
using Coexist.Structure;

namespace Coexist.Studies.Lampo2021;

/// <summary>The best pattern at one size, connectance and competition.</summary>
internal sealed record Regime
{
    public static readonly RowTable<Regime> Table = new("regimes", "The best pattern at each size and connectance");

    [Column("omega", "the competition within guilds")]
    public required double Omega { get; init; }

    [Column("guild_size", "species in each guild")]
    public required double GuildSize { get; init; }

    [Column("connectance", "the connectance")]
    public required double Connectance { get; init; }

    [Column("most_feasible", "the pattern with the highest mean log₁₀ Θ")]
    public required WebPattern MostFeasible { get; init; }

    [Column("most_stable", "the pattern with the highest mean margin")]
    public required WebPattern MostStable { get; init; }

    [Column("stable", "whether the most feasible pattern's mean margin is positive")]
    public required bool IsStable { get; init; }

    public static Regime[] Of(EnsembleRow[] ensembles) =>
        [.. ensembles.GroupBy(row => (row.Omega, row.GuildSize, row.Connectance)).Select(OfCell)];

    /// <summary>
    /// The regime of the cell nearest to a web, by size and then connectance; null if the web lies outside the diagram.
    /// </summary>
    public static Regime? Nearest(Regime[] diagram, ObservedRow web)
    {
        bool Spans(Func<Regime, double> axis, double value) => value >= diagram.Min(axis) && value <= diagram.Max(axis);
        if (!Spans(cell => cell.GuildSize, web.GuildSize) || !Spans(cell => cell.Connectance, web.Connectance))
            return null;
        return diagram.MinBy(cell =>
            (Math.Abs(cell.GuildSize - web.GuildSize), Math.Abs(cell.Connectance - web.Connectance))
        );
    }

    private static Regime OfCell(IEnumerable<EnsembleRow> patterns)
    {
        EnsembleRow mostFeasible = patterns.OrderByDescending(row => row.Log10Feasibility).First();
        EnsembleRow mostStable = patterns.OrderByDescending(row => row.Margin).First();
        return new()
        {
            Omega = mostFeasible.Omega,
            GuildSize = mostFeasible.GuildSize,
            Connectance = mostFeasible.Connectance,
            MostFeasible = mostFeasible.Pattern,
            MostStable = mostStable.Pattern,
            IsStable = mostFeasible.Margin > 0,
        };
    }
}
