namespace Coexist.Formats;

/// <summary>
/// The last step of reading, the same for every format: settles the kind, pairs names, and drops species without links.
/// </summary>
internal static class NetworkBuilder
{
    public static Network Build(Draft draft, string name, ReadOptions options)
    {
        if (draft.Fault is { } fault)
            throw new CoexistException(fault);
        List<Link> links = draft.Merged();
        if (links.Count == 0)
            throw new CoexistException("it has no links: every weight is zero or blank.");

        List<string> rows = draft.Rows;
        List<string> columns = draft.Columns;
        if (options.Transpose)
        {
            (rows, columns) = (columns, rows);
            links = links.ConvertAll(link => new Link(link.To, link.From, link.Weight));
            draft.Notes.Add("Rows and columns were exchanged.");
        }

        int[] rowOf = RowOfEachColumn(draft, rows, columns);
        bool sameOrder = draft.IsMatrix && NameMatching.SameOrder(rows, columns, rowOf);
        NetworkKind kind = options.Kind ?? draft.StatedKind ?? InferKind(draft, columns, rowOf, sameOrder);
        if (kind is NetworkKind.Mutualistic or NetworkKind.Antagonistic)
            return BuildBipartite(draft, name, kind, rows, columns, links);

        if (draft.IsMatrix && rows.Count != columns.Count)
            RefuseOblong(kind, rows, columns);
        bool isUnpairedMatrix = kind == NetworkKind.InteractionMatrix && draft.IsMatrix && rowOf.All(row => row < 0);
        List<string> species = Unite(rows, columns, rowOf, byPosition: sameOrder || isUnpairedMatrix, draft.Notes);
        NoteRepeats(species, draft.Notes);
        links = links.ConvertAll(link => link with { To = rowOf[link.To] });
        if (kind == NetworkKind.FoodWeb)
            return BuildFoodWeb(name, [.. species], links, draft.Notes);

        if (draft.IsMatrix && species.Count > rows.Count)
        {
            throw new CoexistException(
                $"the columns {Wording.List(species.Skip(rows.Count))} have no row of the same name. "
                    + "Name each species alike on both sides."
            );
        }
        return BuildCommunity(name, species, links, draft.Notes);
    }

    // −1 for a column that is no row's species.
    private static int[] RowOfEachColumn(Draft draft, List<string> rows, List<string> columns)
    {
        if (draft.HasOneSet)
            return [.. Enumerable.Range(0, rows.Count)];
        return draft.HasTwoGuilds ? [.. columns.Select(_ => -1)] : NameMatching.Match(rows, columns);
    }

    // Only a food web with names on both sides can do without a square.
    private static void RefuseOblong(NetworkKind kind, List<string> rows, List<string> columns)
    {
        string shape = $"it has {rows.Count} rows and {columns.Count} columns";
        if (kind == NetworkKind.InteractionMatrix)
        {
            throw new CoexistException(
                $"{shape}, but an interaction matrix must be square. Give each species a row and a column."
            );
        }
        if (rows.Contains("") || columns.Contains(""))
        {
            throw new CoexistException(
                $"{shape}, but a food web without names on both sides must be square. "
                    + "Name the species, or choose another --kind."
            );
        }
    }

    private static BipartiteNetwork BuildBipartite(
        Draft draft,
        string name,
        NetworkKind kind,
        List<string> rows,
        List<string> columns,
        List<Link> links
    )
    {
        string[] names = [.. Filled(rows, "row"), .. Filled(columns, "column")];
        NoteRepeats(names[..rows.Count], draft.Notes);
        NoteRepeats(names[rows.Count..], draft.Notes);
        links = links.ConvertAll(link => link with { To = link.To + rows.Count });
        var (kept, renumbered) = DropUnlinked(names, links, draft.HasOneSet ? [] : draft.Notes);
        int rowCount = renumbered.Max(link => link.From) + 1;
        return new(name, kind, kept[..rowCount], kept[rowCount..], renumbered, draft.Notes);
    }

    private static NetworkKind InferKind(Draft draft, List<string> columns, int[] rowOf, bool sameOrder)
    {
        string[] shared = [.. columns.Where((name, j) => rowOf[j] >= 0 && !NameMatching.IsPlaceholder(name))];
        if (
            draft.HasOneSet
            || (
                shared.Length > 0
                && (
                    sameOrder
                    || draft.IsTrophic
                    || 2 * shared.Length >= Math.Max(3, Math.Min(draft.Rows.Count, draft.Columns.Count))
                )
            )
        )
        {
            draft.Notes.Add(
                "Read as a food web, since "
                    + $"{(draft.HasOneSet ? "it has one set of nodes" : "rows and columns name the same species")}: "
                    + $"{(draft.IsMatrix ? "the column eats the row" : "links run from resource to consumer")}. "
                    + "--transpose reverses that; --kind gives another kind."
            );
            return NetworkKind.FoodWeb;
        }
        draft.Notes.Add(
            "Read as a mutualistic web, with plants in the rows; --kind gives another kind."
                + (
                    shared.Length > 0
                        ? $" {Wording.List(shared)} stands in both guilds, as two species; "
                            + "--kind food-web makes them one."
                        : ""
                )
        );
        return NetworkKind.Mutualistic;
    }

