using Coexist.Drafts;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>Finds the column of weights in a long table. Each rule gives a column, or null for none.</summary>
/// <param name="table">The table's columns.</param>
/// <param name="free">Those that have no other part.</param>
/// <param name="firstSpecies">The place of the first column of species.</param>
/// <param name="remarks">Where doubts are told.</param>
internal sealed class WeightColumn(TableColumns table, List<ColumnProfile> free, int firstSpecies, Remarks remarks)
{
    private const int LongestLikelySerial = 20;
    private const Meaning Counting = Meaning.Weight | Meaning.LooseWeight;
    private const string Remedy = "--weight names the column of weights, and --weight none counts rows.";

    // Under a header, a column without a heading numbers the rows.
    private readonly ColumnProfile[] others = [.. free.Where(column => !table.HasHeader || column.Heading.Text != "")];

    private IEnumerable<ColumnProfile> Numbers => others.Where(column => column.IsNumeric);

    public ColumnProfile? Find()
    {
        ColumnProfile? found = ByHeading() ?? ByLook();
        if (found is null && Numbers.Where(MayBeMeant).ToArray() is [_, ..] unused)
            remarks.Warn($"Each row counts 1, and the numbers in {table.Labels(unused)} were not used. {Remedy}");
        return found;
    }

    // "Flower abundance" is about the plant. "Number of bees" and "prey count" may be about the link.
    private static bool IsAboutPlants(ColumnProfile column) =>
        column.Heading.Guild is { Side: Side.Lower, Nature: Nature.Organism };

    private ColumnProfile? ByHeading()
    {
        ColumnProfile[] firm = Array.FindAll(others, column =>
            column.Heading.IsWeight && !column.IsEmpty && !column.HasInteractionTypes
        );
        ColumnProfile[][] likely =
        [
            Array.FindAll(firm, column => column.IsNumeric),
            [.. Numbers.Where(column => column.Heading.MayBeWeight && !column.LooksSerial)],
            firm,
        ];
        if (Array.Find(likely, set => set.Length > 0) is not [var found, ..] best)
            return null;
        if (best.Length > 1)
        {
            throw new CoexistException(
                $"the columns {table.Labels(best)} could each hold the weights. Choose with --weight."
            );
        }
        if (found.LooksSerial && found.Filled > LongestLikelySerial)
            remarks.Warn($"Took {table.Label(found)} for the weights, but its numbers look like an ID's. {Remedy}");
        else if (!found.Heading.IsWeight && found.Index < firstSpecies)
            remarks.Warn($"Took {table.Label(found)} for the weights, but it may number the records. {Remedy}");
        return found;
    }

    // A lone column of numbers after the two species is what a list of weighted links looks like. In a sheet of many
    // columns it also has to look like counts, or its heading has to speak of them.
    private ColumnProfile? ByLook()
    {
        ColumnProfile[] open = [.. Numbers.Where(IsUnexplained)];
        if (open.Length > 1 && Array.TrueForAll(open, column => column.LooksCounted && column.HasZeros))
        {
            throw new CoexistException(
                $"it is not clear which of {table.Labels(open)} holds the weights. "
                    + "Give --weight with its name, or --weight none to count rows."
            );
        }
        if (open.Length > 1)
            open = Array.FindAll(open, column => column.Heading.Has(Counting));
        if (open is not [var only] || (others.Length > 2 && !only.LooksCounted && !only.Heading.Has(Counting)))
            return null;
        if (others.Length > 1 || only.Index < firstSpecies || (only.MayBeCodes && !only.Heading.Has(Counting)))
            remarks.Warn($"Took {table.Label(only)} for the weights, which the headings leave open. {Remedy}");
        return only;
    }

    // Numbers that neither their heading nor their look accounts for.
    private bool IsUnexplained(ColumnProfile column)
    {
        Heading heading = column.Heading;
        if (
            column.Content is not (Content.Counts or Content.Measurement)
            || heading.IsTrait
            || heading.IsOnly(Meaning.Record)
        )
        {
            return false;
        }
        if (!table.HasHeader)
            return column.Index > firstSpecies;
        return heading.Guild is null || others.Length == 1 || (heading.Has(Counting) && !IsAboutPlants(column));
    }

    private bool MayBeMeant(ColumnProfile column)
    {
        Heading heading = column.Heading;
        bool isJudgedByLook =
            column.Content is Content.Identifier or Content.Date && !heading.IsKnown && !heading.IsIdentifier;
        bool countsSomething =
            heading.Has(Counting) && !heading.IsIdentifier && !heading.IsTrait && !IsAboutPlants(column);

        // Traits without the dates or IDs of a field sheet beside them may be what the links were weighed by.
        bool isBareTrait =
            heading.IsTrait && Array.TrueForAll(others, other => other.Heading.IsTrait && other.IsNumeric);
        return IsUnexplained(column) || isJudgedByLook || countsSomething || isBareTrait || !table.HasHeader;
    }
}
