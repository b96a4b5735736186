namespace Coexist.Formats;

/// <summary>Finds the format of a file's bytes, and turns them into its networks.</summary>
internal static class FileParts
{
    private static readonly string[] NotesSheets =
    [
        "notes",
        "readme",
        "metadata",
        "info",
        "about",
        "references",
        "legend",
    ];

    /// <exception cref="CoexistException">The fault is not that of one part.</exception>
    public static List<FilePart> Of(byte[] bytes, string path, ReadOptions options)
    {
        Guard.NotNegative(options.HeaderRows ?? 0, nameof(options.HeaderRows));
        Guard.NotNegative(options.LabelColumns ?? 0, nameof(options.LabelColumns));
        var notes = new List<string>();
        List<Draft> drafts = InputBytes.About(path, () => Drafts(bytes, options, notes));
        string stem = Path.GetFileNameWithoutExtension(path);

        FilePart Build(Draft draft, int index)
        {
            string part = draft.Part ?? $"{index + 1}";
            string name = drafts.Count == 1 ? stem : $"{stem}_{part}";
            string place = drafts.Count == 1 || draft.Fault is not null ? path : $"{path}: {Wording.Quote(part)}";
            draft.Notes.InsertRange(0, notes);
            try
            {
                return new(name, InputBytes.About(place, () => NetworkBuilder.Build(draft, name, options)));
            }
            catch (CoexistException fault)
            {
                return new(name, null, fault);
            }
        }
        return [.. drafts.Select(Build)];
    }

    /// <summary>The same, with a file that cannot be loaded or read at all as one faulty part.</summary>
    public static List<FilePart> OrFault(Func<byte[]> load, string path, ReadOptions options)
    {
        try
        {
            return Of(load(), path, options);
        }
        catch (CoexistException fault)
        {
            return [new(Path.GetFileNameWithoutExtension(path), null, fault)];
        }
    }

    private static List<Draft> Drafts(byte[] bytes, ReadOptions options, List<string> notes)
    {
        List<Draft> drafts = Workbook.Recognises(bytes)
            ? FromWorkbook(bytes, options, notes)
            : FromText(TextDecoding.Decode(bytes, options.Encoding, notes), options, notes);
        if (drafts.Count == 0)
            throw new CoexistException("it is empty. Give a file with a matrix or a list of links.");
        return drafts;
    }

    private static List<Draft> FromText(string text, ReadOptions options, List<string> notes)
    {
        if (Pajek.Recognises(text))
            return Pajek.Read(text, options);
        if (GraphMl.Recognises(text))
            return GraphMl.Read(text, options);
        if (WebOfLifeJson.Recognises(text))
            return WebOfLifeJson.Read(text, options);
        return FromSheet(DelimitedText.Read(text, options.Separator, notes), options);
    }

    private static List<Draft> FromSheet(Sheet sheet, ReadOptions options)
    {
        if (sheet.Rows.Count == 0)
            return [];
        var table = new LongLayout(sheet, options);
        return table.Applies ? table.Read() : [MatrixLayout.Read(sheet, options)];
    }

    private static List<Draft> FromWorkbook(byte[] bytes, ReadOptions options, List<string> notes)
    {
        List<(string Name, Sheet Sheet)> sheets = Workbook.Read(bytes, options.Sheet);
        bool isAlone = sheets.Count == 1;
        var drafts = new List<Draft>();
        foreach (var (name, sheet) in sheets)
        {
            bool isProse = sheet.Rows.TrueForAll(row => row.Filled == 1) || NotesSheets.Contains(ColumnRoles.Key(name));
            if (isProse && !isAlone)
            {
                notes.Add(
                    $"Passed over the sheet {Wording.Quote(name)}, which holds notes; --sheet reads it all the same."
                );
                continue;
            }

            string place = $"sheet {Wording.Quote(name)}{(isAlone ? "" : " (--sheet picks one sheet)")}";
            List<Draft> found = FromWorksheet(sheet, place, options);
            foreach (Draft draft in found)
            {
                if (found.Count == 1)
                    draft.Part = name;
                else if (!isAlone)
                    draft.Part = $"{name}_{draft.Part}";
            }
            drafts.AddRange(found);
        }
        return drafts;
    }

    private static List<Draft> FromWorksheet(Sheet sheet, string place, ReadOptions options)
    {
        try
        {
            return FromSheet(sheet, options);
        }
        catch (CoexistException fault)
        {
            return [new() { Fault = $"{place}: {fault.Message}" }];
        }
    }
}
