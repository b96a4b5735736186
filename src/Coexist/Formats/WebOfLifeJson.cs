using System.Text.Json;

namespace Coexist.Formats;

/// <summary>The Web of Life service's reply: an array with a record per link.</summary>
internal static class WebOfLifeJson
{
    public static bool Recognises(string text) =>
        text.AsSpan().TrimStart() is ['[' or '{', .. var rest] start
        && (start[0] == '{' ? rest.TrimStart() is ['"' or '}', ..] : rest.TrimStart() is ['{' or '[' or ']', ..]);

    public static List<Draft> Read(string text, ReadOptions options)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(text, new() { MaxDepth = ReadLimits.Nesting });
            if (document.RootElement.ValueKind != JsonValueKind.Array)
                throw NotLinks("its top level");
            var groups = new OrderedDictionary<string, LinkList>();
            int number = 0;
            int unknown = 0;
            int missing = 0;
            foreach (JsonElement record in document.RootElement.EnumerateArray())
            {
                string place = $"record {++number}";
                string Field(string name) =>
                    record.ValueKind == JsonValueKind.Object && record.TryGetProperty(name, out JsonElement value)
                        ? value.ToString().Trim()
                        : "";
                string row = Field("species1");
                string column = Field("species2");
                string strength = Field("connection_strength");
                if (row == "" || column == "")
                    throw NotLinks(place);
                double? weight = WeightOf(strength);
                unknown += strength == "" ? 1 : 0;
                missing += CellValues.IsMissing(strength) ? 1 : 0;
                bool margin =
                    !options.KeepMargins
                    && weight is null
                    && (Margins.IsMarginLabel(row) || Margins.IsMarginLabel(column));
                if (!margin && CellValues.Fault(strength, weight, false) is { } fault)
                    throw new CoexistException($"{place} ({Wording.Quote(row)}, {Wording.Quote(column)}): {fault}");
                LinkList.In(groups, Field("network_name"), options).Add(row, column, weight ?? 0);
            }
            List<Draft> drafts = [.. groups.Values.Select(list => list.Draft)];
            if (unknown > 0)
            {
                drafts.ForEach(draft =>
                    draft.Notes.Add(
                        $"Gave weight 1 to {Wording.Count(unknown, "link")} of the file without a strength."
                    )
                );
            }
            if (missing > 0)
            {
                drafts.ForEach(draft =>
                    draft.Notes.Add($"Read {Wording.Count(missing, "missing value")} (NA) as no link.")
                );
            }
            return drafts;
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

    private static double? WeightOf(string strength)
    {
        if (strength == "")
            return 1;
        return CellValues.IsMissing(strength) ? 0 : CellValues.Roughly(strength);
    }

    private static CoexistException NotLinks(string place) =>
        new(
            $"{place} is not as Web of Life writes it: an array of records with species1, species2 and "
                + "connection_strength. Save the network in that form, or as CSV."
        );
}
