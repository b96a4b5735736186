using Coexist.Formats;

namespace Coexist;

/// <summary>
/// Reads and writes networks. The format is found from the content: delimited text, a workbook, Pajek, GraphML, GML,
/// a NetworkX edge list or Web of Life JSON, each also compressed. A file that cannot be read raises a
/// <see cref="CoexistException"/> that names the place and the remedy.
/// </summary>
public static class NetworkFile
{
    /// <summary>Every network in a file: one per sheet or site.</summary>
    public static IReadOnlyList<Network> Read(string path, ReadOptions? options = null) =>
        Parse(InputBytes.Load(path), path, options ?? new());

    /// <summary>Every network in a stream, named after <paramref name="name"/>.</summary>
    public static IReadOnlyList<Network> Read(Stream stream, string name, ReadOptions? options = null) =>
        Parse(InputBytes.Load(stream, name), name, options ?? new());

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
            NetworkFormat.PajekTwoMode => PajekWriter.WriteTwoModes,
            _ => PajekWriter.Write,
        };
        write(network, writer);
    }

    /// <summary>All of a file's networks, or the first fault.</summary>
    internal static List<Network> Parse(byte[] bytes, string path, ReadOptions options) =>
        FileParts.Of(bytes, path, options).ConvertAll(part => part.Get());

    private static T Single<T>(string path, ReadOptions options)
        where T : Network =>
        Read(path, options) switch
        {
            [var only] when only.As<T>(nameof(ReadBipartite)) is { } network => network,
            [var other] => throw new CoexistException(
                $"{path}: it was read as a {Wording.Hyphenated(other.Kind)}. "
                    + $"Set {nameof(ReadOptions.Kind)} to read it as two guilds."
            ),
            var several => throw new CoexistException(
                $"{path}: it holds {several.Count} networks. Use {nameof(Read)} to get them all."
            ),
        };
}
