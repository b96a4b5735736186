using System.Text.Json;
using Coexist.Analyses.Reports;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Cli.Worker;

/// <summary>Writes what a command gave, in the shapes that a client turns into frames and matrices.</summary>
internal sealed class ValueReply(Collector collected, Utf8JsonWriter json)
{
    private Dialect Dialect => collected.Dialect;

    /// <param name="key">What the client can ask for this result's figures by.</param>
    /// <param name="terminal">The width of the client's console.</param>
    public void Write(string? key, TerminalStyle terminal)
    {
        IEnumerable<string> failures = collected.Errors.Select(error => $"Left out, after an error: {error}");
        string[] warnings = [.. failures, .. collected.Output?.DistinctWarnings ?? [], .. collected.Warnings];
        json.WriteArray("warnings", warnings.Select(Dialect.Translate));
        json.WriteString("text", Dialect.Translate(collected.Text.ToString()));
        if (collected.Output is { } output)
            WriteResult(output, key, terminal, warnings);
        else if (collected.Table is { } table)
            json.WriteColumns("table", table);
        else if (collected.Networks.Count > 0)
            WriteNetworks();
    }

    private void WriteResult(Output output, string? key, TerminalStyle terminal, string[] warnings)
    {
        Table notes = Sentences(output.Notes, collected.Notes);
        Table figures = LaterView.FigureTable(output);
        json.WriteString("key", key);
        json.WriteStartObject("tables");
        json.WriteColumns("results", output.Records);
        foreach (string name in output.TableNames)
            json.WriteColumns(name, output.Combined(name));
        if (!output.TableNames.Contains(Result.FindingTableName))
            json.WriteColumns(Result.FindingTableName, output.Results[0].FindingTable);
        json.WriteColumns("warnings", Sentences(output.Warnings, collected.Warnings));
        json.WriteColumns("notes", notes);
        json.WriteColumns("errors", Table.Of("errors", "", collected.Errors).With("message", "", Dialect.Translate));
        json.WriteEndObject();
        json.WriteColumns("tidy", Tidy(output));
        json.WriteColumns("figures", figures);

        var brief = new Brief(output, ReportPlans.DigestOf(output))
        {
            Warnings = Array.ConvertAll(warnings, Dialect.Translate),
            Footer = Footer(output, notes.Rows.Count, figures),
        };
        using var text = new StringWriter { NewLine = "\n" };
        new TerminalView(text, terminal).Write(brief);
        json.WriteString("brief", text.ToString());
        json.WriteString("html", brief.AsHtml());
    }

    // What a comparison found is its differences, which already have a row for each measure.
    private static Table Tidy(Output output)
    {
        const string Differences = "differences";
        return output.TableNames.Contains(Differences) ? output.Combined(Differences) : TidyView.Of(output);
    }

    // Those of the records, and then those of the whole call, which belong to no network.
    private Table Sentences(Table ofRecords, IEnumerable<string> ofCall) =>
        ofRecords with
        {
            Rows =
            [
                .. ofRecords.Rows.Select(row => new[] { row[0], Dialect.Translate(row[1] as string ?? "") }),
                .. ofCall.Select(sentence => new object?[] { null, Dialect.Translate(sentence) }),
            ],
        };

    private string[] Footer(Output output, int notes, Table figures)
    {
        string[] tables = ["results", .. output.TableNames];
        string[] drawn = [.. figures.Rows.Select(row => row[figures.IndexOf("figure")]).OfType<string>().Distinct()];
        List<string> lines = [$"Tables: {string.Join(", ", tables)}"];
        if (drawn.Length > 0)
            lines.Add($"Figures, for {Dialect.PlotCall}: {string.Join(", ", drawn)}");
        string noted =
            notes > 0 ? $"{Dialect.NotesPlace} has {Wording.Count(notes, "note")} on what was assumed. " : "";
        lines.Add($"{noted}Before you quote a finding, read its assumptions: {Dialect.Advice}.");
        return [.. lines];
    }

    // Links count their rows and columns from 1. A network with one set of species has it on both sides.
    private void WriteNetworks()
    {
        json.WriteArray("notes", collected.Notes.Select(Dialect.Translate));
        json.WriteStartArray("networks");
        foreach (Network network in collected.Networks)
        {
            int rows = (network as BipartiteNetwork)?.RowCount ?? network.Species.Count;
            int firstColumn = network is BipartiteNetwork ? rows : 0;
            json.WriteStartObject();
            json.WriteString("name", network.Name);
            json.WriteArray("guilds", GuildsOf(network));
            json.WriteArray("rows", network.Species.Take(rows));
            json.WriteArray("columns", network.Species.Skip(firstColumn));
            json.WriteArray("row", network.Links.Select(link => (object)(link.From + 1.0)));
            json.WriteArray("column", network.Links.Select(link => (object)(link.To - firstColumn + 1.0)));
            json.WriteArray("weight", network.Links.Select(link => (object)link.Weight));
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }

    // As the names of a matrix's sides, these make it read back as the same kind of network.
    private static string[] GuildsOf(Network network) =>
        network.Kind == NetworkKind.Antagonistic ? ["resource", "consumer"] : [];
}
