using Coexist.Drafts;
using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>What a column of interaction types says of one network: its kind, and the direction of each link.</summary>
internal sealed class LinkTypes
{
    private readonly ColumnProfile column;
    private readonly string heading;
    private readonly bool endsAreOpen;
    private readonly bool isMangal;
    private readonly OrderedDictionary<string, LinkTerm?> terms = [];

    public LinkTypes(ColumnRoles roles, ColumnProfile column, TableColumns table, List<CellRow> rows)
    {
        this.column = column;
        heading = table.HeadingOf(column) == "" ? $"{column.Index + 1}" : table.HeadingOf(column);

        // Under "plant" and "pollinator" the guilds are where they are, whatever the type says. So are they where the
        // user has put the second end in the rows.
        Heading first = roles.Rows.Main.Heading;
        Heading second = roles.Columns.Main.Heading;
        endsAreOpen = !table.HasHeader || (Clue.OfHeadings(first, second) is null && first.Guild?.Side != Side.Upper);
        isMangal = table.HasHeader && Spelling.Key(first.Text) == "nodefrom";
        IEnumerable<string> commonestFirst = rows.CountBy(row => row[column.Index])
            .Where(pair => pair.Key != "")
            .OrderByDescending(pair => pair.Value)
            .ThenBy(pair => pair.Key, StringComparer.Ordinal)
            .Select(pair => pair.Key);
        foreach (string type in commonestFirst)
            terms[type] = Vocabulary.Interaction(type);
    }

    /// <summary>Whether the row has its visitor, parasite or consumer first.</summary>
    public bool IsReversed(CellRow row) => IsReversed(terms.GetValueOrDefault(row[column.Index]) ?? Commonest);

    /// <summary>The clue of the commonest type, with the guilds that the headings name.</summary>
    public Clue? ClueBeside(Clue? headings, Remarks remarks)
    {
        if (Commonest is not { } term)
            return headings;
        Warn(term, remarks);
        string type = terms.First(pair => pair.Value == term).Key;
        bool feeds =
            headings?.Kind == NetworkKind.FoodWeb || terms.Values.Any(other => other?.Kind == NetworkKind.FoodWeb);
        bool knowsSides = endsAreOpen && term.First is not null;
        return (headings ?? new("") { RowSide = knowsSides ? Side.Lower : null }) with
        {
            Reason =
                headings?.RowSide == Side.Upper ? headings.Reason : $"its links are of the type {Wording.Quote(type)}",
            Kind = feeds && term.Kind == NetworkKind.Antagonistic ? NetworkKind.FoodWeb : term.Kind,
            RowGuild = knowsSides ? term.LowerGuild : headings?.RowGuild,
            ColumnGuild = knowsSides ? term.UpperGuild : headings?.ColumnGuild,
            PartsGuilds = term.Kind == NetworkKind.Mutualistic,
            IsStatement = endsAreOpen,
        };
    }

    private LinkTerm? Commonest => terms.Values.FirstOrDefault(term => term is not null);

    // Mangal names the type by a noun, and means a link to run from the species that acts.
    private bool IsReversed(LinkTerm? term)
    {
        bool actsFirstInMangal = isMangal && term is { First: null, Kind: not NetworkKind.Mutualistic };
        return endsAreOpen && (term?.First == Side.Upper || actsFirstInMangal);
    }

    private void Warn(LinkTerm commonest, Remarks remarks)
    {
        static bool? Helps(LinkTerm? term) => term is null ? null : term.Kind == NetworkKind.Mutualistic;

        // An unknown type matters only where it should have told the direction.
        IEnumerable<LinkTerm?> telling = terms.Values.Where(term => term is not null || endsAreOpen);
        if (telling.Any(term => Helps(term) != Helps(commonest)))
        {
            remarks.Warn(
                $"It mixes links of the types {Wording.List(terms.Keys)}, which were all read as the commonest. "
                    + $"--where {Wording.Quote($"{heading}={terms.GetAt(0).Key}")} keeps one type, and --group "
                    + $"{Wording.Quote(heading)} gives a network for each."
            );
        }
        if (commonest.First is null && IsReversed(commonest))
        {
            remarks.Warn(
                "\"node_from\" was taken as the consumer, as Mangal means it, but its data sets differ. "
                    + "Check a link that you know; --transpose reverses them all."
            );
        }
        else if (terms.Values.Any(IsReversed))
        {
            remarks.Note(
                "Each link was turned as its type says, with the visitor, parasite or consumer in the columns."
            );
        }
    }
}
