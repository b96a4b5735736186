using Coexist.Formats;

namespace Coexist;

/// <summary>
/// Reads and writes networks. The format is found from the content: delimited text, an Excel workbook, Pajek, GraphML
/// or Web of Life JSON. A file that cannot be read raises a <see cref="CoexistException"/> that names the place and the
/// remedy.
/// </summary>
public static class NetworkFile
{
    /// <summary>Every network in a file: one per sheet or site.</summary>
    public static IReadOnlyList<Network> Read(string path, ReadOptions? options = null) =>
        Parse(Load(path), path, options ?? new());

    /// <summary>Every network in a stream, named after <paramref name="name"/>.</summary>
    public static IReadOnlyList<Network> Read(Stream stream, string name, ReadOptions? options = null) =>
        Parse(Load(stream, name), name, options ?? new());

    /// <summary>The one bipartite network in a file.</summary>
    public static BipartiteNetwork ReadBipartite(string path, ReadOptions? options = null) =>
        Single<BipartiteNetwork>(path, options ?? new());

    /// <summary>The one food web in a file.</summary>
    public static FoodWeb ReadFoodWeb(string path, ReadOptions? options = null) =>
        Single<FoodWeb>(path, (options ?? new()) with { Kind = NetworkKind.FoodWeb });

    /// <summary>The one interaction matrix in a file.</summary>
    public static Community ReadCommunity(string path, ReadOptions? options = null) =>
        Single<Community>(path, (options ?? new()) with { Kind = NetworkKind.InteractionMatrix });

    /// <summary>Writes a network to a file, whole or not at all.</summary>
    public static void Write(Network network, string path, NetworkFormat format = NetworkFormat.Matrix) =>
        AtomicFile.Write(path, writer => WriteTo(network, writer, format));

    internal static void WriteTo(Network network, TextWriter writer, NetworkFormat format)
    {
        ArgumentNullException.ThrowIfNull(network);
        Action<Network, TextWriter> write = format switch
        {
            NetworkFormat.Matrix => TableWriter.WriteMatrix,
            NetworkFormat.LongTable => TableWriter.WriteLong,
            NetworkFormat.GraphMl => GraphMl.Write,
            _ => Pajek.Write,
        };
        write(network, writer);
    }

    internal static byte[] Load(string path) => About(path, () =>
        {
            if (!File.Exists(path))
            {
                throw new CoexistException(
                    Directory.Exists(path)
                        ? "it is a folder. Give a file."
                        : "there is no such file. Check the spelling and the folder."
                );
            }
            using FileStream stream = File.OpenRead(path);
            return Drain(stream);
        });

    internal static byte[] Load(Stream stream, string name) => About(name, () => Drain(stream));

    internal static List<Network> Parse(byte[] bytes, string path, ReadOptions options) => About(path, () =>
        {
            Guard.NotNegative(options.HeaderRows ?? 0, nameof(options.HeaderRows));
            Guard.NotNegative(options.LabelColumns ?? 0, nameof(options.LabelColumns));
            var notes = new List<string>();
            List<Draft> drafts = Workbook.Recognises(bytes)
                ? FromWorkbook(bytes, options, notes)
                : FromText(TextDecoding.Decode(bytes, options.Encoding, notes), options, notes);
            if (drafts.Count == 0)
                throw new CoexistException("it is empty. Give a file with a matrix or a list of links.");
            return drafts
                .Select(
                    (draft, i) =>
                    {
                        draft.Notes.InsertRange(0, notes);
                        string stem = Path.GetFileNameWithoutExtension(path);
                        string part = draft.Part ?? $"{i + 1}";
                        return drafts.Count == 1
                            ? NetworkBuilder.Build(draft, stem, options)
                            : About(Wording.Quote(part), () => NetworkBuilder.Build(draft, $"{stem}_{part}", options));
                    }
                )
                .ToList();
        });

    /// <summary>Runs a step of reading, and puts the place before any complaint.</summary>
    internal static T About<T>(string place, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is CoexistException or IOException or UnauthorizedAccessException)
        {
            throw new CoexistException(
                $"{place}: "
                    + $"{(error is CoexistException ? error.Message : "it cannot be read. Check its permissions, and close any program that has it open.")}",
                error
            );
        }
    }

    private static List<Draft> FromText(string text, ReadOptions options, List<string> notes) =>
        Pajek.Recognises(text) ? Pajek.Read(text, options)
        : GraphMl.Recognises(text) ? GraphMl.Read(text, options)
        : WebOfLifeJson.Recognises(text) ? WebOfLifeJson.Read(text, options)
        : FromSheet(DelimitedText.Read(text, options.Separator, notes), options);

    private static List<Draft> FromSheet(Sheet sheet, ReadOptions options) =>
        sheet.Rows.Count == 0 ? []
        : new LongLayout(sheet, options) is { Applies: true } table ? table.Read()
        : [MatrixLayout.Read(sheet, options)];

    private static List<Draft> FromWorkbook(byte[] bytes, ReadOptions options, List<string> notes)
    {
        List<(string Name, Sheet Sheet)> sheets = Workbook.Read(bytes, options.Sheet);
        var drafts = new List<Draft>();
        foreach (var (name, sheet) in sheets)
        {
            bool prose =
                sheet.Rows.TrueForAll(row => row.Filled == 1)
                || ColumnRoles.Key(name)
                    is "notes"
                        or "readme"
                        or "metadata"
                        or "info"
                        or "about"
                        or "references"
                        or "legend";
            if (prose && sheets.Count > 1)
            {
                notes.Add(
                    $"Passed over the sheet {Wording.Quote(name)}, which holds notes; --sheet reads it all the same."
                );
                continue;
            }
            List<Draft> found = About(
                $"sheet {Wording.Quote(name)}{(sheets.Count > 1 ? " (--sheet picks one sheet)" : "")}",
                () => FromSheet(sheet, options)
            );
            found.ForEach(draft =>
                draft.Part =
                    found.Count == 1 ? name
                    : sheets.Count == 1 ? draft.Part
                    : $"{name}_{draft.Part}"
            );
            drafts.AddRange(found);
        }
        return drafts;
    }

    private static byte[] Drain(Stream stream)
    {
        if (stream.CanSeek)
            ReadLimits.Check(stream.Length, ReadLimits.Bytes, "bytes");
        using var copy = new MemoryStream(stream.CanSeek ? (int)stream.Length : 0);
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0; copy.Write(buffer, 0, count))
            ReadLimits.Check(copy.Length + count, ReadLimits.Bytes, "bytes");
        return copy.Length == copy.Capacity ? copy.GetBuffer() : copy.ToArray();
    }

    private static T Single<T>(string path, ReadOptions options)
        where T : Network =>
        Read(path, options) switch
        {
            [T network] => network,
            [var other] => throw new CoexistException(
                $"{path}: it was read as a {Wording.Hyphenated(other.Kind)}. "
                    + $"Set {nameof(ReadOptions.Kind)} to read it as two guilds."
            ),
            var several => throw new CoexistException(
                $"{path}: it holds {several.Count} networks. Use {nameof(Read)} to get them all."
            ),
        };
}
