using Coexist.Drafts;
using Coexist.Layouts;
using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Formats;

/// <summary>
/// Reads a client's table. One with text is read as its file would be. One of numbers alone is a matrix or a list of
/// links between codes, which its type, labels and headings decide.
/// </summary>
internal sealed class HeldReading
{
    // Codes and counts in a list of links are seldom zero.
    private const double LeastAbsentInPlainMatrix = 0.25;
    private const int MostColumnsOfPlainList = 3;
    private const int FewestTellingCodes = 4;

    // What R, readr and pandas call a column that has no heading in its file.
    private static readonly string[] BlankHeadings = ["", "X", "...1", "Unnamed: 0"];

    private readonly HeldTable table;
    private readonly ReadOptions options;

    // The table without its labels.
    private readonly TableProfile bare;

    public HeldReading(HeldTable table, ReadOptions options)
    {
        this.table = table;
        this.options = options;
        Sheet sheet = table.AsSheet(withLabels: false);
        if (sheet.Rows.Count == 0)
            throw new CoexistException("all its cells are blank. Check how it was selected.");
        bare = new(sheet);
    }

    private bool HasWords => table.TextColumns.Any(column => bare.At(column)?.IsText == true);

    private bool IsChosen =>
        options.Layout is not null || (options.RowSpecies ?? options.ColumnSpecies ?? options.Weight) is not null;

    private bool HeadsTwoGuilds => LongTableEvidence.HeadedSpecies(bare) is not null;

    private bool LooksLikeList => !new LayoutChoice(bare, options, name: "").Winner.IsMatrix;

    private bool MayHaveLabelColumn => table is { IsMatrix: false, HasNamedRows: false, Headings.Length: > 1 };

    private bool CouldNumberRows =>
        bare.At(0) is { IsNumeric: true, IsUnique: true, HasZeros: false, Numbers.AreWhole: true };

    private bool NamesSpeciesInRows => table is { HasNamedRows: true, HasLeftoverLabels: false };

    private int HeaderRows => options.HeaderRows ?? (table.Headings is null ? 0 : 1);

    public List<Draft> Read()
    {
        if (HasWords)
        {
            ReadOptions known = table.Headings is null ? options : options with { HeaderRows = HeaderRows };
            return SheetReader.Read(table.AsSheet(withLabels: table.HasNamedRows), known, name: "");
        }
        if (HasTwoColumnsOfCodes() && table is { TextColumns: [var rows, var columns], Headings: { } headings })
            return AsList(options with { RowSpecies = headings[rows], ColumnSpecies = headings[columns] });
        return IsList() ? AsList(options) : AsMatrix();
    }

    // Two factors of numbers, and at most a weight, under headings that say nothing.
    private bool HasTwoColumnsOfCodes()
    {
        bool isNarrowFrame = table is { IsMatrix: false, Width: <= MostColumnsOfPlainList, TextColumns.Length: 2 };
        return isNarrowFrame && !IsChosen && !NamesSpeciesInRows && !HeadsTwoGuilds;
    }

    // The firmer evidence comes first: the user's word, names of species, headings, the object's type, its shape.
    private bool IsList()
    {
        if (IsChosen)
            return LooksLikeList;
        if (NamesSpeciesInRows)
            return false;
        bool isUsuallyMatrix = table.IsMatrix || table.HasNamedRows;
        if (HeadsTwoGuilds)
            return !isUsuallyMatrix || table.ShareOfAbsent < LeastAbsentInPlainMatrix;
        return !isUsuallyMatrix && LooksLikeList;
    }

    private List<Draft> AsList(ReadOptions chosen) =>
        SheetReader.Read(bare.Sheet, chosen with { HeaderRows = HeaderRows }, name: "");

    private List<Draft> AsMatrix()
    {
        bool startsWithCodes = StartsWithCodes();
        bool withLabels = table.HasLabels && !startsWithCodes;
        ReadOptions asMatrix = options with
        {
            Layout = TableLayout.Matrix,
            HeaderRows = HeaderRows,
            TotalsAreNamed = true,
            LabelColumns = options.LabelColumns ?? (withLabels || startsWithCodes ? 1 : 0),
        };

        // Label columns that the user has counted are columns of the frame itself.
        bool isCounted = options.LabelColumns is not null && !table.HasNamedRows && !table.IsMatrix;
        List<Draft> drafts = SheetReader.Read(table.AsSheet(withLabels && !isCounted), asMatrix, name: "");
        if (Doubt(startsWithCodes) is { } doubt)
            drafts.ForEach(draft => draft.Remarks.Warnings.Insert(0, doubt));
        if (table.HasNamelessLine)
            drafts.ForEach(draft => draft.Remarks.Note("Dropped the row or column whose name is missing (NA)."));
        return drafts;
    }

    private static bool IsCircumstance(string side) =>
        new Heading(side) is { IsKnown: true, Guild: null } heading
        && heading.Has(Meaning.Site | Meaning.Web | Meaning.Context | Meaning.Date);

    // Whether a frame's first column names its rows by number.
    private bool StartsWithCodes()
    {
        if (!MayHaveLabelColumn)
            return false;
        if (table.TextColumns is [0])
            return true;
        var heading = new Heading(table.Headings?[0] ?? "");
        bool headsRowSpecies = heading is { IsKnown: true, Guild.Side: Side.Lower };

        // "sp1" or "Plant 1" is one species, and not a column of them.
        bool isNumbered = heading.Text.Any(char.IsAsciiDigit);
        bool isHeadedSo =
            BlankHeadings.Contains(heading.Text) || (!isNumbered && (heading.IsIdentifier || headsRowSpecies));
        return isHeadedSo && bare.At(0)?.IsUnique == true;
    }

    private string? Doubt(bool startsWithCodes)
    {
        if (Array.Find(table.Sides, IsCircumstance) is { } side && options.Kind is null)
        {
            return $"Each {Wording.Quote(side)} was read as a species. A matrix has the two guilds along its sides, and "
                + "an array of webs has them beside the dimension of the webs. --kind confirms this reading.";
        }
        if (!IsChosen && options.LabelColumns is null && WhyItMayBeList() is { } reason)
        {
            return $"Read as a matrix, with a species in each column, although {reason}. --layout matrix confirms "
                + "that. If each row is a link, give --layout long, with --row-species and --column-species.";
        }
        if (options.LabelColumns is not null || startsWithCodes || !MayHaveLabelColumn)
            return null;
        return CouldNumberRows && table.Height >= FewestTellingCodes
            ? "The first column was read as a species, but may number the rows. --label-columns 0 confirms that, "
                + "and --label-columns 1 takes it for their names."
            : null;
    }

    private string? WhyItMayBeList()
    {
        if (HeadsTwoGuilds)
            return "its headings name two guilds";
        if (table.HasNamedRows)
            return null;
        if (LooksLikeList)
            return "its first two columns could be the codes of species";
        bool isDenseFrame = table is { IsMatrix: false, Headings: not null, ShareOfAbsent: < LeastAbsentInPlainMatrix };
        return isDenseFrame ? "it has only numbers, few zeros and no names for its rows" : null;
    }
}
