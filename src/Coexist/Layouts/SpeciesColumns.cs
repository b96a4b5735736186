using Coexist.Drafts;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>Finds the two columns of species in a long table, and takes them from those that are free.</summary>
internal sealed class SpeciesColumns(TableColumns table, List<ColumnProfile> free, Remarks remarks)
{
    private const string Remedy = "--row-species and --column-species name the columns of species.";

    private ColumnProfile[] Texts => [.. free.Where(column => column.IsText && column.Content != Content.Date)];

    private ColumnProfile[] Names => Array.FindAll(Texts, column => column.Content == Content.Names);

    /// <param name="rows">The user's choice for the rows, if any.</param>
    /// <param name="columns">The same for the columns.</param>
    public (NameColumns Rows, NameColumns Columns) Find(NameColumns? rows, NameColumns? columns)
    {
        bool isChosen = rows is not null || columns is not null;
        var (lower, upper) = GuildColumns.Among(free);
        bool hasBoth = (rows is not null || lower.Length > 0) && (columns is not null || upper.Length > 0);
        rows ??= Headed(lower, "--row-species", hasBoth);
        columns ??= Headed(upper, "--column-species", hasBoth);
        if (rows is not null && columns is not null)
            return (rows, columns);

        var guessed = new Queue<ColumnProfile>(Guess(wanted: rows is null && columns is null ? 2 : 1));
        rows ??= Taken(guessed.Dequeue());
        columns ??= Taken(guessed.Dequeue());
        if (!isChosen)
            WarnIfTurnedByAnAnimal(rows.Main, columns.Main);
        return (rows, columns);
    }

    private static bool IsPlainSpecies(ColumnProfile column) =>
        column is { IsText: true, Heading: { Guild: null, Precision: Precision.Species } };

    private static ColumnProfile[]? Exactly(int wanted, IEnumerable<ColumnProfile> columns) =>
        columns.ToArray() is var all && all.Length == wanted ? all : null;

    private NameColumns? Headed(ColumnProfile[] best, string option, bool hasBoth)
    {
        if (best.Length > 1)
            throw new CoexistException($"the columns {table.Labels(best)} could each be meant. Choose with {option}.");
        if (best is not [var column])
            return null;

        // Alone, and beside two columns of names, "source" is a reference and "bees" a count.
        bool mayBeOther = column.IsNumeric || column.Heading.Guild?.Nature == Nature.End;
        if (!hasBoth && mayBeOther && Names.Count(other => other != column) > 1)
            return null;

        // "Insect order" gives way to "species".
        if (hasBoth && column.Heading.Precision < Precision.Code && free.FindAll(IsPlainSpecies) is [var finer])
        {
            remarks.Warn($"Took {table.Label(finer)} for the species of {table.Label(column)}; {option} settles that.");
            return Taken(finer);
        }
        return Taken(column);
    }

    private ColumnProfile[] Guess(int wanted)
    {
        ColumnProfile[] found = Exactly(wanted, Names)
            ?? Exactly(wanted, Names.Where(column => IsPlainSpecies(column) || column.HasBinomials))
            ?? Exactly(wanted, Names.Where(column => column.HasBinomials))
            ?? Exactly(wanted, Texts.Where(column => column.Content != Content.Identifier))
            ?? WithNumbered(wanted)
            ?? throw new CoexistException(
                $"it is not clear which of {table.Labels(table.All)} hold the species. "
                    + "Name them with --row-species and --column-species."
            );
        ColumnProfile[] rivals = Array.TrueForAll(found, IsPlainSpecies) ? Names : Texts;
        bool takesCategory = found.Intersect(Texts).Except(Names).Any();
        if (takesCategory || rivals.Except(found).Any())
            remarks.Warn($"Took {table.Labels(found)} for species, which the headings leave open. {Remedy}");

        // A heading such as "forage plant" still tells that the second column is the lower guild.
        bool isLowerLast =
            found is [{ Heading.Guild: null or { Side: Side.Upper } }, { Heading.Guild.Side: Side.Lower }];
        return isLowerLast ? [found[1], found[0]] : found;
    }

    // Where names are lacking, the first columns of numbers that are neither counts nor bookkeeping.
    private ColumnProfile[]? WithNumbered(int wanted)
    {
        bool IsBookkeeping(ColumnProfile column)
        {
            bool isDescribed = column.Heading.IsKnown && column.Content is not (Content.Counts or Content.Measurement);
            return table.HasHeader
                && column.Heading.Precision < Precision.Code
                && (isDescribed || column.Heading.Text == "");
        }
        ColumnProfile[] numbered =
        [
            .. free.Where(column => column.IsNumeric && !IsBookkeeping(column)).Take(wanted - Names.Length),
        ];
        if (Array.Exists(numbered, column => column.Heading.MayBeWeight))
            return null;
        return Exactly(wanted, Names.Concat(numbered).OrderBy(column => column.Index));
    }

    // Under "bird" and an unknown word, the birds may be the visitors or the hosts.
    private void WarnIfTurnedByAnAnimal(ColumnProfile rows, ColumnProfile columns)
    {
        bool isOpen =
            rows.Heading.Guild is null && !rows.Heading.IsKnown && columns.Heading.Guild?.Nature == Nature.Organism;
        if (isOpen && columns.Index < rows.Index)
            remarks.Warn($"Took {table.Label(columns)} for the visitors or consumers of {table.Label(rows)}. {Remedy}");
    }

    // Epithets alone would make one species of Rosa alba and Salix alba.
    private NameColumns Taken(ColumnProfile column)
    {
        free.Remove(column);
        bool IsItsGenus(ColumnProfile other) =>
            other is { IsText: true, Heading.Precision: Precision.Genus }
            && (other.Heading.Guild is null || other.Heading.Guild == column.Heading.Guild);

        // Of two that are equally near, the one before it is found first.
        ColumnProfile? genus = free.Where(IsItsGenus).MinBy(other => Math.Abs(other.Index - column.Index));
        if (genus is null || !column.HasEpithets)
            return new([column]);
        free.Remove(genus);
        return new([genus, column]);
    }
}
