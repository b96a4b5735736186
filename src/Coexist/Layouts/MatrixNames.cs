using Coexist.Drafts;
using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>The names of a matrix's species and guilds.</summary>
internal static class MatrixNames
{
    public static string[] OfRows(List<CellRow> body, List<int> labels) =>
        Joined(labels.Count, body.Count, (level, i) => body[i][labels[level]]);

    public static string[] OfColumns(MatrixFrame frame) =>
        Joined(frame.Header.Count, frame.Columns.Count, (level, j) => frame.Header[level][frame.Columns[j]]);

    /// <summary>
    /// Food webs are often printed with a number and a name for each row, and only the consumers' numbers along the
    /// top. Columns that simply count 1, 2, 3 may be another guild, and keep their numbers.
    /// </summary>
    public static void NameNumberedColumns(
        MatrixFrame frame,
        List<CellRow> body,
        string[] rowNames,
        string[] columnNames
    )
    {
        var numbers = new NumberRun(columnNames);
        if (frame.Labels.Count < 2 || !numbers.AreWhole || numbers.CountsUp)
            return;
        foreach (int label in frame.Labels)
        {
            int[] rows = Array.ConvertAll(columnNames, number => body.FindIndex(row => row[label] == number));
            if (rows.Contains(-1))
                continue;
            foreach (var (column, row) in rows.Index())
                columnNames[column] = rowNames[row];
            return;
        }
    }

    /// <summary>What the corner says of the guilds.</summary>
    /// <returns>The clue, and whether the corner leaves no doubt which guild is where.</returns>
    public static (Clue? Clue, bool IsCertain) Guilds(MatrixFrame frame)
    {
        static Heading? GuildIn(IEnumerable<string> cells) =>
            cells
                .Select(cell => new Heading(cell))
                .FirstOrDefault(heading => heading.Guild is not null && heading.Precision != Precision.None);
        string[] aboveLabels = [.. frame.Labels.Select(j => frame.LastHeader[j])];

        // "Plants \ Pollinators" has the rows first.
        if (
            aboveLabels.Select(cell => cell.Split('\\', '/', '×')).FirstOrDefault(parts => parts.Length == 2)
            is [var left, var right]
        )
        {
            return (Clue.OfHeadings(GuildIn([left]), GuildIn([right])), false);
        }

        // With several rows of header, each can have its own heading, as in the Interaction Web Database.
        Heading? rows = GuildIn(aboveLabels);
        IEnumerable<string> besideHeader = frame.Header.SkipLast(1).SelectMany(row => frame.Labels.Select(j => row[j]));
        Heading? columns = GuildIn(
            besideHeader.Concat(aboveLabels).Where(cell => new Heading(cell).Guild?.Side != rows?.Guild?.Side)
        );
        bool isCertain = rows is not null && columns is not null && frame.Header.Count > 1;
        Clue? clue = Clue.OfHeadings(rows, isCertain ? columns : null);

        // A lone "Pollinator" may as well be meant for the names to its right.
        return (clue is { RowSide: Side.Upper } && !isCertain ? clue with { RowGuild = null } : clue, isCertain);
    }

    // Joins the levels of each label. A blank in an outer level continues the cell before it, as merged cells do;
    // running numbers are left out beside real names.
    private static string[] Joined(int levels, int count, Func<int, int, string> cell)
    {
        string[] carried = [.. Enumerable.Repeat("", levels)];
        string[] names = new string[count];
        for (int i = 0; i < count; i++)
        {
            bool isBlank = levels > 0 && cell(levels - 1, i) == "";
            for (int level = 0; level < levels; level++)
            {
                if (cell(level, i) != "" || isBlank)
                    carried[level] = cell(level, i);
            }
            string[] parts = [.. carried.Where(part => part != "")];
            bool isAllNumbers = parts.All(CellValues.IsNumber);
            names[i] = string.Join(' ', parts.Where(part => isAllNumbers || !CellValues.IsNumber(part)));
        }
        return names;
    }
}
