using System.Globalization;

namespace Coexist.Formats;

/// <summary>Reads the numbers and marks of one table, with the decimal mark that the table as a whole shows.</summary>
internal sealed class CellValues
{
    private static readonly Dictionary<string, Mark> Marks = new[]
    {
        (Mark.Absent, new[] { "", "-", "–", "—", "−", ".", "no", "false", "absent" }),
        (Mark.Present, ["x", "×", "+", "*", "yes", "true", "present", "✓", "✔", "•", "●"]),
        (Mark.Missing, ["NA", "N/A", "NaN", "#N/A", "null", "<NA>", "n.a."]),
    }
        .SelectMany(group => group.Item2.Select(text => KeyValuePair.Create(text, group.Item1)))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<string, double?> numbers = [];
    private int missing;
    private int present;

    /// <summary>Looks at every distinct cell that is to be read as a number.</summary>
    public CellValues(IEnumerable<string> cells, char? separator, char? decimalMark)
    {
        string[] distinct = [.. cells.Distinct()];
        char mark = decimalMark ?? FindDecimalMark(distinct, separator);
        foreach (string cell in distinct)
            numbers[cell] = Parse(cell, mark);

        // Among counts, a mark for presence has no known size, and stays an error.
        if (numbers.Values.Any(value => value is not (null or 0 or 1)))
            present = -1;
        if (mark == ',' && distinct.Any(cell => cell.Contains(',', StringComparison.Ordinal)))
            Remarks.Add("Numbers were read with a decimal comma.");
    }

    private enum Mark
    {
        Absent,
        Present,
        Missing,
    }

    public IEnumerable<string> Notes =>
        Remarks
            .Concat(missing > 0 ? [$"Read {Wording.Count(missing, "missing value")} (NA) as no link."] : [])
            .Concat(present > 0 ? [$"Read {Wording.Count(present, "mark")} for presence as a link of weight 1."] : []);

    private List<string> Remarks { get; } = [];

    public static bool IsNumber(string cell) =>
        cell.Length > 0 && !char.IsLetter(cell[0]) && (Parse(cell, '.') ?? Parse(cell, ',')) is not null;

    public static bool IsMissing(string cell) => Marks.TryGetValue(cell, out Mark mark) && mark == Mark.Missing;

    /// <summary>Neither a number, nor blank, nor a mark.</summary>
    public static bool IsText(string cell) => !IsNumber(cell) && !Marks.ContainsKey(cell);

    /// <summary>A number under either decimal mark, for judging a layout.</summary>
    public static double? Roughly(string cell) => Parse(cell, '.') ?? Parse(cell, ',');

    /// <summary>Null for a cell that is not a number or a mark.</summary>
    public double? Read(string cell)
    {
        if (numbers[cell] is { } number)
            return number;
        if (!Marks.TryGetValue(cell, out Mark mark) || (mark == Mark.Present && present < 0))
            return null;
        if (mark == Mark.Missing)
            missing++;
        if (mark == Mark.Present)
            present++;
        return mark == Mark.Present ? 1 : 0;
    }

    /// <summary>Why a cell cannot be a weight, or null if it can.</summary>
    public static string? Fault(string cell, double? value, bool signed)
    {
        if (value is not { } number)
        {
            string proviso = IsNumber(cell) ? " with the table's decimal mark" : "";
            return $"{Wording.Quote(cell)} is not a number{proviso}. Correct it, or write 0 or NA for no link.";
        }
        if (number < 0 && !signed)
        {
            return $"{cell} is negative. Weights must be zero or more; "
                + "for a matrix of interaction strengths, give --kind interaction-matrix.";
        }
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

    private static double? Parse(string cell, char decimalMark)
    {
        if (cell.Length is 0 or > 60)
            return null;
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