    // One list of species; rowOf is completed so that it gives each column's place in it.
    private static List<string> Unite(
        List<string> rows,
        List<string> columns,
        int[] rowOf,
        bool byPosition,
        List<string> notes
    )
    {
        List<string> species =
        [
            .. Filled(
                byPosition
                && rows.TrueForAll(NameMatching.IsPlaceholder)
                && !columns.TrueForAll(NameMatching.IsPlaceholder)
                    ? columns
                    : rows,
                "species"
            ),
        ];
        int[] respelled =
        [
            .. Enumerable
                .Range(0, columns.Count)
                .Where(j =>
                    (byPosition ? j : rowOf[j]) is >= 0 and var row
                    && rows[row] != columns[j]
                    && rows[row] != ""
                    && columns[j] != ""
                ),
        ];
        for (int j = 0; j < columns.Count; j++)
        {
            if (byPosition)
                rowOf[j] = j;
            if (rowOf[j] >= 0)
                continue;
            rowOf[j] = species.Count;
            species.Add(columns[j]);
        }
        if (respelled.Length > 0)
        {
            notes.Add(
                $"Took {Wording.Count(respelled.Length, "column")} as the row spelled a little differently, such as "
                    + $"{Wording.Quote(columns[respelled[0]])} and {Wording.Quote(rows[rowOf[respelled[0]]])}."
            );
        }
        if (species.Count > rows.Count)
        {
            notes.Add(
                $"No row has the name of the columns {Wording.List(species.Skip(rows.Count))}: "
                    + "each is a species of its own."
            );
        }
        return species;
    }

    private static FoodWeb BuildFoodWeb(string name, string[] species, List<Link> links, List<string> notes)
    {
        string[] cannibals = [.. links.Where(link => link.From == link.To).Select(link => species[link.From])];
        if (links.RemoveAll(link => link.From == link.To) > 0)
            notes.Add($"Dropped cannibalism in {Wording.List(cannibals)}.");
        if (links.Count == 0)
        {
            throw new CoexistException(
                "it has no links between different species. If it is not a food web, give --kind."
            );
        }
        (species, links) = DropUnlinked(species, links, notes);
        return new(name, species, links, notes);
    }

    private static Community BuildCommunity(string name, List<string> species, List<Link> entries, List<string> notes)
    {
        if (entries.Count(entry => entry.From == entry.To && entry.Weight < 0) == species.Count)
        {
            entries = entries.ConvertAll(entry => entry with { Weight = -entry.Weight });
            notes.Add("The diagonal is all negative, so the file was read as A in dx/dt = x(r + Ax), and B = −A.");
        }
        else if (entries.Count(entry => entry.From == entry.To && entry.Weight > 0) < species.Count)
        {
            notes.Add(
                "The diagonal is not all of one sign. The file was read as B in dx/dt = x(r − Bx), where positive "
                    + "entries harm; if it is A = −B, reverse its signs."
            );
        }
        return new(name, species, entries, notes);
    }

    private static IEnumerable<string> Filled(List<string> names, string stem) =>
        names.Select((name, i) => name == "" ? $"{stem} {i + 1}" : name);

    private static void NoteRepeats(IEnumerable<string> names, List<string> notes)
    {
        string[] repeated = [.. names.CountBy(name => name).Where(pair => pair.Value > 1).Select(pair => pair.Key)];
        if (repeated.Length > 0)
        {
            notes.Add(
                $"{Wording.List(repeated)}: the name stands more than once, and each was kept as a species of its own."
            );
        }
    }

    private static (string[] Species, List<Link> Links) DropUnlinked(
        string[] species,
        List<Link> links,
        List<string> notes
    )
    {
        bool[] linked = new bool[species.Length];
        foreach (Link link in links)
        {
            linked[link.From] = true;
            linked[link.To] = true;
        }
        int[] place = new int[species.Length];
        for (int i = 0, next = 0; i < species.Length; i++)
            place[i] = linked[i] ? next++ : -1;
        string[] dropped = [.. species.Where((_, i) => !linked[i])];
        if (dropped.Length > 0)
        {
            notes.Add(
                $"Dropped {Wording.Count(dropped.Length, "species", "species")} without a link: "
                    + $"{Wording.List(dropped)}."
            );
        }
        return (
            [.. species.Where((_, i) => linked[i])],
            links.ConvertAll(link => new Link(place[link.From], place[link.To], link.Weight))
        );
    }
}
