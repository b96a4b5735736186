using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Formats;

/// <summary>Web of Life's table of a network's species, whose "is.resource" is 1 for plants, hosts and prey.</summary>
internal static class SpeciesRoles
{
    /// <summary>The records with the resource first; null if the table says nothing of their species.</summary>
    public static List<ReplyRecord>? Orient(List<ReplyRecord> records, string table, bool isFoodWeb)
    {
        List<CellRow> rows = DelimitedText.Read(table, null, []).Rows;
        string[] header = rows.Count == 0 ? [] : [.. rows[0].Cells.Select(Spelling.Key)];
        int role = Array.IndexOf(header, "isresource");
        if (role < 0)
            return null;

        // The names are under "species", but are found by their content, in case that changes.
        HashSet<string> species =
        [
            .. records.SelectMany(record => new[] { record.First, record.Second }).Select(Spelling.Key),
        ];
        int names = Enumerable
            .Range(0, header.Length)
            .MaxBy(j => rows.Select(row => Spelling.Key(row[j])).Intersect(species).Count());
        Dictionary<string, int> lean = rows.Skip(1)
            .AggregateBy(row => Spelling.Key(row[names]), 0, (sum, row) => sum + Lean(row[role]))
            .ToDictionary();
        int Direction(ReplyRecord record) =>
            Math.Sign(
                lean.GetValueOrDefault(Spelling.Key(record.First)) - lean.GetValueOrDefault(Spelling.Key(record.Second))
            );
        int usual = Math.Sign(records.Sum(Direction));
        if (records.TrueForAll(record => Direction(record) == 0) || (isFoodWeb && usual == 0))
            return null;

        // A food web's prey may eat too, so its links are all turned one way.
        bool IsReversed(ReplyRecord record)
        {
            bool goesWithTheRest = isFoodWeb || Direction(record) == 0;
            return goesWithTheRest ? usual < 0 : Direction(record) < 0;
        }
        return records.ConvertAll(record => IsReversed(record) ? record.Reversed() : record);
    }

    private static int Lean(string isResource) =>
        isResource.ToLowerInvariant() switch
        {
            "1" or "true" => 1,
            "0" or "false" => -1,
            _ => 0,
        };
}
