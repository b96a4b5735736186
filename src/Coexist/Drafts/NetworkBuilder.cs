using Coexist.Networks;
using Coexist.Sheets;

namespace Coexist.Drafts;

/// <summary>
/// The last step of reading, the same for every format: settles the kind, pairs names, and drops species without links.
/// </summary>
internal sealed class NetworkBuilder
{
    private const int FewestTellingRepeats = 3;

    private readonly Draft draft;
    private readonly string name;
    private readonly ReadOptions options;
    private readonly Renaming renaming;
    private readonly Clue? clue;

    private NetworkBuilder(Draft draft, string name, ReadOptions options)
    {
        this.draft = draft;
        this.name = name;
        this.options = options;
        renaming = new(options.Names);
        clue = options.Transpose != draft.IsTurned ? draft.Clue?.Transposed() : draft.Clue;
    }

    public static Network Build(Draft draft, string name, ReadOptions options)
    {
        if (draft.Fault is { } fault)
            throw new CoexistException(draft.Place is null ? fault : $"{draft.Place}: {fault}");
        return new NetworkBuilder(draft, name, options).Build();
    }

    // Only a food web with names on both sides can do without a square.
    private static void RefuseOblong(NetworkKind kind, LinkTable table)
    {
        string shape = $"it has {table.Rows.Count} rows and {table.Columns.Count} columns";
        if (kind == NetworkKind.InteractionMatrix)
        {
            throw new CoexistException(
                $"{shape}, but an interaction matrix must be square. Give each species a row and a column."
            );
        }
        if (table.Rows.Contains("") || table.Columns.Contains(""))
        {
            throw new CoexistException(
                $"{shape}, but a food web without names on both sides must be square. "
                    + "Name the species, or choose another --kind."
            );
        }
    }

    private static void NoteRepeats(IEnumerable<string> names, Remarks remarks)
    {
        string[] repeated = [.. names.CountBy(name => name).Where(pair => pair.Value > 1).Select(pair => pair.Key)];
        if (repeated.Length == 0)
            return;
        string remark =
            $"{Wording.List(repeated)}: the name stands more than once, and each was kept as a species of its own.";

        // So many are no namesakes, but the same species at another site or time.
        bool areMany =
            repeated.Length >= FewestTellingRepeats && Share.IsAThird(repeated.Length, names.Distinct().Count());
        if (areMany && !repeated.Any(NameMatching.IsVague))
        {
            remarks.Warn(
                $"{remark} Give each site its own header or a column \"site\"; "
                    + "--names merges a name that is listed as itself."
            );
        }
        else
        {
            remarks.Note(remark);
        }
    }

    private static (string[] Species, List<Link> Links) DropUnlinked(
        List<string> species,
        List<Link> links,
        Remarks remarks
    )
    {
        bool[] linked = new bool[species.Count];
        foreach (Link link in links)
        {
            linked[link.From] = true;
            linked[link.To] = true;
        }
        int[] place = new int[species.Count];
        int next = 0;
        for (int i = 0; i < species.Count; i++)
            place[i] = linked[i] ? next++ : -1;
        string[] dropped = [.. species.Where((_, i) => !linked[i])];
        ReadLimits.Check(next, ReadLimits.Species, "species");
        if (dropped.Length == 0)
            return ([.. species], links);
        remarks.Note($"Dropped {dropped.Length} species without a link: {Wording.List(dropped)}.");
        string[] kept = [.. species.Where((_, i) => linked[i])];
        return (kept, links.ConvertAll(link => new Link(place[link.From], place[link.To], link.Weight)));
    }

