using Coexist.Drafts;
using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>The column, or the columns of a genus and an epithet, that name one species of each link.</summary>
internal sealed record NameColumns(ColumnProfile[] Parts)
{
    public ColumnProfile Main => Parts[^1];

    /// <summary>The name in a row; blank if it has none.</summary>
    public string In(CellRow row)
    {
        return Parts is [var only] ? Name(row[only.Index]) : Joined(row);
    }

    private static string Name(string cell) => cell.Length <= "<NA>".Length && CellValues.IsMissing(cell) ? "" : cell;

    private string Joined(CellRow row) =>
        string.Join(' ', Parts.Select(part => Name(row[part.Index])).Where(name => name != ""));
}

/// <summary>Finds the two columns of species in a long table.</summary>
internal sealed class SpeciesColumns(TableColumns table, List<ColumnProfile> free, Remarks remarks)
{
    /// <summary>
    /// The best columns for each side by their headings: one, or several if they name different guilds equally well.
    /// </summary>
    public static (ColumnProfile[] Lower, ColumnProfile[] Upper) ByHeadings(IEnumerable<ColumnProfile> columns)
    {
        ColumnProfile[] named =
        [
            .. columns.Where(column => column.Heading.Guild is not null && column.Heading.Precision != Precision.None),
        ];
        static Side SideOf(ColumnProfile column) => column.Heading.Guild!.Side;
        ColumnProfile[] Among(Func<ColumnProfile, bool> fits) => Best(named.Where(fits));
        bool HasGuild(Side side) =>
            Array.Exists(named, column => SideOf(column) == side && NatureOf(column) != Nature.End);

        // Beside "parasite", with no host in sight, "bird" is the host.
        ColumnProfile[] roles = Among(column => NatureOf(column) == Nature.Role);
        ColumnProfile[] organisms = Among(column => NatureOf(column) == Nature.Organism && !column.IsNumeric);
        if (HasGuild(Side.Lower) != HasGuild(Side.Upper) && roles is [var role] && organisms is [var organism])
            return SideOf(role) == Side.Lower ? ([role], [organism]) : ([organism], [role]);
        return (Among(column => SideOf(column) == Side.Lower), Among(column => SideOf(column) == Side.Upper));
    }

    public (NameColumns Rows, NameColumns Columns) Find(NameColumns? rows, NameColumns? columns)
    {
        if (table.HasHeader)
        {
            var (lower, upper) = ByHeadings(free);
            bool hasBoth = (rows is not null || lower.Length > 0) && (columns is not null || upper.Length > 0);
            rows ??= Headed(lower, "--row-species", hasBoth);
            columns ??= Headed(upper, "--column-species", hasBoth);
        }
        if (rows is not null && columns is not null)
            return (rows, columns);

        var guessed = new Queue<ColumnProfile>(Guess(wanted: rows is null && columns is null ? 2 : 1));
        rows ??= Taken(guessed.Dequeue());
        columns ??= Taken(guessed.Dequeue());
        return (rows, columns);
    }

    private static Nature NatureOf(ColumnProfile column) => column.Heading.Guild!.Nature;

    // The best column of each guild that ties for first place.
    private static ColumnProfile[] Best(IEnumerable<ColumnProfile> columns)
    {
        static (bool, bool, bool, Precision, Nature) Rank(ColumnProfile column) =>
            (
                !column.IsEmpty,
                column.IsText,
                NatureOf(column) != Nature.End,
                column.Heading.Precision,
                NatureOf(column)
            );
        ColumnProfile[] ranked =
        [
            .. columns
                .OrderByDescending(Rank)
                .ThenByDescending(column => column.HasBinomials)
                .ThenByDescending(column => column.Filled),
        ];
        return
        [
            .. ranked
                .TakeWhile(column => Rank(column) == Rank(ranked[0]))
                .DistinctBy(column => column.Heading.Guild!.Name),
        ];
    }

