namespace Coexist.Formats;

/// <summary>Reads a sheet with a row per link or per visit.</summary>
internal sealed class LongLayout
{
    private readonly Sheet sheet;
    private readonly ReadOptions options;
    private readonly int top;
    private readonly bool[] text;
    private readonly int[] used;
    private readonly CellRow first;

    public LongLayout(Sheet sheet, ReadOptions options)
    {
        (this.sheet, this.options) = (sheet, options);
        List<CellRow> rows = sheet.Rows;
        top = Math.Max(rows.Take(20).ToList().FindIndex(ColumnRoles.NamesBothGuilds), MatrixFrame.CountTitles(rows));
        int from = Math.Min(top + 1, rows.Count - 1),
            step = Math.Max(1, rows.Count / 400);
        CellRow[] sample =
        [
            .. Enumerable.Range(0, ((rows.Count - 1 - from) / step) + 1).Select(i => rows[from + (i * step)]),
        ];
        int width = Sheet.UsualLength(sample);
        first =
            rows[top].Cells.Count == width - 1 && sample.Any(row => row[width - 1] != "")
                ? rows[top] with
                {
                    Cells = (string[])["", .. rows[top].Cells],
                }
                : rows[top];
        text =
        [
            .. Enumerable
                .Range(0, Math.Min(width, 200))
                .Select(j =>
                    sample.Count(row => CellValues.IsText(row[j])) > sample.Count(row => CellValues.IsNumber(row[j]))
                    || (width <= 4 && ColumnRoles.NamesAGuild(first[j]) && sample.All(row => row[j] == ""))
                ),
        ];
        used = [.. Enumerable.Range(0, text.Length).Where(j => first[j] != "" || sample.Any(row => row[j] != ""))];
    }

    /// <summary>Whether the options, the headings or the shape say that this is a long table.</summary>
    public bool Applies =>
        options.Layout is { } layout
            ? layout == TableLayout.LongTable
            : (options.RowSpecies ?? options.ColumnSpecies ?? options.Weight ?? options.Group) is not null
                || (
                    options.LabelColumns is null
                    && (
                        ColumnRoles.FitsLongTable(first, text)
                        || (
                            text.Count(isText => isText) >= 2
                            && sheet.Rows.Count > top + 1
                            && (used.Count(j => !text[j] && first[j] != "") <= 1 || PairsRecur())
                        )
                    )
                );

