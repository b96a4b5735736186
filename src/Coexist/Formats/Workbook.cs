using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using ExcelDataReader;

namespace Coexist.Formats;

/// <summary>Excel workbooks (.xlsx and .xls) to cells.</summary>
internal static class Workbook
{
    private const string Uncalculated = "a formula whose value was never saved: open the workbook and save it again";

    public static bool Recognises(byte[] bytes) =>
        bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The chosen sheet, or every visible one that is not empty.</summary>
    public static List<(string Name, Sheet Sheet)> Read(byte[] bytes, string? chosen)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            Dictionary<(string, string), string> hidden = bytes[0] == 'P' ? Inspect(bytes) : [];
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            var names = new List<string>();
            do
            {
                names.Add(reader.Name);
            } while (reader.NextResult());
            int only = names.FindIndex(name => name.Equals(chosen, StringComparison.OrdinalIgnoreCase));
            if (chosen is not null && only < 0)
            {
                if (!int.TryParse(chosen, out int number) || number < 1 || number > names.Count)
                {
                    throw new CoexistException(
                        $"it has no sheet {Wording.Quote(chosen)}. Give --sheet one of {Wording.List(names, 20)}."
                    );
                }
                only = number - 1;
            }
            reader.Reset();
            var sheets = new List<(string, Sheet)>();
            long cells = 0;
            for (int index = 0; index < names.Count; index++, reader.NextResult())
            {
                if (only >= 0 ? index != only : reader.VisibleState != "visible")
                    continue;
                cells += (long)reader.RowCount * reader.FieldCount;
                ReadLimits.Check(cells, ReadLimits.Cells, "cells");
                if (Cells(reader, hidden) is { Count: > 0 } rows)
                    sheets.Add((names[index], new(rows, null)));
            }
            return sheets;
        }
        catch (Exception error) when (error is not CoexistException)
        {
            // The workbook library reports damage through exceptions of many types.
            throw new CoexistException(
                "it is not an Excel workbook, or is damaged or protected by a password. Save it again as .xlsx or CSV.",
                error
            );
        }
    }

    private static List<CellRow> Cells(IExcelDataReader reader, Dictionary<(string, string), string> hidden)
    {
        var rows = new List<CellRow>();
        for (int line = 1; reader.Read(); line++)
        {
            var row = new CellRow(
                line,
                Enumerable
                    .Range(0, reader.FieldCount)
                    .Select(j =>
                        reader.GetValue(j) switch
                        {
                            null => hidden.Count > 0
                                ? hidden.GetValueOrDefault((reader.Name, $"{Letters(j)}{line}"), "")
                                : "",
                            double number => CsvText.Number(number),
                            DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
                            var value => Convert
                                .ToString(value, CultureInfo.InvariantCulture)
                                ?.ReplaceLineEndings(" ")
                                .Trim()
                                ?? "",
                        }
                    )
                    .ToArray()
            );
            if (row.Filled > 0 && !(row.Filled == 1 && row[0].StartsWith("# ", StringComparison.Ordinal)))
                rows.Add(row);
        }
        return rows;
    }

    private static string Letters(int column) =>
        (column >= 26 ? Letters((column / 26) - 1) : "") + (char)('A' + (column % 26));

    // Bounds the inflated size (the archive reader never yields more than an entry declares), and finds errors and
    // formulas without a stored value, which the workbook library would pass off as empty cells.
    private static Dictionary<(string Sheet, string Cell), string> Inspect(byte[] bytes)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        ReadLimits.Check(
            archive.Entries.Sum(entry => Math.Clamp(entry.Length, 0, int.MaxValue)),
            ReadLimits.InflatedBytes,
            "bytes once unpacked"
        );
        IEnumerable<XmlReader> Nodes(string path) =>
            archive.GetEntry(path) is { } entry ? SafeXml.Nodes(new StreamReader(entry.Open())) : [];
        var paths = new Dictionary<string, string>();
        foreach (XmlReader node in Nodes("xl/_rels/workbook.xml.rels"))
        {
            if (node["Id"] is { } id && node["Target"] is { } target)
                paths[id] = target.StartsWith('/') ? target[1..] : "xl/" + target;
        }
        var found = new Dictionary<(string, string), string>();
        foreach (XmlReader sheet in Nodes("xl/workbook.xml").Where(node => node.LocalName == "sheet"))
        {
            if (sheet["name"] is not { } name || !paths.Remove(sheet["r:id"] ?? "", out string? path))
                continue;
            string cell = "";
            string element = "";
            string type = "";
            foreach (XmlReader node in Nodes(path))
            {
                if (node.NodeType == XmlNodeType.Element)
                    element = node.LocalName;
                if (node.NodeType == XmlNodeType.Element && element == "c")
                {
                    cell = node["r"] ?? "";
                    type = node["t"] ?? "";
                }
                if (node.NodeType == XmlNodeType.Element && element == "f" && type != "str")
                    found[(name, cell)] = Uncalculated;
                if (node.NodeType != XmlNodeType.Text || element != "v")
                    continue;
                if (type == "e")
                    found[(name, cell)] = node.Value == "#N/A" ? "NA" : node.Value;
                else
                    found.Remove((name, cell));
            }
        }
        return found;
    }
}