    private NameColumns? Headed(ColumnProfile[] best, string option, bool hasBoth)
    {
        if (best.Length > 1)
            throw new CoexistException($"the columns {table.Labels(best)} could each be meant. Choose with {option}.");
        if (best is not [var column])
            return null;

        // Alone, "source" is more likely a reference; and "insect order" gives way to "species".
        bool isStray =
            !hasBoth
            && (column.IsNumeric || NatureOf(column) == Nature.End)
            && free.Count(other => other != column && other.Content == Content.Names) > 1;
        if (isStray)
            return null;
        ColumnProfile[] plain = [.. free.Where(IsPlainSpecies)];
        if (hasBoth && column.Heading.Precision < Precision.Code && plain is [var finer])
        {
            remarks.Warn($"Took {table.Label(finer)} for the species of {table.Label(column)}; {option} settles that.");
            return Taken(finer);
        }
        return Taken(column);
    }

    private bool IsPlainSpecies(ColumnProfile column) =>
        table.HasHeader && column.IsText && column.Heading is { Guild: null, Precision: Precision.Species };

    // Of these sets of columns, the first that has just as many as are wanted.
    private ColumnProfile[] Guess(int wanted)
    {
        ColumnProfile[] texts = [.. free.Where(column => column.IsText && column.Content != Content.Date)];
        ColumnProfile[] names = Array.FindAll(texts, column =>
            !table.HasHeader ? !column.HasInteractionTypes : column.Content == Content.Names
        );
        ColumnProfile[] numbers = [.. free.Where(column => column.IsNumeric && !IsBookkeeping(column))];
        ColumnProfile[][] likely =
        [
            names,
            Array.FindAll(names, column => IsPlainSpecies(column) || column.HasBinomials),
            Array.FindAll(names, column => column.HasBinomials),
            Array.FindAll(texts, column => column.Content != Content.Identifier),
            names.Length < wanted
                ? [.. names.Concat(numbers.Take(wanted - names.Length)).OrderBy(column => column.Index)]
                : [],
        ];
        ColumnProfile[]? found = Array.Find(likely, set => set.Length == wanted);
        bool takesCountsForSpecies =
            found == likely[^1] && table.HasHeader && found.Any(column => column.Heading.MayBeWeight);
        if (found is null || takesCountsForSpecies)
        {
            throw new CoexistException(
                $"it is not clear which of {table.Labels(table.All)} hold the species. "
                    + "Name them with --row-species and --column-species."
            );
        }
        bool hasRivals = (Array.TrueForAll(found, IsPlainSpecies) ? names : texts).Except(found).Any();
        if (hasRivals || found.Any(column => column.IsText && !names.Contains(column)))
        {
            remarks.Warn(
                $"Took {table.Labels(found)} for species, which the headings leave open. "
                    + "--row-species and --column-species name the columns of species."
            );
        }

        // A heading such as "forage plant" still tells the side.
        return
        [
            .. found.OrderBy(column =>
                column.Heading.Guild?.Side switch
                {
                    Side.Lower => -1,
                    Side.Upper => 1,
                    _ => 0,
                }
            ),
        ];
    }

    private bool IsBookkeeping(ColumnProfile column)
    {
        bool isSpeciesCode = column.Heading.Precision >= Precision.Code;
        bool isDescribed = column.Heading.IsKnown && column.Content is not (Content.Counts or Content.Measurement);
        return table.HasHeader && !isSpeciesCode && (isDescribed || column.Heading.Text == "");
    }

    // Epithets alone would make one species of Rosa alba and Salix alba.
    private NameColumns Taken(ColumnProfile column)
    {
        free.Remove(column);
        bool IsItsGenus(ColumnProfile other) =>
            other.IsText
            && other.Heading.Precision == Precision.Genus
            && (other.Heading.Guild == column.Heading.Guild || other.Heading.Guild is null);
        ColumnProfile? genus =
            table.HasHeader && column.HasEpithets
                ? free.Where(IsItsGenus).MinBy(other => Math.Abs(other.Index - column.Index + 0.5))
                : null;
        if (genus is null)
            return new([column]);
        free.Remove(genus);
        return new([genus, column]);
    }
}
