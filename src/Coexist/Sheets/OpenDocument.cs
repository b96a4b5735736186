using System.Text;
using System.Xml;

namespace Coexist.Sheets;

/// <summary>OpenDocument spreadsheets (.ods, and the flat .fods) to cells.</summary>
internal sealed class OpenDocument
{
    private const string Prefix = "urn:oasis:names:tc:opendocument:xmlns:";
    private const string Office = Prefix + "office:1.0";
    private const string Table = Prefix + "table:1.0";
    private const string Style = Prefix + "style:1.0";
    private const string Calc = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";
    private const int MostColumns = 1 << 20;

    private readonly Allowance allowance;
    private readonly List<(Worksheet Sheet, bool IsHidden)> sheets = [];
    private readonly HashSet<string> hidingStyles = [];
    private readonly List<string> row = [];
    private readonly StringBuilder shownText = new();
    private string styleName = "";
    private long line;
    private long rowRepeats;
    private long column;
    private OpenCell? cell;

    // The depth of the comment or drawing that is being passed over.
    private int? asideDepth;

    private OpenDocument(Allowance allowance) => this.allowance = allowance;

    public static bool IsFlat(ReadOnlySpan<char> start) =>
        start.Contains("<office:document ", StringComparison.Ordinal);

    /// <summary>The chosen sheet, or every visible one.</summary>
    public static List<Sheet> Read(TextReader content, string? chosen, Allowance allowance)
    {
        var document = new OpenDocument(allowance);
        try
        {
            foreach (XmlReader node in SafeXml.Nodes(content))
                document.Take(node);
        }
        catch (Exception error) when (error is XmlException or InvalidDataException)
        {
            throw new CoexistException(
                "the spreadsheet is damaged or protected by a password. Save it again as .ods or CSV.",
                error
            );
        }
        List<Sheet> all = document.sheets.ConvertAll(found => found.Sheet.ToSheet());
        if (chosen is not null)
            return [all[Worksheet.PlaceOf(chosen, all.ConvertAll(sheet => sheet.Name))]];
        return [.. all.Where((_, place) => !document.sheets[place].IsHidden)];
    }

    private static long Repeats(XmlReader node, string attribute) =>
        int.TryParse(node[attribute, Table], out int count) && count > 0 ? count : 1;

    // A number's own value, and not the rounded text that shows it.
    private static string? StoredValue(XmlReader node)
    {
        if (node["value-type", Calc] == "error")
            return null;
        string? date = node["date-value", Office]?.Split('T')[0];
        return node["value", Office] ?? node["boolean-value", Office] ?? date;
    }

    private void Take(XmlReader node)
    {
        if (node.Depth > asideDepth)
            return;
        asideDepth = null;
        if (node.NodeType == XmlNodeType.Element)
            Open(node);
        else if (cell is not null && node.NodeType != XmlNodeType.EndElement)
            shownText.Append(node.Value);
        if (node.NodeType == XmlNodeType.EndElement || node.IsEmptyElement)
            Close(node.LocalName);
    }

    private void Open(XmlReader node)
    {
        switch (node.LocalName)
        {
            case "style":
                styleName = node["name", Style] ?? "";
                break;
            case "table-properties" when node["display", Table] == "false":
                hidingStyles.Add(styleName);
                break;
            case "table":
                ReadLimits.Check(sheets.Count + 1, ReadLimits.Networks, "sheets");
                var sheet = new Worksheet(node["name", Table] ?? $"{sheets.Count + 1}", allowance);
                sheets.Add((sheet, hidingStyles.Contains(node["style-name", Table] ?? "")));
                line = 0;
                break;
            case "table-row":
                rowRepeats = Repeats(node, "number-rows-repeated");
                row.Clear();
                column = 0;
                break;
            case "table-cell" or "covered-table-cell":
                bool lacksValue = node["formula", Table] is not null && node["value-type", Office] is null;
                cell = new(StoredValue(node), Repeats(node, "number-columns-repeated"), lacksValue);
                shownText.Clear();
                break;
            case "p" or "s" or "tab" or "line-break":
                shownText.Append(' ');
                break;
            case "annotation" or "frame" or "shapes":
                asideDepth = node.Depth;
                break;
        }
    }

    private void Close(string element)
    {
        if (element is "table-cell" or "covered-table-cell" && cell is not null)
            CloseCell(cell);
        if (element != "table-row" || sheets.Count == 0)
            return;
        string[] cells = [.. row];
        for (long copy = 1; cells.Length > 0 && copy <= rowRepeats; copy++)
        {
            allowance.TakeCells(1);
            sheets[^1].Sheet.Add((int)Math.Min(line + copy, int.MaxValue), cells);
        }
        line += rowRepeats;
    }

    // Blank cells are only counted, since a sheet may repeat them to its far edge.
    private void CloseCell(OpenCell closed)
    {
        string text = closed.Value ?? shownText.ToString().ReplaceLineEndings(" ").Trim();
        if (text == "" && closed.LacksValue)
            text = CellValues.Uncalculated;
        if (text != "")
        {
            ReadLimits.Check(column + closed.Repeats, MostColumns, "columns");
            row.AddRange(Enumerable.Repeat("", (int)column - row.Count));
            row.AddRange(Enumerable.Repeat(text, (int)closed.Repeats));
        }
        column += closed.Repeats;
        cell = null;
    }

    private sealed record OpenCell(string? Value, long Repeats, bool LacksValue);
}