    private Network Build()
    {
        LinkTable table = renaming.Apply(new(draft.Rows, draft.Columns, draft.Merged()), draft);
        if (table.Links.Count == 0)
            throw new CoexistException("it has no links: every weight is zero or blank.");
        if (draft.IsTurned)
            draft.Remarks.Note($"The file's columns were taken as the rows, since {clue?.Reason}.");
        if (options.Transpose)
            draft.Remarks.Note("Rows and columns were exchanged.");
        if (options.Transpose != draft.IsTurned)
            table = table.Transposed();

        Pairing plain = Pairing.Of(draft, table);
        Pairing pairing = plain.DespiteSuffixes();
        var evidence = new KindEvidence(pairing, clue);
        if ((options.Kind ?? draft.StatedKind) is { } given)
            return OfKind(evidence.Given(given), pairing, new());

        KindChoice choice = evidence.Infer();
        KindChange? change = ChangeTo(choice, plain);
        if (change is { IsOfSignsOnly: false } && clue?.IsStatement != true)
        {
            string confirm = $"--kind {Wording.Hyphenated(choice.Kind)} confirms that.";
            choice = choice with
            {
                Doubt = choice.Doubt
                    ?? $"Read as {KindChange.Described(choice.Kind)}, since {choice.Reason}. {confirm}",
            };
        }
        var remarks = new Remarks();
        remarks.Note(choice.Note(draft.IsMatrix));
        return OfKind(choice, pairing, remarks, change);
    }

    private KindChange? ChangeTo(KindChoice choice, Pairing plain)
    {
        var usual = new KindChoice(KindEvidence.Usual(plain));
        if (usual.Kind == choice.Kind || plain.Table.Links.Exists(link => link.Weight < 0))
            return null;
        bool isOfSigns = usual.HasTwoGuilds && choice.HasTwoGuilds && choice.Split is null;
        Network BuildUsual(string warning) => OfKind(usual with { Doubt = warning }, plain, new());
        return new(choice.Kind, choice.Reason ?? "", usual.Kind, BuildUsual)
        {
            IsOfSignsOnly = isOfSigns && clue?.IsStatement != true,
        };
    }

    private Network OfKind(KindChoice choice, Pairing pairing, Remarks remarks, KindChange? change = null)
    {
        if (choice.Doubt is { } doubt)
            remarks.Warn(doubt);
        remarks.After(draft.Remarks);

        // The lists of remarks are still added to.
        var origin = new Origin
        {
            Notes = remarks.Notes,
            Warnings = remarks.Warnings,
            Attributes = draft.Attributes,
            File = draft.File,
            Part = draft.Part,
            SiteColumn = draft.SiteColumn,
            WeightColumn = draft.WeightColumn,
            HasBouts = draft.HasBouts,
            Preview = draft.Preview,
            IsAmongCounts = draft.IsAmongCounts,
            KindChange = change,
        };
        if (options.NonLiving is [_, ..] && choice.Kind != NetworkKind.FoodWeb)
        {
            remarks.Warn(
                "--non-living has no effect, since this was not read as a food web. If it is one, give --kind."
            );
        }
        if (choice.HasTwoGuilds)
            return BuildBipartite(choice, pairing, remarks, origin);
        if ((options.RowGuild ?? options.ColumnGuild) is not null)
            remarks.Warn("--guild-names has no effect, since this was not read as two guilds. If it is, give --kind.");
        if (draft.IsMatrix && !pairing.Table.IsSquare)
            RefuseOblong(choice.Kind, pairing.Table);
        if (choice.Kind == NetworkKind.FoodWeb)
            return BuildFoodWeb(pairing, remarks, origin);
        return BuildCommunity(pairing, remarks, origin);
    }

