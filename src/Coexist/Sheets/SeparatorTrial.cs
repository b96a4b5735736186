namespace Coexist.Sheets;

/// <summary>How well one separator splits the first rows of a text.</summary>
internal sealed class SeparatorTrial
{
    // Commas and spaces also occur in names and numbers, so these go first.
    private const string Rarer = "\t;|";
    private const double SeveralNumbersPerRow = 1.5;
    private const double LeastShareOfNumbers = 0.3;
    private const int NarrowestTellingTable = 3;

    private readonly CellRow[] rows;
    private readonly int usualLength;
    private readonly int regularRows;
    private readonly double numbers;

    private SeparatorTrial(string text, char separator)
    {
        rows = DelimitedText.Sample(text, separator);
        usualLength = Sheet.UsualLength(rows);
        regularRows = rows.Count(row => row.Cells.Count == usualLength);
        numbers = rows.Sum(row => row.Cells.Count(CellValues.IsNumber));
    }

    private bool Splits => rows.Length > 0 && Share.IsHalf(rows.Count(row => row.Cells.Count > 1), rows.Length);

    private bool IsRegular => regularRows == rows.Length;

    private double NumbersPerRow => numbers / Math.Max(rows.Length, 1);

    private double ShareOfNumbers => numbers / Math.Max(1, rows.Sum(row => row.Cells.Count));

    public static char Best(string text)
    {
        var commas = new SeparatorTrial(text, ',');
        foreach (char separator in Rarer.Where(text.Contains))
        {
            if (new SeparatorTrial(text, separator).IsRarerAndBetter(commas))
                return separator;
        }
        bool hasBlanks = text.AsSpan().ContainsAny(' ', '\t');
        return hasBlanks && new SeparatorTrial(text, ' ').AreSpacesBetter(commas) ? ' ' : ',';
    }

    // It may also stand within the cells of a table with commas, as | does in GloBI's lists of ranks.
    private bool IsRarerAndBetter(SeparatorTrial commas)
    {
        bool hidesNumbers = numbers == 0 && commas.NumbersPerRow > SeveralNumbersPerRow;
        bool breaksTable =
            !IsRegular
            && commas.IsRegular
            && commas.usualLength >= NarrowestTellingTable
            && commas.usualLength > rows[0].Cells.Count;
        return Splits && !hidesNumbers && !breaksTable;
    }

    // Spaces win over commas only where the commas are decimal marks.
    private bool AreSpacesBetter(SeparatorTrial commas)
    {
        if (!Splits || !commas.Splits)
            return Splits;

        // Only commas split the header, as above "Plant 01,140".
        if (commas.IsRegular && rows[0].Cells.Count == 1)
            return false;
        static bool IsTextWithComma(string cell) =>
            cell.EndsWith(',') || (cell.Contains(',', StringComparison.Ordinal) && !CellValues.IsNumber(cell));
        bool leavesCommas = Share.IsHalf(rows.Count(row => row.Cells.Any(IsTextWithComma)), rows.Length);
        bool findsMoreNumbers =
            NumbersPerRow >= commas.NumbersPerRow
            && ShareOfNumbers > Math.Max(commas.ShareOfNumbers, LeastShareOfNumbers);
        return !leavesCommas && Share.IsHalf(regularRows, rows.Length) && findsMoreNumbers;
    }
}
