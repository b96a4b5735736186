using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>What one column holds, judged once by its heading and a sample of its cells.</summary>
internal sealed class ColumnProfile
{
    // Whole numbers that are all different and leave few gaps are identifiers, if there are many, or they are large.
    private const int ShortestConvincingSerial = 8;
    private const int ShortestLargeSerial = 3;
    private const int ManyRows = 20;

    private const int LettersOfAMonth = 3;
    private const int FirstYear = 1900;
    private const int LastYear = 2100;
    private const int MonthAndDay = 10_000;
    private const Meaning Categories = Meaning.Web | Meaning.Site | Meaning.Context | Meaning.Type | Meaning.Remark;

    private readonly List<string> cells;
    private bool? hasBinomials;

    /// <param name="index">Its place, from 0.</param>
    /// <param name="heading">The cell above it, which may turn out to be no heading.</param>
    /// <param name="sample">Some of the rows below.</param>
    public ColumnProfile(int index, string heading, CellRow[] sample)
    {
        Index = index;
        Heading = new(heading);
        cells = new(sample.Length);
        int textsOverNumbers = 0;
        foreach (CellRow row in sample)
        {
            string cell = row[index];
            if (CellValues.IsNumber(cell))
                textsOverNumbers--;
            else if (CellValues.IsText(cell))
                textsOverNumbers++;
            else if (cell == "" || CellValues.IsMissing(cell))
                continue;
            cells.Add(cell);
        }
        IsText = textsOverNumbers > 0;
        HasGaps = cells.Count < sample.Length;
    }

    public int Index { get; }

    public Heading Heading { get; }

    /// <summary>Whether more of its cells are text than are numbers.</summary>
    public bool IsText { get; }

    public bool IsEmpty => cells.Count == 0;

    public bool IsNumeric => !IsText && !IsEmpty;

    /// <summary>Whether some of its cells are blank or missing.</summary>
    public bool HasGaps { get; }

    public bool HasZeros => cells.Contains("0");

    /// <summary>The number of cells that hold something.</summary>
    public int Filled => cells.Count;

    public string[] Distinct => field ??= [.. cells.Distinct()];

    /// <summary>Whether no value stands twice.</summary>
    public bool IsUnique => Distinct.Length == Filled;

    public NumberRun Numbers => field ??= new(cells);

    public Content Content
    {
        get
        {
            if (field == Content.Nothing && !IsEmpty)
                field = ByHeading() ?? (IsText ? ByText() : ByNumbers());
            return field;
        }
    }

    /// <summary>Whether its cells are all different whole numbers, as those of an ID are.</summary>
    public bool LooksSerial
    {
        get
        {
            if (Filled < ShortestLargeSerial || !Numbers.AreWhole)
                return false;
            if (Filled >= ShortestConvincingSerial)
                return Numbers.IsSerial || Numbers.Rises;
            bool startsBeyondItsLength = Numbers.Least > ShortestConvincingSerial + Filled;
            return Numbers.IsSerial
                && (Numbers.Least >= NumberRun.LargeCode || (Numbers.Rises && startsBeyondItsLength));
        }
    }

    /// <summary>Whether its numbers are large, all different or in order, as codes are and counts seldom.</summary>
    public bool MayBeCodes
    {
        get
        {
            bool areInOrder = Filled >= ShortestConvincingSerial && Distinct.Length > 2 && Numbers.NeverFalls;
            bool areAllDifferent = Filled >= ManyRows && IsUnique;
            return Numbers.AreWhole && (Numbers.Least >= NumberRun.LargeCode || areInOrder || areAllDifferent);
        }
    }

    /// <summary>Whether its numbers are whole and start at 0 or 1, as those of visits do.</summary>
    public bool LooksCounted => Numbers.AreWhole && Numbers.Least is 0 or 1 && !MayBeCodes;

    /// <summary>Whether most of its names are a genus and a species.</summary>
    public bool HasBinomials => hasBinomials ??= Share.Most(Distinct, Spelling.IsBinomial);

    /// <summary>Whether most of its names are single words in lower case, as epithets are.</summary>
    public bool HasEpithets =>
        IsText && Share.Most(Distinct, name => char.IsLower(name[0]) && !name.AsSpan().ContainsAny(' ', '_'));

    /// <summary>Whether it says what the link of each row is, in the words of interactions.txt.</summary>
    public bool HasInteractionTypes
    {
        get
        {
            bool isHeaded =
                Heading.IsKnown
                && Heading.Has(Meaning.Type | Meaning.LooseWeight)
                && Heading.Guild is null or { Nature: Nature.End };
            int known = IsText ? Distinct.Count(cell => Vocabulary.Interaction(cell) is not null) : 0;
            return known > 0 && (isHeaded || (known == Distinct.Length && !Heading.IsKnown));
        }
    }

    // "2024-05-08", "08/05/10" or "14:30": digits, with marks between.
    private static bool IsDate(string cell) =>
        char.IsAsciiDigit(cell[0])
        && cell.AsSpan().ContainsAny("-/:.")
        && Share.IsHalf(cell.Count(char.IsAsciiDigit), cell.Length)
        && cell.Count(char.IsLetter) <= LettersOfAMonth;

    private Content? ByHeading()
    {
        const Meaning AboutTime = Meaning.Date | Meaning.Context | Meaning.Serial | Meaning.Record;
        if (Heading.Text == "" || (IsText ? Heading.Precision >= Precision.Code : Heading.IsTally))
            return null;
        if (Heading.Has(Meaning.Date) && Heading.IsOnly(AboutTime))
            return Content.Date;
        if (IsCoordinate())
            return Content.Coordinate;
        if (Heading.Has(Categories) && (IsText || Heading.IsOnly(Categories | Meaning.Code | Meaning.Serial)))
            return Content.Category;

        // R heads its row numbers X when it reads them back.
        if (Heading.IsIdentifier || (Index == 0 && Heading.Text == "X" && !IsText))
            return Content.Identifier;
        if (Heading.Has(Meaning.Genus | Meaning.Rank) && (IsText || Heading.IsKnown))
            return Content.Category;
        if (Heading.IsTrait)
            return IsText ? Content.Category : Content.Measurement;
        return null;
    }

    // Counts can stand under "x" or "North" too, and names under "y".
    private bool IsCoordinate()
    {
        if (!Heading.Has(Meaning.Coordinate) || !Heading.IsOnly(Meaning.Coordinate | Meaning.Unit | Meaning.Site))
            return false;
        if (IsText)
            return Distinct[0].Any(char.IsAsciiDigit) && Heading.Text.Length > 1;
        return !Numbers.AreWhole || Numbers.Least is < 0 or >= NumberRun.LargeCode;
    }

    private Content ByText()
    {
        if (Share.Most(Distinct, IsDate))
            return Content.Date;
        return HasInteractionTypes ? Content.Category : Content.Names;
    }

    private Content ByNumbers()
    {
        if (!Array.TrueForAll(Distinct, cell => double.IsInteger(CellValues.Roughly(cell) ?? 0)))
            return Content.Measurement;
        if (Heading.IsWeight)
            return Content.Counts;
        bool IsYear(int scale) =>
            Numbers.AreWhole && Numbers.Least >= FirstYear * scale && Numbers.Greatest <= LastYear * scale;
        if (IsYear(1) || IsYear(MonthAndDay))
            return Content.Date;
        return LooksSerial ? Content.Identifier : Content.Counts;
    }
}
