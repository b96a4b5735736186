using System.IO.Compression;

namespace Coexist.Tests;

/// <summary>Writes the least that makes an .xlsx file.</summary>
internal static class Workbooks
{
    private const string Package = "http://schemas.openxmlformats.org/package/2006/relationships";
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>
    /// Sheets from comma-separated text. A cell starting with = is a formula without a value, and one with # an error.
    /// </summary>
    public static byte[] Of(params (string Name, string Csv)[] sheets) => Of("", sheets);

    /// <summary>The same, with the XML of more rows below each sheet.</summary>
    public static byte[] Of(string moreRows, params (string Name, string Csv)[] sheets)
    {
        string names = "";
        string targets = "";
        List<(string, string)> parts = [];
        foreach (var (k, sheet) in sheets.Index())
        {
            string path = $"worksheets/sheet{k + 1}.xml";
            string rows = string.Concat(sheet.Csv.Split('\n').Select(Row)) + moreRows;
            names += $"<sheet name='{sheet.Name}' sheetId='{k + 1}' r:id='r{k}'/>";
            targets += $"<Relationship Id='r{k}' Type='{Relations}/worksheet' Target='{path}'/>";
            parts.Add(($"xl/{path}", $"<worksheet xmlns='{Main}'><sheetData>{rows}</sheetData></worksheet>"));
        }
        return Zip([
            ("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>{names}</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels", $"<Relationships xmlns='{Package}'>{targets}</Relationships>"),
            .. parts,
        ]);
    }

    public static byte[] Zip((string Path, string Text)[] entries, int repeats = 1)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (path, text) in entries)
            {
                using var writer = new StreamWriter(archive.CreateEntry(path, CompressionLevel.Fastest).Open());
                for (int k = 0; k < repeats; k++)
                    writer.Write(text);
            }
        }
        return bytes.ToArray();
    }

    private static string Row(string line, int i)
    {
        var cells = line.Split(',').Select((text, j) => Cell($"{(char)('A' + j)}{i + 1}", text));
        return $"<row r='{i + 1}'>{string.Concat(cells)}</row>";
    }

    private static string Cell(string address, string text) =>
        text switch
        {
            "" => $"<c r='{address}'/>",
            ['=', ..] => $"<c r='{address}'><f>{text[1..]}</f></c>",
            ['#', ..] => $"<c r='{address}' t='e'><v>{text}</v></c>",
            [>= '0' and <= '9', ..] => $"<c r='{address}'><v>{text}</v></c>",
            _ => $"<c r='{address}' t='inlineStr'><is><t>{text}</t></is></c>",
        };
}
