using Coexist.Terms;

namespace Coexist.Drafts;

/// <summary>What a file's words say of its guilds.</summary>
/// <param name="Reason">The words, as a clause.</param>
internal sealed record Clue(string Reason)
{
    /// <summary>The kind that they suggest. Feeding is given as a food web, however many levels it has.</summary>
    public NetworkKind? Kind { get; init; }

    public string? RowGuild { get; init; }

    public string? ColumnGuild { get; init; }

    /// <summary>The side of the species in the rows, if the words tell.</summary>
    public Side? RowSide { get; init; }

    /// <summary>Set where all that they name is an organism, which among antagonists can be on either side.</summary>
    public bool IsOfOrganismAlone { get; init; }

    /// <summary>Whether they make two guilds of the rows and columns, whatever names these share.</summary>
    public bool PartsGuilds { get; init; }

    /// <summary>Whether the file states the type of its links, as a database does.</summary>
    public bool IsStatement { get; init; }

    /// <summary>The clue of two headings; null if neither names a guild.</summary>
    public static Clue? OfHeadings(Heading? rows, Heading? columns)
    {
        static GuildTerm? Named(Heading? heading) => heading?.Guild is { Nature: not Nature.End } term ? term : null;
        GuildTerm? row = Named(rows);
        GuildTerm? column = Named(columns);
        GuildTerm? lone = row is null || column is null ? row ?? column : null;
        if ((row is null && column is null) || lone?.Nature == Nature.Partner)
            return null;

        Side rowSide = SideOfRows(row, column);
        var (lower, upper) = rowSide == Side.Lower ? (row, column) : (column, row);

        // An organism's kind is that of its usual side: a bee that has parasites is no pollinator here.
        NetworkKind? ofUpper = upper?.Side == Side.Upper ? upper.Kind : null;
        NetworkKind? ofLower = lower?.Side == Side.Lower ? lower.Kind : null;

        // A host's fungi or fishes may help it or harm it.
        bool isOpen = upper?.Nature == Nature.Partner && ofLower == NetworkKind.Antagonistic;
        NetworkKind? kind = ofUpper ?? (isOpen ? null : ofLower);
        string[] texts =
        [
            .. new[] { rows, columns }
                .Where(heading => Named(heading) is not null)
                .Select(heading => Wording.Quote(heading!.Text)),
        ];
        return new($"it is headed {string.Join(" and ", texts)}")
        {
            Kind = kind,
            RowGuild = row?.Name,
            ColumnGuild = column?.Name,
            RowSide = rowSide,
            IsOfOrganismAlone = lone?.Nature == Nature.Organism,
            PartsGuilds = row is not null && column is not null && kind == NetworkKind.Mutualistic,
        };
    }

    /// <summary>The clue of a name such as A_HP_008, which does not say how the file is turned.</summary>
    public static Clue? OfName(string name)
    {
        if (Vocabulary.DatabaseName(name) is not { } term)
            return null;
        return new($"Web of Life gives such webs names like {Wording.Quote(name)}")
        {
            Kind = term.Kind,
            RowGuild = term.LowerGuild,
            ColumnGuild = term.UpperGuild,
            PartsGuilds = term.Kind != NetworkKind.FoodWeb,
        };
    }

    /// <summary>The first clue, with the second's kind if it has none itself.</summary>
    public static Clue? Either(Clue? first, Clue? second)
    {
        if (first is null || second is null || first.Kind is not null)
            return first ?? second;
        return first with { Kind = second.Kind, Reason = $"{first.Reason}, and {second.Reason}" };
    }

    public Clue Transposed()
    {
        if (RowSide is not { } side)
            return this with { RowGuild = null, ColumnGuild = null };
        return this with { RowGuild = ColumnGuild, ColumnGuild = RowGuild, RowSide = Other(side) };
    }

    private static Side Other(Side side) => side == Side.Lower ? Side.Upper : Side.Lower;

    // The firmer term decides.
    private static Side SideOfRows(GuildTerm? row, GuildTerm? column)
    {
        if (row?.Side == column?.Side && row?.Nature == column?.Nature)
            return Side.Lower;
        bool columnDecides = column is not null && (row is null || column.Nature > row.Nature);
        return columnDecides ? Other(column!.Side) : row!.Side;
    }
}
