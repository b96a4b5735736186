using System.IO.Compression;

namespace Coexist.Tests;

/// <summary>Writes the least that makes an .xlsx file.</summary>
internal static class Workbooks
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>
    /// Sheets from comma-separated text. A cell starting with = is a formula without a value, and one with # an error.
    /// </summary>
    public static byte[] Of(params (string Name, string Csv)[] sheets) =>
        Zip([
            (
                "xl/workbook.xml",
                $"<workbook xmlns='{Main}' "
                    + $"xmlns:r='{Relations}'><sheets>{string.Concat(sheets.Select((sheet, k) => $"<sheet name='{sheet.Name}' sheetId='{k + 1}' r:id='r{k}'/>"))}</sheets></workbook>"
            ),
            (
                "xl/_rels/workbook.xml.rels",
                "<Relationships "
                    + $"xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{string.Concat(sheets.Select((_, k) => $"<Relationship Id='r{k}' Type='{Relations}/worksheet' Target='worksheets/sheet{k + 1}.xml'/>"))}</Relationships>"
            ),
            .. sheets.Select(
                (sheet, k) =>
                    (
                        $"xl/worksheets/sheet{k + 1}.xml",
                        "<worksheet "
                            + $"xmlns='{Main}'><sheetData>{string.Concat(sheet.Csv.Split('\n').Select(Row))}</sheetData></worksheet>"
                    )
            ),
        ]);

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

    private static string Row(string line, int i) =>
        $"<row r='{i + 1}'>{string.Concat(line.Split(',').Select((cell, j) => $"<c r='{(char)('A' + j)}{i + 1}'" + cell switch
        {
            "" => "/>",
            ['=', ..] => $"><f>{cell[1..]}</f></c>",
            ['#', ..] => $" t='e'><v>{cell}</v></c>",
            [>= '0' and <= '9', ..] => $"><v>{cell}</v></c>",
            _ => $" t='inlineStr'><is><t>{cell}</t></is></c>",
        }))}</row>";
}
