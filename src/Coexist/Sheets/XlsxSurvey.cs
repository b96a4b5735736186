using System.IO.Compression;
using System.Xml;

namespace Coexist.Sheets;

/// <summary>Finds where the sheets of an .xlsx file hold values, and which of their cells are faulty.</summary>
internal static class XlsxSurvey
{
    private const int Letters = 26;
    private const int MostLetters = 3;

    /// <summary>The sheets by name.</summary>
    public static Dictionary<string, SheetSurvey> Of(byte[] bytes, Allowance allowance)
    {
        // The archive reader never yields more than an entry declares.
        using var archive = new ZipArchive(new MemoryStream(bytes));
        foreach (ZipArchiveEntry entry in archive.Entries)
            allowance.Unpack(entry.Length);
        IEnumerable<XmlReader> Nodes(string path) =>
            archive.GetEntry(path) is { } entry ? SafeXml.Nodes(new StreamReader(entry.Open())) : [];

        var paths = new Dictionary<string, string>();
        foreach (XmlReader node in Nodes("xl/_rels/workbook.xml.rels"))
        {
            if (node["Id"] is { } id && node["Target"] is { } target)
                paths[id] = target.StartsWith('/') ? target[1..] : "xl/" + target;
        }
        var surveys = new Dictionary<string, SheetSurvey>();
        foreach (XmlReader sheet in Nodes("xl/workbook.xml").Where(node => node.LocalName == "sheet"))
        {
            if (sheet["name"] is { } name && paths.Remove(sheet["r:id"] ?? "", out string? path))
                surveys[name] = Survey(Nodes(path));
        }
        return surveys;
    }

    private static SheetSurvey Survey(IEnumerable<XmlReader> nodes)
    {
        var survey = new SheetSurvey();
        var lengths = new Dictionary<int, int>();
        int row = -1;
        int column = -1;
        string element = "";
        string? type = null;
        foreach (XmlReader node in nodes)
        {
            if (node.NodeType == XmlNodeType.Text && element == "v")
            {
                survey.Faults.Remove((row, column));
                if (type == "e")
                    survey.AddError(row, column, node.Value);
            }
            if (node.NodeType != XmlNodeType.Element)
                continue;

            // A row or cell without an address follows the one before it.
            element = node.LocalName;
            if (element == "row")
            {
                row = int.TryParse(node["r"], out int number) ? number - 1 : row + 1;
                column = -1;
            }
            if (element == "c")
            {
                column = ColumnOf(node["r"]) ?? column + 1;
                type = node["t"];
            }
            if (element == "f" && type != "str")
                survey.Faults[(row, column)] = CellValues.Uncalculated;
            if (element is "v" or "f" or "is")
                lengths[row] = Math.Max(lengths.GetValueOrDefault(row), column + 1);
        }
        survey.Lengths = lengths.Count > 0 ? lengths : null;
        return survey;
    }

    // "AB12" is in column 27.
    private static int? ColumnOf(string? address)
    {
        int number = 0;
        for (int k = 0; k < MostLetters && k < address?.Length && char.IsAsciiLetterUpper(address[k]); k++)
            number = (number * Letters) + (address[k] - 'A') + 1;
        return number > 0 ? number - 1 : null;
    }
}
