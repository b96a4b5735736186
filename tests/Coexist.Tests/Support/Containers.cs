using System.Formats.Tar;
using System.IO.Compression;
using System.Net;
using System.Security;
using System.Text;

namespace Coexist.Tests;

/// <summary>Writes the formats that Coexist only reads, as other programs do.</summary>
internal static class Containers
{
    private const string Open = "urn:oasis:names:tc:opendocument:xmlns:";

    public static byte[] Gzip(byte[] content, int repeats = 1)
    {
        using var bytes = new MemoryStream();
        using (var packer = new GZipStream(bytes, CompressionLevel.Fastest))
        {
            for (int k = 0; k < repeats; k++)
                packer.Write(content);
        }
        return bytes.ToArray();
    }

    public static byte[] Zip(params (string Path, byte[] Content)[] files)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (path, content) in files)
            {
                using Stream entry = archive.CreateEntry(path).Open();
                entry.Write(content);
            }
        }
        return bytes.ToArray();
    }

    public static byte[] Tar(string path, byte[] content)
    {
        using var bytes = new MemoryStream();
        using (var writer = new TarWriter(bytes, TarEntryFormat.Ustar))
        {
            writer.WriteEntry(
                new UstarTarEntry(TarEntryType.RegularFile, path)
                {
                    DataStream = new MemoryStream(content),
                    ModificationTime = DateTimeOffset.UnixEpoch,
                }
            );
        }
        return bytes.ToArray();
    }

    /// <summary>An OpenDocument spreadsheet around the XML of its tables.</summary>
    public static string FlatOds(string tables, string root = "document") =>
        $"<office:{root} xmlns:office='{Open}office:1.0' xmlns:table='{Open}table:1.0' xmlns:text='{Open}text:1.0'>"
        + $"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body></office:{root}>";

    public static byte[] Ods(string tables) =>
        Zip(("content.xml", Encoding.UTF8.GetBytes(FlatOds(tables, "document-content"))));

    /// <summary>
    /// A network's matrix, with numbers shown rounded, and blank cells repeated to the sheet's edges.
    /// </summary>
    public static string OdsTable(Network network)
    {
        static string Text(string name) =>
            $"<table:table-cell><text:p>{SecurityElement.Escape(name)}</text:p></table:table-cell>";
        static string Number(double value) =>
            FormattableString.Invariant(
                $"<table:table-cell office:value='{value:R}'><text:p>{value:F0}</text:p></table:table-cell>"
            );
        static string Row(IEnumerable<string> cells, int repeats = 1) =>
            $"<table:table-row table:number-rows-repeated='{repeats}'>{string.Concat(cells)}"
            + "<table:table-cell table:number-columns-repeated='16000'/></table:table-row>";

        int size = network.Species.Count;
        int rows = (network as BipartiteNetwork)?.RowCount ?? size;
        int[] columns = [.. Enumerable.Range(rows % size, size - (rows % size))];
        double Weight(int i, int j) => network.Links.FirstOrDefault(link => link.From == i && link.To == j).Weight;
        string header = Row([Text(""), .. columns.Select(j => Text(network.Species[j]))]);
        var body = Enumerable
            .Range(0, rows)
            .Select(i => Row([Text(network.Species[i]), .. columns.Select(j => Number(Weight(i, j)))]));
        return $"<table:table table:name='web'>{header}{string.Concat(body)}{Row([], 1_000_000)}</table:table>";
    }

    public static string Gml(Network network)
    {
        var web = network as BipartiteNetwork;
        var text = new StringBuilder($"Creator \"a test\"\ngraph\n[\n  directed {(web is null ? 1 : 0)}\n");
        foreach (var (i, name) in network.Species.Index())
        {
            string guild = web is null ? "" : $"bipartite {(i < web.RowCount ? 0 : 1)}";
            text.Append($"  node [ id {i} label \"{WebUtility.HtmlEncode(name)}\" {guild} graphics [ x 1.5 ] ]\n");
        }
        foreach (Link link in network.Links)
        {
            text.Append(
                FormattableString.Invariant($"  edge [ source {link.From} target {link.To} weight {link.Weight:R} ]\n")
            );
        }
        return text + "]\n";
    }

    public static string NetworkXEdges(Network network) =>
        string.Concat(
            network.Links.Select(link =>
                FormattableString.Invariant(
                    $"{network.Species[link.From]}\t{network.Species[link.To]}\t{{'site': 'a', 'weight': {link.Weight:R}}}\n"
                )
            )
        );
}
