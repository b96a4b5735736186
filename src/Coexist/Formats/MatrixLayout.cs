using Coexist.Numerics;

namespace Coexist.Formats;

/// <summary>Reads a sheet as a matrix.</summary>
internal static class MatrixLayout
{
    public static Draft Read(Sheet sheet, ReadOptions options)
    {
        var draft = new Draft { IsMatrix = true };
        var frame = new MatrixFrame(sheet, options, draft.Notes);
        ReadLimits.Check(frame.Body.Count + frame.Columns.Count, ReadLimits.Species, "species");
        bool signed = options.Kind == NetworkKind.InteractionMatrix,
            namedRows = frame.Labels.Count > 0,
            namedColumns = frame.Header.Count > 0;
        if (!namedRows && !namedColumns)
            RefuseAmbiguousBare(frame, options);
        string[] rowNames = Names(frame.Labels.Count, frame.Body.Count, (level, i) =>
            frame.Body[i][frame.Labels[level]]
        );
        string[] columnNames = Names(frame.Header.Count, frame.Columns.Count, (level, j) =>
            frame.Header[level][frame.Columns[j]]
        );
        List<int> rows = [.. Enumerable.Range(0, rowNames.Length)],
            columns = [.. Enumerable.Range(0, columnNames.Length)];
        if (!options.KeepMargins)
        {
            DropByLabel(rows, rowNames, i => frame.Labels.Select(label => frame.Body[i][label]), "row", draft.Notes);
            DropByLabel(
                columns,
                columnNames,
                j => frame.Header.Select(header => header[frame.Columns[j]]),
                "column",
                draft.Notes
            );
        }

        var values = new CellValues(
            rows.SelectMany(i => columns.Select(j => frame.Body[i][frame.Columns[j]])),
            sheet.Separator,
            options.DecimalMark
        );
        var weights = new Matrix(rowNames.Length, columnNames.Length);
        foreach (int i in rows)
        {
            foreach (int j in columns)
            {
                string cell = frame.Body[i][frame.Columns[j]];
                double? value = values.Read(cell);
                weights[i, j] = CellValues.Fault(cell, value, signed) is not { } fault
                    ? value ?? 0
                    : throw new CoexistException(
                        $"{sheet.Place(frame.Body[i])}{(namedRows ? $" ({Wording.Quote(rowNames[i])})" : "")}, "
                            + $"column {frame.Columns[j] + 1}{(namedColumns ? $" ({Wording.Quote(columnNames[j])})" : "")}: {fault}"
                    );
            }
        }
        draft.Notes.AddRange(values.Notes);
        if (!options.KeepMargins && !signed)
        {
            DropBySums(rows, columns, rowNames, namedRows, (i, j) => weights[i, j], "row", draft.Notes);
            DropBySums(columns, rows, columnNames, namedColumns, (j, i) => weights[i, j], "column", draft.Notes);
        }

        if (
            namedRows
            && rows.FindIndex(i => rowNames[i] == "" && columns.Exists(j => weights[i, j] != 0))
                is >= 0
                    and var nameless
        )
        {
            throw new CoexistException(
                $"{sheet.Place(frame.Body[rows[nameless]])} has numbers but no name. "
                    + "Name the species, or give --header-rows if the row belongs to the header."
            );
        }
        if (
            namedColumns
            && columns.FindIndex(j => columnNames[j] == "" && rows.Exists(i => weights[i, j] != 0))
                is >= 0
                    and var headless
        )
        {
            CellRow first = frame.Body[rows.Find(i => weights[i, columns[headless]] != 0)];
            throw new CoexistException(
                $"column {frame.Columns[columns[headless]] + 1} has a number on {sheet.Place(first)} but no name. "
                    + "Name the species, remove the number, or give --label-columns."
            );
        }
        draft.Rows.AddRange(rows.Select(i => rowNames[i]));
        draft.Columns.AddRange(columns.Select(j => columnNames[j]));
        for (int i = 0; i < rows.Count; i++)
        {
            for (int j = 0; j < columns.Count; j++)
                draft.Add(i, j, weights[rows[i], columns[j]]);
        }
        return draft;
    }

    private static void RefuseAmbiguousBare(MatrixFrame frame, ReadOptions options)
    {
        if (frame.HasGaps && options.Kind is NetworkKind.FoodWeb or NetworkKind.InteractionMatrix)
        {
            throw new CoexistException(
                "without names, blank columns leave it unclear which column is which species. Write 0 for no link."
            );
        }
        (string, string)[] pairs =
        [
            .. frame.Body.Select(row =>
                (row[frame.Columns[0]], row[frame.Columns[Math.Min(1, frame.Columns.Count - 1)]])
            ),
        ];
        if (
            options.Layout is null
            && frame.Columns.Count is 2 or 3
            && pairs.Length >= 8
            && pairs.Distinct().Count() == pairs.Length
            && pairs.All(pair =>
                int.TryParse(pair.Item1, out int from) && from > 0 && int.TryParse(pair.Item2, out int to) && to > 0
            )
        )
        {
            throw new CoexistException(
                "it may be a narrow matrix, or a list of links between numbered species. "
                    + "Give --layout matrix or --layout long."
            );
        }
    }

    // Joins the levels of each label. A blank in an outer level continues the cell before it, as merged cells do;
    // running numbers are left out beside real names.
    private static string[] Names(int levels, int count, Func<int, int, string> cell)
    {
        string[] carried = [.. Enumerable.Repeat("", levels)],
            names = new string[count];
        for (int i = 0; i < count; i++)
        {
            bool blank = levels > 0 && cell(levels - 1, i) == "";
            for (int level = 0; level < levels; level++)
            {
                if (cell(level, i) != "" || blank)
                    carried[level] = cell(level, i);
            }
            string[] parts = [.. carried.Where(part => part != "")];
            names[i] = string.Join(
                ' ',
                parts.All(CellValues.IsNumber) ? parts : parts.Where(part => !CellValues.IsNumber(part))
            );
        }
        return names;
    }

    private static void DropByLabel(
        List<int> lines,
        string[] names,
        Func<int, IEnumerable<string>> labels,
        string what,
        List<string> notes
    )
    {
        foreach (int line in lines.FindAll(line => labels(line).Any(Margins.IsMarginLabel)))
        {
            lines.Remove(line);
            notes.Add(
                $"Dropped the {what} {Wording.Quote(names[line].Trim('"'))}: "
                    + "it is a total or sampling effort, not a species. --keep-margins keeps it."
            );
        }
    }

    private static void DropBySums(
        List<int> lines,
        List<int> places,
        string[] names,
        bool named,
        Func<int, int, double> value,
        string what,
        List<string> notes
    )
    {
        foreach (int line in lines.Count < 3 ? [] : new[] { lines[^1], lines[0] })
        {
            int evidence = Margins.SumEvidence(line, lines, places, value);
            string label = names[line] == "" ? $"number {line + 1}" : Wording.Quote(names[line]);
            if (evidence >= 3 || (evidence >= 0 && named && names[line].ToUpperInvariant() is "" or "ALL"))
            {
                lines.Remove(line);
                notes.Add(
                    $"Dropped the {what} {label}: it is the sum of the others, not a species. --keep-margins keeps it."
                );
                return;
            }
            if (evidence > 0)
            {
                notes.Add(
                    $"The {what} {label} equals the sum of the others, but was kept, since the table is small enough "
                        + "for that to be chance. If it is a total, name it Total."
                );
            }
        }
    }
}