    public List<Draft> Read()
    {
        int start = top + (options.HeaderRows ?? (HasHeader() ? 1 : 0));
        if (start >= sheet.Rows.Count)
            throw new CoexistException("it has a header but no links.");
        CellRow header =
            start == top ? new(0, ArraySegment<string>.Empty)
            : start == top + 1 ? first
            : sheet.Rows[start - 1];
        ColumnRoles roles = ColumnRoles.Find(header, text, used, options);
        IEnumerable<CellRow> rows = sheet.Rows.Skip(start);
        CellValues? values =
            roles.Weight < 0 ? null : new(rows.Select(row => row[roles.Weight]), sheet.Separator, options.DecimalMark);
        var groups = new OrderedDictionary<string, LinkList>();
        int width = start == top ? Sheet.UsualLength(rows) : header.Cells.Count,
            needed = Math.Max(Math.Max(roles.Row, roles.Column), Math.Max(roles.Weight, roles.Group)) + 1;
        LinkList? links = null;
        int incomplete = 0,
            blankWeights = 0;
        foreach (CellRow row in rows)
        {
            if (row.Cells.Count > width && row.Extent > width)
                throw sheet.WrongLength(row, row.Extent, width);
            if (row.Cells.Count < needed && row.Filled > 1)
                throw sheet.WrongLength(row, row.Cells.Count, width);
            string from = row[roles.Row],
                to = row[roles.Column],
                part = roles.Group < 0 ? "" : row[roles.Group];
            if (IsNoName(from) || IsNoName(to))
            {
                if (from == "" && !IsNoName(to))
                {
                    throw new CoexistException(
                        $"{sheet.Place(row)} has {Wording.Quote(to)} but no partner. "
                            + "Repeat the name on every row, or write NA if it is unknown."
                    );
                }
                incomplete++;
                continue;
            }
            double? weight = values is null ? 1 : values.Read(row[roles.Weight]);
            if (
                values is not null
                && CellValues.Fault(row[roles.Weight], weight, options.Kind == NetworkKind.InteractionMatrix)
                    is { } fault
            )
            {
                throw new CoexistException($"{sheet.Place(row)} ({Wording.Quote(from)}, {Wording.Quote(to)}): {fault}");
            }
            if (values is not null && row[roles.Weight] == "")
                blankWeights++;
            if (roles.Group >= 0 && part == "")
            {
                throw new CoexistException(
                    $"{sheet.Place(row)} has no {Wording.Quote(header[roles.Group])}. "
                        + "Fill it in, or give --group none to pool all rows."
                );
            }
            if (links is null || roles.Group >= 0)
                links = LinkList.In(groups, part, options);
            links.Add(from, to, weight ?? 0);
        }
        if (groups.Count == 0)
            throw new CoexistException("none of its rows names two species.");

        string Heading(int j) => header[j] == "" ? $"column {j + 1}" : Wording.Quote(header[j]);
        int[] ignored = [.. used.Except([roles.Row, roles.Column, roles.Weight, roles.Group])];
        List<string> notes =
        [
            $"Read as a list of links: row species in {Heading(roles.Row)}, column species in {Heading(roles.Column)}, "
                + (values is null ? "each row counting 1" : $"weights in {Heading(roles.Weight)}")
                + (roles.Group < 0 ? "" : $", a network per {Heading(roles.Group)} (--group none pools them)")
                + (ignored.Length == 0 ? "." : $"; not used: {string.Join(", ", ignored.Take(8).Select(Heading))}."),
            .. values?.Notes ?? [],
        ];
        if (top > 0)
            notes.Add($"Passed over {Wording.Count(top, "title line")} above the table.");
        if (incomplete > 0)
            notes.Add($"Passed over {Wording.Count(incomplete, "row")} without two species names.");
        if (blankWeights > 0)
            notes.Add($"Read {Wording.Count(blankWeights, "blank weight")} as no link.");
        return
        [
            .. groups.Values.Select(list =>
            {
                list.Draft.IsTrophic = ColumnRoles.IsFeeding(header[roles.Row]);
                list.Draft.Notes.AddRange(notes);
                return list.Draft;
            }),
        ];
    }

    private static bool IsNoName(string cell) => cell.Length == 0 || (cell.Length <= 4 && CellValues.IsMissing(cell));

    // In a matrix with two label columns (family, species) the inner label names each row once; in a list of links,
    // both kinds of name recur with several partners.
    private bool PairsRecur()
    {
        int[] names = [.. used.Where(j => text[j]).TakeLast(2)];
        (string, string)[] pairs =
        [
            .. sheet.Rows.Skip(top + 1).Take(2000).Select(row => (row[names[0]], row[names[1]])).Distinct(),
        ];
        return used.Count(j => !text[j]) <= 3
            && pairs.DistinctBy(pair => pair.Item1).Count() < 0.8 * pairs.Length
            && pairs.DistinctBy(pair => pair.Item2).Count() < 0.8 * pairs.Length;
    }

    private bool HasHeader()
    {
        string?[] asked = [options.RowSpecies, options.ColumnSpecies, options.Weight, options.Group];
        if (
            ColumnRoles.NamesBothGuilds(first)
            || first.Cells.Any(cell =>
                asked.Contains(cell, StringComparer.OrdinalIgnoreCase) && CellValues.IsText(cell)
            )
        )
        {
            return true;
        }
        if (used.Any(j => !text[j]))
            return used.Any(j => !text[j] && (CellValues.IsText(first[j]) || (j == 0 && first[j] == "")));
        if (used.Any(j => sheet.Rows.Skip(top + 1).Any(row => row[j] == first[j])))
            return false;
        return first.Cells.Any(ColumnRoles.NamesAGuild)
            ? true
            : throw new CoexistException(
                $"{sheet.Place(first)} may be a header or a link. Give --header-rows 1 or --header-rows 0."
            );
    }
}