    private BipartiteNetwork BuildBipartite(KindChoice choice, Pairing pairing, Remarks remarks, Origin origin)
    {
        LinkTable table = pairing.Table;
        if (choice.Split is { } split)
        {
            table = split.Apply(SpeciesUnion.Of(pairing, pairing.IsSameOrder, new()));
            remarks.Note("The species were parted into the two guilds that the links join.");
        }

        int allRows = table.Rows.Count;
        List<string> names =
        [
            .. SpeciesUnion.Filled(table.Rows, "row"),
            .. SpeciesUnion.Filled(table.Columns, "column"),
        ];
        NoteRepeats(names[..allRows], remarks);
        NoteRepeats(names[allRows..], remarks);
        List<Link> shifted = table.Links.ConvertAll(link => link with { To = link.To + allRows });
        var (kept, links) = DropUnlinked(names, shifted, draft.HasOneSet && choice.Split is null ? new() : remarks);
        int rowCount = links.Max(link => link.From) + 1;
        string[] rows = kept[..rowCount];
        string[] columns = kept[rowCount..];

        SimilarNames.Warn([rows, columns], renaming, remarks);
        if (options.Kind is null && choice.Doubt is null)
            SimilarNames.WarnAcross(rows, columns, remarks);
        string? reversal = Orientation.OfGuilds(choice.Kind, rows, columns, clue, options.Transpose);
        if (reversal is not null)
            remarks.Warn(reversal);

        // A database's name says what the guilds are, but not where.
        Clue? guilds = reversal is not null && clue?.RowSide is null ? null : clue;
        return new(
            name,
            choice.Kind,
            rows,
            columns,
            links,
            origin with
            {
                RowGuild = options.RowGuild ?? guilds?.RowGuild,
                ColumnGuild = options.ColumnGuild ?? guilds?.ColumnGuild,
            }
        );
    }

    private FoodWeb BuildFoodWeb(Pairing pairing, Remarks remarks, Origin origin)
    {
        var (all, _, allLinks) = SpeciesUnion.Of(pairing, pairing.IsSameOrder, remarks);
        NoteRepeats(all, remarks);
        string[] cannibals = [.. allLinks.Where(link => link.From == link.To).Select(link => all[link.From])];
        if (cannibals.Length > 0)
        {
            allLinks = allLinks.FindAll(link => link.From != link.To);
            remarks.Note($"Dropped cannibalism in {Wording.List(cannibals)}.");
        }
        if (allLinks.Count == 0)
        {
            throw new CoexistException(
                "it has no links between different species. If it is not a food web, give --kind."
            );
        }
        var (species, links) = DropUnlinked(all, allLinks, remarks);
        SimilarNames.Warn([species], renaming, remarks);
        SimilarNames.WarnOfSplitSpecies(pairing, renaming, remarks);
        if (Orientation.OfFoodWeb(species, links, clue, options.Transpose) is { } reversal)
            remarks.Warn(reversal);
        var web = new FoodWeb(name, species, links, origin);
        return NonLiving.Mark(web, draft.NonLiving.Select(renaming.NewName), options.NonLiving, remarks);
    }

    private Community BuildCommunity(Pairing pairing, Remarks remarks, Origin origin)
    {
        bool isUnpaired = draft.IsMatrix && pairing.RowOf.All(row => row == NameMatching.NoRow);
        var (species, _, entries) = SpeciesUnion.Of(pairing, pairing.IsSameOrder || isUnpaired, remarks);
        NoteRepeats(species, remarks);
        int rows = pairing.Table.Rows.Count;
        if (draft.IsMatrix && species.Count > rows)
        {
            throw new CoexistException(
                $"the columns {Wording.List(species.Skip(rows))} have no row of the same name. "
                    + "Name each species alike on both sides."
            );
        }

        List<Link> diagonal = entries.FindAll(entry => entry.From == entry.To);
        if (diagonal.Count(entry => entry.Weight < 0) == species.Count)
        {
            entries = entries.ConvertAll(entry => entry with { Weight = -entry.Weight });
            remarks.Note("The diagonal is all negative, so the file was read as A in dx/dt = x(r + Ax), and B = −A.");
        }
        else if (diagonal.Count(entry => entry.Weight > 0) < species.Count)
        {
            remarks.Note(
                "The diagonal is not all of one sign. The file was read as B in dx/dt = x(r − Bx), where positive "
                    + "entries harm; if it is A = −B, reverse its signs."
            );
        }
        return new(name, species, entries, origin);
    }
}
