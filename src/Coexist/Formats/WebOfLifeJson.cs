using System.Text.Json;
using Coexist.Drafts;
using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Formats;

/// <summary>The Web of Life service's reply: an array with a record per link.</summary>
internal static class WebOfLifeJson
{
    private const string BareReply =
        "A reply of Web of Life does not say which guild is which, and often has the pollinator or consumer in "
        + "species1, which was taken for the rows. If so, give --transpose; `coexist download` finds out by itself.";

    public static bool Recognises(string text) =>
        text.AsSpan().TrimStart() is ['[' or '{', .. var rest] start
        && (start[0] == '{' ? rest.TrimStart() is ['"' or '}', ..] : rest.TrimStart() is ['{' or '[' or ']', ..]);

    public static List<Draft> Read(string text, ReadOptions options)
    {
        List<Draft> drafts = Drafts(Records(text), options);
        foreach (Draft draft in drafts)
        {
            draft.Clue = Clue.OfName(draft.Part ?? "")?.Transposed();
            if (!options.Transpose)
                draft.Remarks.Warn(BareReply);
        }
        return drafts;
    }

    public static List<ReplyRecord> Records(string text)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(text, new() { MaxDepth = ReadLimits.Nesting });
            if (document.RootElement.ValueKind != JsonValueKind.Array)
                throw NotLinks("its top level");
            return [.. document.RootElement.EnumerateArray().Select((record, index) => Record(record, index + 1))];
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new CoexistException(
                $"line {((error as JsonException)?.LineNumber ?? 0) + 1} is not valid JSON, or is nested more than "
                    + $"{ReadLimits.Nesting} deep. Download or export the file again.",
                error
            );
        }
    }

    /// <summary>A draft for each network, with the first species of each record in the rows.</summary>
    public static List<Draft> Drafts(List<ReplyRecord> records, ReadOptions options)
    {
        IGrouping<string, ReplyRecord>[] networks = [.. records.GroupBy(record => record.Network)];
        ReadLimits.Check(networks.Length, ReadLimits.Networks, "networks");
        return [.. networks.Select(network => DraftOf(network, options))];
    }

    private static ReplyRecord Record(JsonElement record, int number)
    {
        string Field(string name) =>
            record.ValueKind == JsonValueKind.Object && record.TryGetProperty(name, out JsonElement value)
                ? value.ToString().Trim()
                : "";
        if (Field("species1") == "" || Field("species2") == "")
            throw NotLinks($"record {number}");
        return new(number, Field("network_name"), Field("species1"), Field("species2"), Field("connection_strength"));
    }

    private static Draft DraftOf(IGrouping<string, ReplyRecord> records, ReadOptions options)
    {
        var links = new LinkList(records.Key, options.KeepMargins);
        foreach (var (number, _, first, second, strength) in records)
        {
            double? weight = strength == "" ? 1 : CellValues.WeightIn(strength);
            bool isMargin =
                weight is null
                && !options.KeepMargins
                && (Margins.IsMarginLabel(first) || Margins.IsMarginLabel(second));
            if (!isMargin && CellValues.Fault(strength, weight, signed: false) is { } fault)
            {
                throw new CoexistException(
                    $"record {number} ({Wording.Quote(first)}, {Wording.Quote(second)}): {fault}"
                );
            }
            links.Add(first, second, weight ?? 0);
        }
        if (records.Count(record => record.Strength == "") is > 0 and var unknown)
            links.Draft.Remarks.Note($"Gave weight 1 to {Wording.Count(unknown, "link")} without a strength.");
        if (records.Count(record => CellValues.IsMissing(record.Strength)) is > 0 and var missing)
            links.Draft.Remarks.Note(CellValues.NoteOfMissing(missing));
        return links.Draft;
    }

    private static CoexistException NotLinks(string place) =>
        new(
            $"it is JSON, but {place} is not as Web of Life writes it: an array of records with species1, species2 "
                + "and connection_strength. Save the network in that form, or as CSV."
        );
}

/// <summary>One link of a reply, with its place in it.</summary>
internal sealed record ReplyRecord(int Number, string Network, string First, string Second, string Strength)
{
    public ReplyRecord Reversed() => this with { First = Second, Second = First };
}
