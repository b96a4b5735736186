using System.Net;
using System.Text;
using Coexist.Results.Model;

namespace Coexist.Results.Views;

/// <summary>What R and Python print of a result: its warnings, its findings and a few numbers.</summary>
internal sealed class Brief(Output output, Digest digest)
{
    private const int MostFindings = 12;

    public required string[] Warnings { get; init; }

    /// <summary>Lines that say where the rest is.</summary>
    public required string[] Footer { get; init; }

    public string Title
    {
        get
        {
            Result first = output.Results[0];
            if (first.Find(Result.StudySetting) is not null)
                return output.Command;
            string kind = first.Find("kind")?.Value is string known ? $" ({known})" : "";
            string subject = output.NetworkCount == 1 ? first.Network + kind : $"{output.NetworkCount} networks";
            return Readable.Safe($"{output.Command}: {subject}");
        }
    }

    /// <summary>Those of one network are without their assumptions.</summary>
    public IEnumerable<string> Findings
    {
        get
        {
            IEnumerable<Finding> ofOne = output
                .Results.SelectMany(result => result.Findings)
                .Select(finding => finding with { Assumptions = null });
            Finding[] all = [.. (output.NetworkCount == 1 ? ofOne : output.Findings).Distinct()];
            IEnumerable<string> shown = all.Take(MostFindings).Select(finding => Readable.Safe(finding.Sentence));
            return all.Length > MostFindings ? shown.Append($"… and {all.Length - MostFindings} more") : shown;
        }
    }

    /// <summary>The numbers of a single record; none if there are several.</summary>
    public FieldLine[] Numbers => output.Results is [var only] ? [.. FieldLine.Named(only, digest.Numbers)] : [];

    /// <summary>Several records side by side; null for a single one.</summary>
    public Table? Records
    {
        get
        {
            if (output.Results.Count == 1)
                return null;
            IEnumerable<string> keys = output.Results[0].Keys.Select(key => key.Field.Name);
            Table all = output.Records;
            string[] shown = ["network", .. keys, .. digest.Columns.Where(name => all.IndexOf(name) >= 0)];
            return all.WithOnly(shown) with { Title = "Each record", Preview = shown };
        }
    }

    /// <summary>The same for a notebook.</summary>
    public string AsHtml()
    {
        var html = new StringBuilder("<div>").Append(Element("h4", Title));
        html.AppendJoin("", Warnings.Select(warning => $"<p><b>Warning:</b> {Escaped(warning)}</p>"));
        html.Append("<ul>").AppendJoin("", Findings.Select(finding => Element("li", finding))).Append("</ul><table>");
        html.AppendJoin("", Numbers.Select(line => Row("td", [line.Field.Label, line.Value, line.Details])));
        if (Records is { } records)
        {
            html.Append(Row("th", records.Preview));
            html.AppendJoin(
                "",
                records.Rows.Take(records.PreviewRows).Select(row => Row("td", row.Select(Readable.Value)))
            );
            if (records.Rows.Count > records.PreviewRows)
                html.Append(Row("td", [$"… and {records.Rows.Count - records.PreviewRows} more"]));
        }
        html.Append("</table>").AppendJoin("", Footer.Select(line => $"<p>{Element("small", line)}</p>"));
        return html.Append("</div>").ToString();
    }

    // A notebook sets what stands between two dollar signs as mathematics, unless an element parts them.
    private static string Escaped(string text) =>
        WebUtility.HtmlEncode(Readable.Safe(text)).Replace("$", "<span>$</span>", StringComparison.Ordinal);

    private static string Element(string tag, string text) => $"<{tag}>{Escaped(text)}</{tag}>";

    private static string Row(string tag, IEnumerable<string> cells) =>
        $"<tr>{string.Concat(cells.Select(cell => Element(tag, cell)))}</tr>";
}
