using Coexist.Drafts;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>
/// Finds the column of weights in a long table. Numbers that may be weights are either taken or warned of, and are
/// never just passed over.
/// </summary>
/// <param name="table">The table's columns.</param>
/// <param name="free">Those that have no other part.</param>
/// <param name="remarks">Where doubts are told.</param>
internal sealed class WeightColumn(TableColumns table, List<ColumnProfile> free, Remarks remarks)
{
    private const int LongestLikelySerial = 20;

    // With more columns than this beside the species, it is a field sheet, which may record anything.
    private const int MostBesideAList = 2;
    private const string Remedy = "--weight names the column of weights, and --weight none counts rows.";

    // Under a header, a column without a heading numbers the rows.
    private readonly ColumnProfile[] others = [.. free.Where(column => !table.HasHeader || column.Heading.Text != "")];

    /// <summary>The place of the first column of species.</summary>
    public required int FirstSpecies { get; init; }

    /// <summary>Whether pairs of species recur, as where a row is a visit and not a link.</summary>
    public required bool HasRowPerVisit { get; init; }

    private IEnumerable<ColumnProfile> Numbers => others.Where(column => column.IsNumeric);

    private bool IsFieldSheet => others.Length > MostBesideAList;

    /// <summary>The column; null if each row counts 1.</summary>
    public ColumnProfile? Find()
    {
        if ((ByHeading() ?? ByLook()) is { } found)
        {
            if (DoubtAbout(found) is { } doubt)
                remarks.Warn($"Took {table.Label(found)} for the weights, but {doubt}. {Remedy}");
            return found;
        }
        if (Array.FindAll(others, MayBeMeant) is [_, ..] unused)
            remarks.Warn($"Each row counts 1, and {table.Labels(unused)} went unused. {Remedy}");
        return null;
    }

    private ColumnProfile? ByHeading()
    {
        ColumnProfile[] firm = [.. Numbers.Where(column => column.Heading.IsWeight)];
        ColumnProfile[] loose =
        [
            .. Numbers.Where(column => column.Heading.MayBeWeight && !column.LooksSerial).Except(firm),
        ];

        // Beside "number", a bare "weight" may be the animal's own.
        bool firmDecides = firm.Length > 0 && !Array.Exists(firm, column => column.Heading.MayBeMass);
        ColumnProfile[] best = firmDecides ? firm : [.. firm, .. loose];
        if (best.Length > 1)
            throw Unclear(best);

        // Words under "visits" are then refused cell by cell.
        return best.FirstOrDefault()
            ?? Array.Find(others, column =>
                column is { Heading.IsWeight: true, IsText: true, HasInteractionTypes: false }
            );
    }

    // A lone column of numbers beside the two species is what a list of weighted links looks like.
    private ColumnProfile? ByLook()
    {
        ColumnProfile[] open = [.. Numbers.Where(IsUnexplained)];
        bool areCountsOfSeveralSamples =
            open.Length > 1 && Array.TrueForAll(open, column => column is { LooksCounted: true, HasZeros: true });
        if (areCountsOfSeveralSamples)
            throw Unclear(open);
        if (open.Length > 1)
            open = Array.FindAll(open, column => column.Heading.SpeaksOfAmounts);
        if (open is not [var only])
            return null;
        return !IsFieldSheet || only.LooksCounted || only.Heading.SpeaksOfAmounts ? only : null;
    }

    private CoexistException Unclear(ColumnProfile[] columns) =>
        new(
            $"it is not clear which of {table.Labels(columns)} holds the weights. "
                + "Give --weight with its name, or --weight none to count rows."
        );

    // Numbers that neither their heading nor their look accounts for.
    private bool IsUnexplained(ColumnProfile column)
    {
        if (column.Content is not (Content.Counts or Content.Measurement))
            return false;

        // A diet is weighed by mass or volume, with one such number for each link.
        if (column.Heading.IsTrait)
            return others.Length == 1 && !HasRowPerVisit;
        if (!table.HasHeader)
            return column.Index > FirstSpecies;
        bool numbersRecords = column.Heading.IsOnly(Meaning.Record) && !column.LooksCounted;
        return !numbersRecords && !(others.Length > 1 && IsSupplyOfPlants(column));
    }

    // "Flower abundance" is about the plant, where "flowers visited" may be about the link.
    private static bool IsSupplyOfPlants(ColumnProfile column) =>
        column.Heading is { Guild: { Side: Side.Lower, Nature: Nature.Organism } } heading
        && heading.IsOnly(Meaning.Guild | Meaning.LooseWeight)
        && heading.Has(Meaning.LooseWeight);

    private string? DoubtAbout(ColumnProfile found)
    {
        Heading heading = found.Heading;
        if (found.LooksSerial && found.Filled > LongestLikelySerial)
            return "its numbers look like an ID's";
        if (heading.IsWeight)
            return heading.MayBeMass && IsFieldSheet && HasRowPerVisit ? "it may be the organisms' own" : null;
        if (heading.IsTrait)
            return "it may be a trait";
        if (found.Index < FirstSpecies)
            return "it stands before the species, as an ID would";
        bool countsVisitors = heading.Guild?.Side == Side.Upper && heading.IsKnown && heading.SpeaksOfAmounts;
        bool namesAnAmount = heading.MayBeWeight && !heading.Has(Meaning.Record);
        if (countsVisitors || namesAnAmount)
            return null;
        if (heading.Guild is not null && heading.Guild.Nature != Nature.End)
            return "it may be about a species and not the link";
        if (others.Length > 1 && !heading.MayBeWeight)
            return "its heading does not say so";
        bool isNamedRate = heading.Has(Meaning.Weight);
        return !isNamedRate && (found.MayBeCodes || (HasRowPerVisit && table.HasHeader))
            ? "it may number samples or individuals"
            : null;
    }

    private bool MayBeMeant(ColumnProfile column)
    {
        Heading heading = column.Heading;
        if (!column.IsNumeric)
            return column.IsEmpty && heading.IsWeight && !IsFieldSheet;
        bool isJudgedByLook =
            column.Content is Content.Identifier or Content.Date
            && !heading.IsIdentifier
            && (!heading.IsKnown || heading.MayBeWeight);

        // "Minutes" or "samples" are amounts, where "minute" and "sample" are not.
        bool isAmount = heading.SpeaksOfAmounts || heading.Text.EndsWith('s');
        bool mayCount = column.Content == Content.Counts ? heading.IsOnly(Meaning.Record) : isAmount && !IsFieldSheet;

        // Traits without the dates or IDs of a field sheet beside them may be what the links were weighed by.
        bool isBareTrait = Array.TrueForAll(others, other => other is { Heading.IsTrait: true, IsNumeric: true });
        return IsUnexplained(column) || isJudgedByLook || mayCount || isBareTrait || !table.HasHeader;
    }
}
