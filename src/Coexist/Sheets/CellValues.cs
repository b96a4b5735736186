using System.Globalization;

namespace Coexist.Sheets;

/// <summary>Reads the numbers and marks of one table, with the decimal mark that the table as a whole shows.</summary>
internal sealed class CellValues
{
    /// <summary>What stands for a formula that has no value.</summary>
    public const string Uncalculated = "a formula whose value was never saved: open the workbook and save it again";

    // Whole numbers of this many digits are exact.
    private const int MostPlainDigits = 15;

    private static readonly string[] Errors = ["#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!"];
    private static readonly Dictionary<string, Mark> Marks = new[]
    {
        (Mark.Absent, new[] { "", "-", "–", "—", "−", ".", "no", "false", "absent" }),
        (Mark.Present, ["x", "×", "+", "*", "yes", "true", "present", "✓", "✔", "•", "●"]),
        (Mark.Missing, ["NA", "N/A", "NaN", "#N/A", "null", "<NA>", "n.a."]),
    }
        .SelectMany(group => group.Item2.Select(text => KeyValuePair.Create(text, group.Item1)))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<string, double?> numbers = [];
    private readonly bool allowsPresence;
    private readonly bool hasDecimalCommas;
    private int missing;
    private int present;

    /// <summary>Looks at every distinct cell that is to be read as a number; zeros may be left out.</summary>
    public CellValues(IEnumerable<string> cells, char? separator, char? decimalMark)
    {
        string[] distinct = [.. cells.Distinct()];
        char mark = decimalMark ?? FindDecimalMark(distinct, separator);
        foreach (string cell in distinct)
            numbers[cell] = Parse(cell, mark);

        // Among counts, a mark for presence has no known size, and stays an error.
        allowsPresence = numbers.Values.All(value => value is null or 0 or 1);
        hasDecimalCommas = mark == ',' && distinct.Any(cell => cell.Contains(',', StringComparison.Ordinal));
    }

    private enum Mark
    {
        Absent,
        Present,
        Missing,
    }

    public static bool IsNumber(string cell) =>
        cell.Length > 0 && !char.IsLetter(cell[0]) && (IsPlain(cell) || Roughly(cell) is not null);

    public static bool IsMissing(string cell) => Marks.TryGetValue(cell, out Mark mark) && mark == Mark.Missing;

    /// <summary>Why a cell is a spreadsheet's error and not data, or null if it is data.</summary>
    public static string? ErrorIn(string cell)
    {
        bool isError = cell is ['#', ..] ? Errors.Contains(cell) : cell is ['E', 'r', 'r', ':', _, _, _];
        if (isError)
            return $"{cell} is an error of the spreadsheet. Mend its formula, or write NA.";
        return cell == Uncalculated ? $"it is {Uncalculated}." : null;
    }

    /// <summary>Neither a number, nor blank, nor a mark, nor an error.</summary>
    public static bool IsText(string cell) => !IsNumber(cell) && !Marks.ContainsKey(cell) && ErrorIn(cell) is null;

    /// <summary>A number under either decimal mark, for judging a layout.</summary>
    public static double? Roughly(string cell) => Parse(cell, '.') ?? Parse(cell, ',');

    /// <summary>The weight of a link in a format that has no table to show its decimal mark. NA is no link.</summary>
    public static double? WeightIn(string cell) => IsMissing(cell) ? 0 : Roughly(cell);

    public static string NoteOfMissing(int count) => $"Read {Wording.Count(count, "missing value")} (NA) as no link.";

    /// <summary>Null for a cell that is not a number or a mark.</summary>
    public double? Read(string cell)
    {
        if (cell is [>= '0' and <= '9' and var digit])
            return digit - '0';
        if (numbers[cell] is { } number)
            return number;
        if (!Marks.TryGetValue(cell, out Mark mark) || (mark == Mark.Present && !allowsPresence))
            return null;
        if (mark == Mark.Missing)
            missing++;
        if (mark == Mark.Present)
            present++;
        return mark == Mark.Present ? 1 : 0;
    }

    /// <summary>What was assumed of the cells that were read since the last call.</summary>
    public List<string> TakeNotes()
    {
        List<string> notes = hasDecimalCommas ? ["Numbers were read with a decimal comma."] : [];
        if (missing > 0)
            notes.Add(NoteOfMissing(missing));
        if (present > 0)
            notes.Add($"Read {Wording.Count(present, "mark")} for presence as a link of weight 1.");
        missing = 0;
        present = 0;
        return notes;
    }

    /// <summary>Why a cell cannot be a weight, or null if it can.</summary>
    public static string? Fault(string cell, double? value, bool signed)
    {
        if (value is not { } number)
        {
            if (ErrorIn(cell) is { } error)
                return error;
            string proviso = IsNumber(cell) ? " with the table's decimal mark" : "";
            return $"{Wording.Quote(cell)} is not a number{proviso}. Correct it, or write 0 or NA for no link.";
        }
        if (number < 0 && !signed)
            return $"{cell} is negative, and weights must be zero or more. Correct it, or write NA if it is a code.";
        if (number != 0 && Math.Abs(number) is > 1e100 or < 1e-100)
            return $"{cell} is outside the range 1e-100 to 1e100. Rescale the weights.";
        return null;
    }

    private static char FindDecimalMark(string[] cells, char? separator)
    {
        string? doubtful = null;
        int points = 0;
        int commas = 0;
        foreach (string cell in cells.Where(cell => cell.AsSpan().ContainsAny('.', ',')))
        {
            double? point = Parse(cell, '.');
            double? comma = Parse(cell, ',');
            if (point is not null && comma is null)
                points++;
            if (point is null && comma is not null)
                commas++;
            if (
                point is not null
                && comma is not null
                && (separator == ';' || cell.Contains(',', StringComparison.Ordinal))
            )
            {
                doubtful ??= cell;
            }
        }
        if (points + commas == 0 && doubtful is not null)
        {
            throw new CoexistException(
                $"in {Wording.Quote(doubtful)} the mark may set off decimals or thousands. "
                    + "Give --decimal point or --decimal comma."
            );
        }
        return commas > points ? ',' : '.';
    }

    private static bool IsPlain(string cell) =>
        cell.Length <= MostPlainDigits && !cell.AsSpan().ContainsAnyExceptInRange('0', '9');

    private static double? Parse(string cell, char decimalMark)
    {
        if (cell.Length is 0 or > 60)
            return null;
        if (IsPlain(cell))
            return long.Parse(cell, NumberStyles.None, CultureInfo.InvariantCulture);
        cell = cell.Replace('−', '-');
        int end = cell.AsSpan().IndexOfAny(decimalMark, 'e', 'E') is >= 0 and var found ? found : cell.Length;
        string[] groups = cell[..end].Split(decimalMark == '.' ? ',' : '.', ' ', '\u00A0', '\u202F', '\'', '’');
        if (
            groups.Length > 1
            && (
                groups[0].TrimStart('-', '+') is not ([>= '1' and <= '9', ..] and { Length: <= 3 })
                || groups.Skip(1).Any(group => group.Length != 3)
            )
        )
        {
            return null;
        }
        if (decimalMark == ',' && cell.AsSpan(end).Contains('.'))
            return null;
        string plain = string.Concat(groups) + cell[end..].Replace(decimalMark, '.');
        return
            double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value)
            ? value
            : null;
    }
}
