using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>Finds tables that stand one below the other in a sheet.</summary>
internal static class StackedTables
{
    /// <summary>The sheet's tables, each named by its title or its corner if those tell them apart.</summary>
    public static List<Sheet> In(TableProfile whole)
    {
        Sheet sheet = whole.Sheet;
        List<CellRow> rows = sheet.Rows;
        bool isList = LongTableEvidence.HeadedSpecies(whole) is not null;
        List<int> starts = [0];
        if (!isList && !whole.Outline.IsHeader(rows[whole.Top]))
            return [sheet];
        int firstData = isList ? whole.Top + 1 : whole.Outline.FirstData ?? rows.Count;
        for (int place = firstData + 1; place < rows.Count - 1; place++)
        {
            bool startsTable = isList ? StartsList(whole, place) : StartsMatrix(whole, place);
            if (!startsTable)
                continue;
            starts.Add(WithTitles(rows, place, starts[^1]));
            ReadLimits.Check(starts.Count, ReadLimits.Networks, "tables");
            while (!isList && place < rows.Count - 1 && whole.Outline.IsHeader(rows[place + 1]))
                place++;
            place++;
        }
        if (starts.Count == 1)
            return [sheet];

        List<Sheet> tables =
        [
            .. starts.Zip([.. starts.Skip(1), rows.Count], (from, to) => sheet with { Rows = rows[from..to] }),
        ];
        string[] names =
        [
            .. tables.Select(table => table.Rows[0].Filled == 1 ? table.Rows[0].Joined : table.Rows[0][0]),
        ];
        bool areTelling = !names.Contains("") && names.Distinct().Count() == names.Length;
        return [.. tables.Select((table, place) => table with { Name = areTelling ? names[place] : $"{place + 1}" })];
    }

    private static bool FollowsGap(List<CellRow> rows, int place) => rows[place].Line > rows[place - 1].Line + 1;

    private static bool IsTitle(CellRow row) => row.Filled == 1 && CellValues.IsText(row.Joined);

    // The header again, after a title or a blank line. One directly under a record, as where files were joined, is
    // only a repeat.
    private static bool StartsList(TableProfile whole, int place)
    {
        List<CellRow> rows = whole.Sheet.Rows;
        CellRow header = rows[whole.Top];
        bool isHeader = rows[place][0] == header[0] && rows[place].Cells.AsSpan().SequenceEqual(header.Cells);
        return isHeader && (IsTitle(rows[place - 1]) || FollowsGap(rows, place));
    }

    // A row of names where there were numbers, which is set apart or starts as the first header does, with numbers
    // soon below or with the headings of a legend. A row of mistyped numbers is none of that.
    private static bool StartsMatrix(TableProfile whole, int place)
    {
        const int DeepestHeader = 4;
        List<CellRow> rows = whole.Sheet.Rows;
        CellRow row = rows[place];
        CellRow header = rows[whole.Top];
        bool isSetApart = FollowsGap(rows, place) || rows[place - 1].Filled == 1;
        bool startsAlike = row[0] == header[0] || row[0] == "" || (row[1] == header[1] && CellValues.IsText(row[1]));
        if (!(isSetApart || startsAlike) || row.Filled < 2 || !whole.Outline.IsHeader(row))
            return false;
        bool headsLegend = FollowsGap(rows, place) && row.Cells.All(cell => cell == "" || new Heading(cell).IsKnown);
        return headsLegend || rows.Skip(place + 1).Take(DeepestHeader).Any(whole.Outline.HoldsValues);
    }

    // A lone name directly under the table before is one of its species, unless nothing else parts the two.
    private static int WithTitles(List<CellRow> rows, int header, int earlierStart)
    {
        int start = header;
        while (start - 1 > earlierStart && IsTitle(rows[start - 1]))
            start--;
        int afterGap = Enumerable.Range(start, header - start + 1).FirstOrDefault(place => FollowsGap(rows, place), -1);
        return afterGap >= 0 ? afterGap : Math.Max(start, header - 1);
    }
}
