using Coexist.Sheets;

namespace Coexist.Layouts;

/// <summary>What a line of cells looks like as numbers.</summary>
internal sealed class NumberRun(IEnumerable<string> cells)
{
    /// <summary>Codes often start here or above, and weights seldom.</summary>
    public const int LargeCode = 100;

    // Serial numbers span at most this many times their count.
    private const double WidestSpan = 1.5;

    private readonly double[] numbers = [.. cells.Select(cell => CellValues.Roughly(cell) ?? double.NaN)];

    public int Length => numbers.Length;

    public double Least => numbers.Min();

    public double Greatest => numbers.Max();

    public bool AreWhole => Length > 0 && Array.TrueForAll(numbers, double.IsInteger);

    public bool Rises => Steps.All(step => step > 0);

    public bool NeverFalls => Steps.All(step => step >= 0);

    /// <summary>0, 1, 2 … or 1, 2, 3 ….</summary>
    public bool CountsUp => AreWhole && numbers[0] is 0 or 1 && Steps.All(step => step == 1);

    /// <summary>Whether, in any order, the numbers are whole and all different, and leave few gaps.</summary>
    public bool IsSerial => AreWhole && numbers.Distinct().Count() == Length && Greatest - Least < WidestSpan * Length;

    private IEnumerable<double> Steps => numbers.Zip(numbers.Skip(1), (earlier, later) => later - earlier);
}
