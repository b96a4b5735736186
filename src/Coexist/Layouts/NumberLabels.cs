using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>What speaks for a first row or column of numbers being names, and not weights.</summary>
/// <param name="cells">The row or column, without its corner.</param>
/// <param name="corner">The cell where the header and the labels meet.</param>
/// <param name="weights">The distinct cells that are surely weights.</param>
internal sealed class NumberLabels(string[] cells, string corner, Func<string[]> weights)
{
    private const int ShortestRun = 3;
    private const int ShortestConvincingRun = 5;

    private readonly NumberRun codes = new(cells.Where(CellValues.IsNumber));

    /// <summary>The cells along the other side, which a food web repeats.</summary>
    public string[] OtherSide { get; init; } = [];

    private double GreatestWeight => weights().Select(cell => CellValues.Roughly(cell) ?? 0).DefaultIfEmpty().Max();

    private bool LiesAboveAllWeights => codes.Length >= ShortestRun && codes.Least > GreatestWeight;

    // As in the food webs of Cohen's collection.
    private bool AreBothSidesNumbered =>
        new[] { codes, new NumberRun(OtherSide) }.All(side =>
            side is { Length: >= ShortestRun, AreWhole: true, Rises: true } && side.Greatest > GreatestWeight
        );

    /// <summary>"ID", "species", "plant" or "plants\bees".</summary>
    public static bool IsCornerWord(string cell)
    {
        var heading = new Heading(cell);
        bool namesSpecies = heading.Precision >= Precision.Code && !cell.Any(char.IsDigit);
        return namesSpecies
            || heading.IsOnly(Meaning.Code | Meaning.Serial)
            || cell.Contains('\\', StringComparison.Ordinal);
    }

    /// <summary>Strong evidence is acted on, and weak evidence is asked about.</summary>
    /// <param name="blankMayBeZero">Whether a blank corner could be a weight, since the rows have no names.</param>
    public Evidence Weigh(bool blankMayBeZero)
    {
        if (corner == "" && !blankMayBeZero)
            return Evidence.Strong("the corner is blank");
        if (cells.Contains("") || cells.Distinct().Count() < cells.Length)
            return Evidence.None;
        if (cells.Where(cell => !Margins.IsMarginLabel(cell)).Any(CellValues.IsText))
            return AmongNames();
        if (!codes.AreWhole || cells.Any(cell => !CellValues.IsNumber(cell) && !Margins.IsMarginLabel(cell)))
            return Evidence.None;
        if (codes.Length >= ShortestRun && codes.Rises && cells.SequenceEqual(OtherSide))
            return Evidence.Strong("both sides have the same numbers");
        if (corner == "0" && AreBothSidesNumbered)
            return Evidence.Strong("the numbers along both sides rise");
        if (corner == "")
        {
            return codes.CountsUp || !weights().Contains("")
                ? Evidence.Strong("only the corner is blank")
                : Evidence.Weak("the corner is blank");
        }
        if (CellValues.IsNumber(corner))
        {
            return codes.CountsUp && codes.Length >= ShortestConvincingRun
                ? Evidence.Weak("they count up")
                : Evidence.None;
        }
        return IsCornerWord(corner) ? UnderCornerWord() : UnderAName();
    }

    // A lone piece of text could also be a mistyped weight.
    private Evidence AmongNames()
    {
        string[] names = [.. cells.Where(CellValues.IsText)];
        bool areCodes = codes.AreWhole && codes.Length >= ShortestRun && (codes.Rises || LiesAboveAllWeights);
        bool areNames =
            corner == ""
            || IsCornerWord(corner)
            || names.Intersect(OtherSide).Any()
            || (areCodes && char.IsLetter(names[0][0]));
        return areNames ? Evidence.Strong("there are names among them") : Evidence.None;
    }

    private Evidence UnderCornerWord()
    {
        string reason = $"the corner says {Wording.Quote(corner)}";
        return codes.Rises || LiesAboveAllWeights ? Evidence.Strong(reason) : Evidence.Weak(reason);
    }

    private Evidence UnderAName()
    {
        if (codes.CountsUp && codes.Length >= ShortestConvincingRun)
            return Evidence.Strong("they count 1, 2, 3 and so on");
        if (codes.CountsUp && codes.Length >= ShortestRun)
            return Evidence.Weak("they count up");
        if (codes.Rises && codes.Length >= ShortestConvincingRun)
            return Evidence.Weak("they rise");
        if (LiesAboveAllWeights && (codes.Rises || codes.Least >= NumberRun.LargeCode))
            return Evidence.Weak("they are unlike the weights");
        return Evidence.None;
    }
}
