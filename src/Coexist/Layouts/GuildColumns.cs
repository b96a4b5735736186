using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>
/// The columns that the headings give for each side of a link: one, none, or several that name different guilds equally
/// well.
/// </summary>
internal sealed record GuildColumns(ColumnProfile[] Lower, ColumnProfile[] Upper)
{
    private const double NearlyAll = 0.9;

    public static GuildColumns Among(IEnumerable<ColumnProfile> columns)
    {
        ColumnProfile[] named =
        [
            .. columns.Where(column => column.Heading is { Guild: not null, Precision: not Precision.None }),
        ];
        ColumnProfile[] BestOf(Func<GuildTerm, bool> fits) => Best(named.Where(column => fits(Term(column))));
        bool HasGuild(Side side) => named.Select(Term).Any(term => term.Side == side && term.Nature != Nature.End);
        bool hasLower = HasGuild(Side.Lower);

        // Beside "parasite", with no host in sight, "bird" is the host.
        ColumnProfile[] roles = BestOf(term => term.Nature == Nature.Role);
        ColumnProfile[] organisms = BestOf(term => term.Nature is Nature.Organism or Nature.Partner);
        if (hasLower != HasGuild(Side.Upper) && roles is [var role] && organisms is [{ IsNumeric: false } organism])
            return Term(role).Side == Side.Lower ? new([role], [organism]) : new([organism], [role]);
        return new(
            BestOf(term => term.Side == Side.Lower),
            BestOf(term => term.Side == Side.Upper && (hasLower || term.Nature != Nature.Partner))
        );
    }

    private static GuildTerm Term(ColumnProfile column) => column.Heading.Guild!;

    // Of one guild's equally good columns, as "taxon name" and "species name" are, the fullest stands for all.
    private static ColumnProfile[] Best(IEnumerable<ColumnProfile> columns)
    {
        ColumnProfile[] best = [.. columns];
        void KeepHighest(Func<ColumnProfile, IComparable> merit)
        {
            IComparable? highest = best.Max(merit);
            best = Array.FindAll(best, column => merit(column).Equals(highest));
        }
        KeepHighest(column => !column.IsEmpty);
        KeepHighest(column => column.IsText);
        KeepHighest(column => Term(column).Nature != Nature.End);
        KeepHighest(column => column.Heading.Precision);
        KeepHighest(column => Term(column).Nature);

        ColumnProfile Plainest(IEnumerable<ColumnProfile> ofOneGuild) =>
            ofOneGuild
                .OrderBy(column => column.Heading.GuildWords)
                .ThenByDescending(column => column.Filled >= NearlyAll * best.Max(other => other.Filled))
                .ThenByDescending(column => column.HasBinomials)
                .ThenByDescending(column => column.Filled)
                .First();
        return [.. best.GroupBy(column => Term(column).Name).Select(Plainest)];
    }
}
